// The plan of one storey, or of the footings, shaded by ratio.

/** @import { Box, Level, Plan, Shape, Tag, Target } from "./answers.js" */
/** @import { Pin, View } from "./viewport.js" */
import { html, refill, svg } from "./dom.js";
import { ratio, sign } from "./icons.js";
import { around } from "./scene.js";
import { Viewport } from "./viewport.js";
import { say } from "./words.js";

/** @typedef {{target: Target, level?: string, view: View | null}} Place What the user is looking at. */

/** From the mildest. */
const TROUBLES = /** @type {const} */ (["warn", "needs-input", "fail"]);

/** @param {{status?: string | null}} thing */
function trouble({ status }) {
  return TROUBLES.findIndex((one) => one === status);
}

export class PlanView {
  /** @type {Plan | undefined} */
  #plan;
  #bar = html("div.toolbar");
  #corner = html("div.corner");
  #key = html("div.key");
  #nothing = html("div.empty", { hidden: true }, html("strong", {}, say("noPlan")), say("noPlanHint"));
  #halo = svg("g.halo");
  #place;
  #choose;
  #viewport;

  /**
   * @param {Place} place
   * @param {(target: Target) => unknown} choose
   */
  constructor(place, choose) {
    this.#place = place;
    this.#choose = choose;
    this.#viewport = new Viewport(place, (element) => {
      const { pick, pier, fault } =
        /** @type {HTMLElement | null} */ (element.closest("[data-pick], [data-fault]"))?.dataset ?? {};
      if (fault) choose({ fault: Number(fault) });
      else choose(pick ? { pick, pier: pier ? Number(pier) : null } : {});
    });
    this.#viewport.element.append(this.#corner, this.#nothing);
    this.element = html("section.plan", {}, this.#bar, this.#viewport.element, this.#key);
  }

  /** @param {Plan | undefined} plan */
  show(plan = this.#plan) {
    this.#plan = plan;
    if (!plan) return;
    const { levels, axes } = plan;
    const level =
      levels.find(({ key }) => key === this.#place.level) ?? levels.find((one) => one.isStorey) ?? levels.at(0);
    this.#nothing.hidden = Boolean(level);
    const tabs = levels.map((one) => this.#tab(one, one === level));
    refill(this.#bar, level && html("div.tabs", { role: "group", "aria-label": say("levels") }, tabs));
    refill(this.#corner, level && this.#chooser(level));
    refill(this.#key, level && key(plan));
    const shapes = level?.shapes ?? [];
    const picked = shapes.filter((shape) => this.#isPicked(shape));
    // A thin wall is drawn again over its halo, which would hide its shade.
    const solid = picked.filter(({ kind }) => kind !== "slab").map((shape) => outline({ ...shape, pick: undefined }));
    refill(
      this.#halo,
      picked.map(({ d, kind }) => svg(kind === "slab" ? "path.glow.thin" : "path.glow", { d })),
      solid,
    );
    // Where two walls cross, the one in trouble shows.
    const isWall = (/** @type {Shape} */ shape) => shape.kind === "wall";
    const walls = shapes
      .filter(isWall)
      .sort((a, b) => trouble(a) - trouble(b))
      .values();
    const drawn = shapes.map((shape) => outline((isWall(shape) && walls.next().value) || shape));
    refill(
      this.#viewport.content,
      patterns(),
      axes.map(({ d }) => svg("path.axis", { d })),
      drawn,
      this.#halo,
    );
    const names = axes.map(({ name, at }) => ({ element: html("span.axis-name", {}, name), at, yields: true }));
    this.#viewport.show(plan.bounds ?? [0, 0, 1, 1], level ? [...this.#pins(level), ...names] : []);
  }

  /** Brings what is picked into sight. */
  reveal() {
    const { x, y, width, height } = /** @type {SVGGElement} */ (this.#halo).getBBox();
    const faults = this.#plan?.levels.flatMap((level) => level.faults) ?? [];
    /** @type {Box[]} */
    const boxes = faults.filter(({ fault }) => fault === this.#place.target.fault).map(({ at }) => [...at, ...at]);
    if (width > 0) boxes.push([x, y, x + width, y + height]);
    if (boxes.length > 0) this.#viewport.reveal(around(boxes));
  }

  /** @param {Shape} shape */
  #isPicked({ pick, pier }) {
    const { target } = this.#place;
    return pick !== undefined && pick === target.pick && (!target.pier || target.pier === pier);
  }

  /**
   * @param {Level} level
   * @param {boolean} isShown
   */
  #tab(level, isShown) {
    const worst = TROUBLES[level.tags.reduce((most, tag) => Math.max(most, trouble(tag)), -1)];
    const lacksFloor = level.shapes.some(({ kind }) => kind === "missing") && worst !== "fail";
    const status = level.faults.some(({ error }) => error) ? "error" : lacksFloor ? "needs-input" : worst;
    const click = () => {
      this.#place.level = level.key;
      this.show();
    };
    return html(
      "button",
      { "aria-pressed": `${isShown}`, "data-key": level.key, click },
      level.name,
      status !== "warn" && sign(status),
    );
  }

  /**
   * The way to every member from the keyboard.
   * @param {Level} level
   */
  #chooser(level) {
    const members = new Map(level.tags.map((tag) => [tag.pick, tag]));
    const options = [...members.values()].map(
      ({ thing, pick, name, status }) =>
        thing &&
        html(
          "option",
          { value: pick, selected: pick === this.#place.target.pick },
          `${say(thing)} ${name}`,
          status && trouble({ status }) >= 0 && ` (${say(status)})`,
        ),
    );
    const change = (/** @type {{target: HTMLSelectElement}} */ { target }) =>
      this.#choose(target.value ? { pick: target.value } : {});
    return html(
      "select",
      { "aria-label": say("goTo"), "data-key": "member", change },
      html("option", { value: "" }, say("goTo")),
      options,
    );
  }

  /**
   * In the order in which they take their room.
   * @param {Level} level
   * @returns {Pin[]}
   */
  #pins(level) {
    const { target } = this.#place;
    const faults = level.faults.map(({ fault, at, error }) => {
      const attributes = { "data-fault": fault, "aria-current": fault === target.fault && "true" };
      return { element: html("span.fault", attributes, sign(error ? "error" : "warn")), at };
    });
    const rank = (/** @type {Tag} */ tag) =>
      tag.pick === target.pick || !tag.pick ? 9 : trouble(tag) - Number(tag.thing === "slab");
    const tags = [...level.tags]
      .sort((a, b) => rank(b) - rank(a))
      .map((tag) => {
        const attributes = {
          "data-pick": tag.pick,
          "data-status": tag.status,
          "data-upright": Math.abs(tag.away[0]) > 0.8,
          "aria-current": tag.pick === target.pick && "true",
        };
        const element = html(
          `span.tag.of-${tag.thing ?? "gap"}`,
          attributes,
          trouble(tag) >= 0 && sign(tag.status),
          html("bdi", {}, tag.name),
          ratio(tag),
        );
        return { element, at: tag.at, away: tag.away, yields: true };
      });
    return [...faults, ...tags];
  }
}

/** @param {Shape} shape */
function outline({ kind, d, pick, pier, status, shade }) {
  return svg(`path.shape.is-${kind}`, {
    d,
    "data-pick": pick,
    "data-pier": pier,
    "data-status": status,
    "data-shade": shade,
  });
}

function patterns() {
  const pattern = (/** @type {string} */ id, /** @type {number} */ side, /** @type {SVGElement} */ mark) =>
    svg(
      "pattern",
      { id, width: side, height: side, patternUnits: "userSpaceOnUse", patternTransform: "rotate(45)" },
      svg("rect.ground", { width: side, height: side }),
      mark,
    );
  return svg(
    "defs",
    {},
    pattern("failing", 14, svg("rect", { width: 3.5, height: 14 })),
    pattern("lacking", 12, svg("circle", { cx: 6, cy: 6, r: 2.6 })),
    pattern("bare", 36, svg("rect", { width: 3, height: 36 })),
  );
}

/** @param {Plan} plan */
function key({ shades }) {
  const entry = (/** @type {Omit<Shape, "d">} */ shape, /** @type {string} */ words, dir = "auto") =>
    html(
      "span.entry",
      {},
      svg("svg", { viewBox: "0 0 64 32" }, outline({ ...shape, d: "M1 1H63V31H1Z" })),
      html("span", { dir }, words),
    );
  return [
    html("span", {}, say("strengthRatio")),
    ...shades.map((words, index) => entry({ kind: "wall", shade: index + 1 }, words, "ltr")),
    entry({ kind: "wall", status: "fail" }, say("fail")),
    entry({ kind: "wall", status: "needs-input" }, say("needs-input")),
    entry({ kind: "missing" }, say("noSlab")),
  ];
}
