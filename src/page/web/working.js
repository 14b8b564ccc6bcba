// Sets formulas, and a check line by line. A long formula breaks between its terms.

/** @import { Formula, Line, Step, Term, Working } from "./answers.js" */
import { html } from "./dom.js";
import { figure } from "./scene.js";
import { say } from "./words.js";

/** @param {string} sign */
function operator(sign) {
  return html(sign.trim() ? "span" : "span.gap", {}, ` ${sign}\u00a0`);
}

/**
 * @param {Term} term
 * @returns {HTMLElement}
 */
function set({ kind, text, after = "", parts = [] }) {
  const inner = parts.map(set);
  switch (kind) {
    case "symbol":
      return html("span.atom", {}, html("i", {}, text), after && html("sub", {}, after));
    case "number":
      return html("span.atom", {}, ["", "%", "°"].includes(after) ? text + after : `${text} ${after}`);
    case "operator":
      return operator(text);
    case "fraction":
      return html(
        "span.fraction",
        {},
        inner.map((part) => html("span", {}, part)),
      );
    case "power":
      return html("span", {}, inner[0], html("sup", {}, inner[1]));
    case "root":
      return html("span", {}, "√", html("span.root", {}, inner));
    case "unit":
      return html("span", {}, inner, ` [${text}]`);
    case "call": {
      const [open, close] = text === "abs" ? ["|", "|"] : [`${text}(`, ")"];
      return html(
        "span",
        {},
        open,
        inner.flatMap((part, index) => [index > 0 && ", ", part]),
        close,
      );
    }
    default:
      return html("span", {}, inner);
  }
}

/** @param {Formula} forms */
export function formula(forms) {
  return html(
    "span.formula",
    { dir: "ltr" },
    forms.flatMap(({ sign, math }) => [sign && operator(sign), set(math)]),
  );
}

/** @param {Step} step */
function given(step) {
  return html(
    "div.given",
    {},
    html("span.what", {}, step.name, step.remark && html("small", {}, step.remark)),
    formula(step.formula),
  );
}

/** @param {Line} line */
function workedLine({ givens, step, note, tone }) {
  if (givens) return html("div.givens", {}, givens.map(given));
  if (!step) return html(`p.note.${tone}`, {}, note);
  const heading = html("div.what", {}, step.name, step.remark && html("small", {}, step.remark));
  return html(`div.step.${step.tone}`, {}, heading, formula(step.formula));
}

/** @param {Working} working */
export function worked({ lines, diagram }) {
  return [...lines.map(workedLine), diagram && figure(diagram, say("stresses"))];
}
