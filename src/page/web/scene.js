// Draws the figures that the book has too.

/** @import { Box, Scene } from "./answers.js" */
import { svg } from "./dom.js";

/**
 * In greys or, given a colour, in tints of it that let what is under them show.
 * @param {Scene} scene
 * @param {string} [colour]
 */
export function sceneGroup(scene, colour) {
  const ink = (/** @type {number} */ grey) => colour ?? `rgb(${grey} ${grey} ${grey})`;
  const shapes = scene.shapes.map(({ d, fill, pen }) =>
    svg("path", {
      d,
      fill: fill === null ? "none" : ink(fill),
      "fill-opacity": colour && fill !== null && 1 - fill / 255,
      stroke: pen && ink(pen.grey),
      "stroke-width": pen?.width,
      "stroke-dasharray": pen?.dash.join(" ") || null,
    }),
  );
  const lettering = scene.lettering.map(({ text, at, size, turned, bold }) =>
    svg(
      "text",
      {
        transform: `translate(${at}) rotate(${turned ? -90 : 0})`,
        y: 0.3 * size,
        "font-size": 0.9 * size,
        "font-weight": bold && 600,
        fill: ink(0),
      },
      text,
    ),
  );
  return svg("g.scene", {}, shapes, lettering);
}

/**
 * @param {Scene} scene
 * @param {string} label
 */
export function figure(scene, label) {
  const [pixels, [x1, y1, x2, y2]] = [4.2, scene.bounds ?? [0, 0, 0, 0]];
  const [width, height] = [x2 - x1 + 2, y2 - y1 + 2];
  const viewBox = [x1 - 1, y1 - 1, width, height].join(" ");
  return svg("svg.figure", { viewBox, width: pixels * width, role: "img", "aria-label": label }, sceneGroup(scene));
}

/**
 * @param {Box[]} boxes At least one.
 * @returns {Box}
 */
export function around(boxes) {
  return boxes.reduce((a, b) => [
    Math.min(a[0], b[0]),
    Math.min(a[1], b[1]),
    Math.max(a[2], b[2]),
    Math.max(a[3], b[3]),
  ]);
}
