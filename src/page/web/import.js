// From the architect's drawing to a workbook. Every guess is shown, and can be changed.

/** @import { Box, Drawing, Entry, Survey } from "./answers.js" */
/** @import { Screen } from "./main.js" */
import { html, input, refill } from "./dom.js";
import { fileName } from "./folder.js";
import { ImportPicture, allPlans, isSameBox } from "./import-picture.js";
import { ask, keepAsking, latestOnly, onProblem } from "./server.js";
import { busy, complain, go, lineList, notify, problemBox, topBar } from "./shell.js";
import { say } from "./words.js";

/** @typedef {{layers?: string[], unit?: string, plans?: Box[], thinnest?: number}} Picks */

/**
 * @param {Entry} file
 * @returns {Screen}
 */
export function importScreen(file) {
  /** @type {Picks} */
  const picks = {};
  return (signal) => {
    const main = html("main.import", {}, busy(say("reading")));
    document.title = `${file.name} · ${say("jidar")}`;
    ask("drawing", { path: file.path }, signal).then(
      (drawing) => refill(main, importer(file, drawing, picks)),
      onProblem((problem) => refill(main, problemBox(problem))),
    );
    keepAsking(signal);
    return html(
      "div.screen",
      {},
      topBar(file.folder, html("h1", {}, fileName(file.name)), html("span.project", {}, say("fromDrawingHint"))),
      main,
    );
  };
}

/**
 * @param {Entry} file
 * @param {Drawing} drawing
 * @param {Picks} picks
 */
function importer(file, drawing, picks) {
  /** @type {Survey | undefined} */
  let survey;
  const toggles = {
    layer: (/** @type {string} */ name) => pick({ layers: toggled(picks.layers ?? survey?.layers, name, Object.is) }),
    plan: (/** @type {Box} */ box) => pick({ plans: toggled(picks.plans ?? survey?.taken, box, isSameBox) }),
  };
  const [choices, state, picture, nextSignal] = [
    html("div.scroll"),
    html("div"),
    new ImportPicture(drawing, toggles),
    latestOnly(),
  ];
  const name = input({ type: "text", dir: "auto", value: file.name.replace(/\.dxf$/i, "") });
  const create = html("button.primary", {}, say("create"));

  /** @param {Picks} change */
  function pick(change) {
    // Other walls make other plans, and with no layer ticked they are guessed again.
    Object.assign(picks, { plans: undefined }, change);
    if (picks.layers?.length === 0) picks.layers = undefined;
    create.toggleAttribute("disabled", true);
    refill(state, busy(say("reading")));
    ask("survey", { path: file.path, picks }, nextSignal()).then(
      show,
      onProblem((problem) => refill(state, problemBox(problem))),
    );
  }

  /** @param {Survey} fresh */
  function show(fresh) {
    survey = fresh;
    picture.show(fresh);
    refill(
      choices,
      layerChoices(fresh),
      unitChoices(fresh),
      planChoices(fresh),
      fresh.notes.length > 0 && html("section", {}, html("h3", {}, say("notes")), lineList(fresh.notes)),
    );
    refill(
      state,
      [fresh.doubt, fresh.obstacle].map((words) => words && html("p.message.warn", { role: "status" }, words)),
    );
    create.toggleAttribute("disabled", Boolean(fresh.obstacle));
  }

  /** @param {Survey} survey */
  function layerChoices({ layers }) {
    const rows = drawing.layers.map(({ name, off, lines }) => {
      const box = input({
        type: "checkbox",
        checked: layers.includes(name),
        "data-key": `layer ${name}`,
        change: () => toggles.layer(name),
      });
      return html(
        "label.choice",
        {},
        box,
        html("bdi", {}, name),
        html("small", {}, off ? say("layerOff") : say("lines", lines)),
      );
    });
    return group(1, say("layers"), html("p.quiet", {}, say("layersHint")), html("div.layers", {}, rows));
  }

  /** @param {Survey} survey */
  function unitChoices({ unit, units }) {
    const options = units.map(({ key, name, note }) =>
      html("option", { value: key, selected: key === unit }, name, note && `: ${note}`),
    );
    const change = (/** @type {{target: HTMLSelectElement}} */ { target }) => pick({ unit: target.value });
    const thinnest = input({
      type: "number",
      min: 7,
      max: 150,
      value: picks.thinnest,
      placeholder: say("automatic"),
      "data-key": "thinnest",
      change: () => thinnest.reportValidity() && pick({ thinnest: thinnest.valueAsNumber || undefined }),
    });
    return group(
      2,
      say("unit"),
      html("select", { "aria-label": say("unit"), "data-key": "unit", change }, options),
      html("label.beside", {}, say("thinnest"), thinnest),
    );
  }

  /** @param {Survey} survey */
  function planChoices(survey) {
    const rows = allPlans(survey).map(({ box, title, size, order }, index) => {
      const tick = input({
        type: "checkbox",
        checked: order > 0,
        "data-key": `plan ${index}`,
        change: () => toggles.plan(box),
      });
      return html(
        "label.choice",
        {},
        tick,
        order > 0 && html("b.order", {}, order),
        html("bdi", {}, title),
        html("small", {}, size),
      );
    });
    return group(3, say("plans"), html("p.quiet", {}, say("plansHint")), ...rows);
  }

  /** @param {Event} event */
  async function submit(event) {
    event.preventDefault();
    create.toggleAttribute("disabled", true);
    const made = await ask("import", { path: file.path, picks, name: name.value }).catch(onProblem(complain));
    create.toggleAttribute("disabled", false);
    if (!made) return;
    go(made.file.path);
    notify(made.notices);
  }

  picture.show();
  pick({ ...picks });
  const form = html("form", { submit }, state, html("label.field", {}, say("name"), name), create);
  return [html("aside.choices", {}, choices, form), picture.element];
}

/**
 * @param {number} number
 * @param {string} title
 * @param {...HTMLElement} children
 */
function group(number, title, ...children) {
  return html("section", { role: "group", "aria-label": title }, html("h3", {}, `${number}. ${title}`), children);
}

/**
 * @template T
 * @param {T[] | undefined} items
 * @param {T} item
 * @param {(a: T, b: T) => boolean} isSame
 */
function toggled(items = [], item, isSame) {
  const others = items.filter((other) => !isSame(other, item));
  return others.length < items.length ? others : [...items, item];
}
