// The architect's drawing, on which layers and plans are picked, and what was found in each storey.

/** @import { Box, Drawing, Survey, Traced } from "./answers.js" */
/** @import { View } from "./viewport.js" */
import { html, refill, svg } from "./dom.js";
import { icon } from "./icons.js";
import { around, sceneGroup } from "./scene.js";
import { Viewport } from "./viewport.js";
import { say } from "./words.js";

/** @typedef {{layer: (name: string) => unknown, plan: (box: Box) => unknown}} Toggles */

/**
 * @param {Box} a
 * @param {Box} b
 */
export function isSameBox(a, b) {
  return a.every((figure, index) => figure === b[index]);
}

/**
 * Those that were found, then those that the user framed.
 * @param {Survey} survey
 */
export function allPlans({ plans, taken }) {
  const own = taken.filter((box) => !plans.some((plan) => isSameBox(plan.box, box)));
  return [...plans, ...own.map((box) => ({ box, title: say("ownFrame"), size: "" }))].map((plan, index) => ({
    ...plan,
    title: plan.title ?? say("planNumber", index + 1),
    order: taken.findIndex((box) => isSameBox(plan.box, box)) + 1,
  }));
}

export class ImportPicture {
  #bar = html("div.toolbar");
  #key = html("div.key");
  /** @type {{view: View | null}} */
  #kept = { view: null };
  /** @type {Survey | undefined} */
  #survey;
  /** @type {number | null} None for the drawing itself. */
  #storey = null;
  #drawing;
  #toggles;
  #viewport;

  /**
   * @param {Drawing} drawing
   * @param {Toggles} toggles
   */
  constructor(drawing, toggles) {
    this.#drawing = drawing;
    this.#toggles = toggles;
    this.#viewport = new Viewport(this.#kept, (element) => {
      const { layer, plan } =
        /** @type {HTMLElement | null} */ (element.closest("[data-layer], [data-plan]"))?.dataset ?? {};
      if (layer !== undefined) toggles.layer(layer);
      else if (plan && this.#survey) toggles.plan(allPlans(this.#survey)[Number(plan)].box);
    });
    this.element = html("section.plan", {}, this.#bar, this.#viewport.element, this.#key);
  }

  /** @param {Survey | undefined} survey */
  show(survey = this.#survey) {
    this.#survey = survey;
    const storeys = survey?.storeys ?? [];
    const traced = this.#storey === null ? undefined : storeys.at(this.#storey);
    const tab = (/** @type {number | null} */ storey, /** @type {string} */ name) => {
      const click = () => {
        [this.#storey, this.#kept.view, this.#viewport.framed] = [storey, null, null];
        this.show();
      };
      return html(
        "button",
        { "aria-pressed": `${storey === (traced ? this.#storey : null)}`, "data-key": name, click },
        name,
      );
    };
    const tabs = [tab(null, say("theDrawing")), ...storeys.map(({ name }, index) => tab(index, say("found", name)))];
    refill(this.#bar, html("div.tabs", {}, tabs), !traced && this.#framer());
    this.#viewport.surface.classList.toggle("framing", Boolean(this.#viewport.framed));
    if (traced) this.#showTraced(traced);
    else this.#showDrawing();
  }

  #framer() {
    const framed = (/** @type {Box} */ box) => {
      this.#viewport.framed = null;
      this.#toggles.plan(box);
    };
    const click = () => {
      this.#viewport.framed = this.#viewport.framed ? null : framed;
      this.show();
    };
    return html(
      "button",
      { "aria-pressed": `${Boolean(this.#viewport.framed)}`, "data-key": "frame", click },
      icon("frame"),
      say("drawFrame"),
    );
  }

  #showDrawing() {
    const [plans, chosen] = this.#survey ? [allPlans(this.#survey), this.#survey.layers] : [[], []];
    const frames = plans.map(({ box: [x, y, right, bottom], order }, index) =>
      svg("rect.window", { x, y, width: right - x, height: bottom - y, "data-plan": index, "data-taken": order > 0 }),
    );
    const layers = this.#drawing.layers
      .filter(({ name, off }) => !off || chosen.includes(name))
      .sort((a, b) => Number(chosen.includes(a.name)) - Number(chosen.includes(b.name)))
      .map(({ name, d }) =>
        svg(
          "g.layer",
          { "data-layer": name, "data-taken": chosen.includes(name) },
          svg("title", {}, name),
          svg("path", { d }),
          svg("path.reach", { d }),
        ),
      );
    const pins = plans.map(({ box, title, order }, index) => ({
      element: html(
        "span.tag.of-plan",
        { "data-plan": index, "data-taken": order > 0 },
        order > 0 && html("b.order", {}, order),
        html("bdi", {}, title),
      ),
      at: /** @type {[number, number]} */ ([(box[0] + box[2]) / 2, box[1]]),
    }));
    refill(this.#viewport.content, frames, layers);
    refill(this.#key);
    this.#viewport.show(plans.length > 0 ? around(plans.map(({ box }) => box)) : this.#drawing.bounds, pins);
  }

  /** @param {Traced} traced */
  #showTraced({ parts }) {
    const boxes = parts.flatMap(({ scene }) => (scene.bounds ? [scene.bounds] : []));
    const entries = parts.map(
      ({ colour, key, scene }) =>
        key &&
        scene.bounds &&
        html(
          "span.entry",
          {},
          svg("svg", { viewBox: "0 0 2 1" }, svg("rect", { width: 2, height: 1, fill: colour })),
          key,
        ),
    );
    refill(
      this.#viewport.content,
      parts.map(({ scene, colour }) => sceneGroup(scene, colour)),
    );
    refill(this.#key, entries);
    this.#viewport.show(around(boxes), []);
  }
}
