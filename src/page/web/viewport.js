// A picture that is moved and enlarged by the mouse or the keys, with pins that keep their size.

/** @import { Box, Point } from "./answers.js" */
import { html, svg } from "./dom.js";
import { iconButton } from "./icons.js";
import { say } from "./words.js";

/** @typedef {{x: number, y: number, scale: number}} View The point in the middle, and the pixels for each unit. */
/**
 * @typedef {object} Pin
 * @property {HTMLElement} element
 * @property {Point} at
 * @property {Point} [away] The side of its point on which it stands.
 * @property {boolean} [yields] Whether it is hidden where it would cover an earlier pin.
 */

// In pixels.
const MARGIN = 44;
const STEP = 60;
const LEAST_DRAG = 4;
const ZOOM = 1.4;

export class Viewport {
  content = svg("g");
  #frame = svg("rect.frame");
  #pinboard = html("div.pins");
  /** @type {(Pin & {size?: Point})[]} */
  #pins = [];
  /** @type {Box} */
  #bounds = [0, 0, 1, 1];
  #kept;
  /** @type {((box: Box) => unknown) | null} While it is set, a drag draws a frame for it. */
  framed = null;

  /**
   * @param {{view: View | null}} kept Where the user has put the picture. With no view, it is fitted.
   * @param {(target: Element) => unknown} clicked
   */
  constructor(kept, clicked) {
    this.#kept = kept;
    this.surface = html(
      "div.surface",
      {
        tabindex: 0,
        dir: "ltr",
        role: "group",
        "aria-label": say("plan"),
        keydown: (event) => this.#press(event),
        pointerdown: (event) => this.#drag(event, clicked),
      },
      svg("svg", {}, this.content),
      svg("svg.over", {}, this.#frame),
      this.#pinboard,
    );
    const wheel = (/** @type {WheelEvent} */ event) => {
      event.preventDefault();
      this.zoom(ZOOM ** (-Math.max(-100, Math.min(100, event.deltaY)) / 150), this.#pixel(event));
    };
    this.surface.addEventListener("wheel", wheel, { passive: false });
    const buttons = [
      iconButton("plus", say("zoomIn"), () => this.zoom(ZOOM)),
      iconButton("minus", say("zoomOut"), () => this.zoom(1 / ZOOM)),
      iconButton("fit", say("fit"), () => this.#move(null)),
    ];
    this.element = html("div.viewport", {}, this.surface, html("div.zoom", {}, buttons));
    new ResizeObserver(() => this.#place()).observe(this.surface);
  }

  /**
   * @param {Box} bounds
   * @param {Pin[]} pins
   */
  show(bounds, pins) {
    [this.#bounds, this.#pins] = [bounds, pins];
    this.#pinboard.replaceChildren(...pins.map((pin) => pin.element));
    this.#place();
  }

  /**
   * Brings a box into sight, if any of it is out.
   * @param {Box} box
   */
  reveal(box) {
    const [[left, top], [right, bottom]] = [this.#point([0, 0]), this.#point(this.#size())];
    if (box[0] >= left && box[1] >= top && box[2] <= right && box[3] <= bottom) return;
    const fitted = this.#fitted(box);
    this.#move({ ...fitted, scale: Math.min(fitted.scale, this.#view().scale) });
  }

  /**
   * @param {number} factor
   * @param {Point} [pixel] What lies here stays here.
   */
  zoom(factor, pixel) {
    const [view, whole] = [this.#view(), this.#fitted(this.#bounds).scale];
    const scale = Math.max(whole / 50, Math.min(whole * 200, view.scale * factor));
    const [[x, y], share] = [pixel ? this.#point(pixel) : [view.x, view.y], view.scale / scale];
    this.#move({ x: x + (view.x - x) * share, y: y + (view.y - y) * share, scale });
  }

  /** @returns {Point} */
  #size() {
    return [this.surface.clientWidth, this.surface.clientHeight];
  }

  /** @param {Box} box */
  #fitted([x1, y1, x2, y2]) {
    const [width, height] = this.#size().map((side) => Math.max(side - 2 * MARGIN, MARGIN));
    const scale = Math.min(width / Math.max(x2 - x1, 1e-3), height / Math.max(y2 - y1, 1e-3));
    return { x: (x1 + x2) / 2, y: (y1 + y2) / 2, scale };
  }

  #view() {
    return this.#kept.view ?? this.#fitted(this.#bounds);
  }

  /**
   * @param {MouseEvent} event
   * @returns {Point}
   */
  #pixel(event) {
    const { left, top } = this.surface.getBoundingClientRect();
    return [event.clientX - left, event.clientY - top];
  }

  /**
   * @param {Point} pixel
   * @returns {Point}
   */
  #point([x, y]) {
    const [view, [width, height]] = [this.#view(), this.#size()];
    return [view.x + (x - width / 2) / view.scale, view.y + (y - height / 2) / view.scale];
  }

  /** @param {View | null} view */
  #move(view) {
    this.#kept.view = view;
    this.#place();
  }

  #place() {
    const [{ scale }, [left, top], [width, height]] = [this.#view(), this.#point([0, 0]), this.#size()];
    if (width === 0) return;
    this.content.setAttribute("transform", `scale(${scale}) translate(${-left} ${-top})`);
    // All are measured before any is moved, or each would cost a layout.
    for (const pin of this.#pins) pin.size ??= [pin.element.offsetWidth, pin.element.offsetHeight];
    /** @type {Box[]} */
    const taken = [];
    for (const { element, at, away = [0, 0], size = [0, 0], yields } of this.#pins) {
      const reach = (size[0] * Math.abs(away[0]) + size[1] * Math.abs(away[1])) / 2 + 3;
      const x = (at[0] - left) * scale + away[0] * reach - size[0] / 2;
      const y = (at[1] - top) * scale + away[1] * reach - size[1] / 2;
      const [right, bottom] = [x + size[0], y + size[1]];
      const meets = (/** @type {Box} */ box) => x < box[2] && right > box[0] && y < box[3] && bottom > box[1];
      const isShown = meets([0, 0, width, height]) && !(yields && taken.some(meets));
      if (isShown) taken.push([x, y, right, bottom]);
      element.style.visibility = isShown ? "" : "hidden";
      element.style.transform = `translate(${Math.round(x)}px, ${Math.round(y)}px)`;
    }
  }

  /**
   * @param {View} view
   * @param {number} right
   * @param {number} down
   */
  #pan(view, right, down) {
    this.#move({ ...view, x: view.x + right / view.scale, y: view.y + down / view.scale });
  }

  /** @param {KeyboardEvent} event */
  #press(event) {
    if (event.ctrlKey || event.altKey || event.metaKey) return;
    const way = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] }[event.key];
    const factor = { "+": ZOOM, "=": ZOOM, "-": 1 / ZOOM }[event.key];
    if (way) this.#pan(this.#view(), way[0] * STEP, way[1] * STEP);
    else if (factor) this.zoom(factor);
    else if (event.key === "0") this.#move(null);
    else return;
    event.preventDefault();
  }

  /**
   * @param {PointerEvent} down
   * @param {(target: Element) => unknown} clicked
   */
  #drag(down, clicked) {
    if (down.button > 1) return;
    const [view, start, until] = [this.#view(), this.#pixel(down), new AbortController()];
    const framed = down.button === 0 && this.framed;
    let [end, isDrag] = [start, false];
    const corners = () =>
      [Math.min, Math.max].map((edge) => /** @type {Point} */ ([0, 1].map((axis) => edge(start[axis], end[axis]))));
    const move = (/** @type {PointerEvent} */ event) => {
      end = this.#pixel(event);
      isDrag ||= Math.hypot(end[0] - start[0], end[1] - start[1]) > LEAST_DRAG;
      if (isDrag && framed) this.#drawFrame(corners());
      else if (isDrag) this.#pan(view, start[0] - end[0], start[1] - end[1]);
    };
    const finish = (/** @type {PointerEvent} */ event) => {
      until.abort();
      this.#drawFrame([start, start]);
      if (event.type !== "pointerup") return;
      if (isDrag && framed) framed([...this.#point(corners()[0]), ...this.#point(corners()[1])]);
      else if (!isDrag && down.button === 0 && down.target instanceof Element) clicked(down.target);
    };
    addEventListener("pointermove", move, { signal: until.signal });
    addEventListener("pointerup", finish, { signal: until.signal });
    addEventListener("pointercancel", finish, { signal: until.signal });
  }

  /** @param {Point[]} corners */
  #drawFrame([[x, y], [right, bottom]]) {
    const sides = { x, y, width: right - x, height: bottom - y };
    for (const [name, value] of Object.entries(sides)) this.#frame.setAttribute(name, `${value}`);
  }
}
