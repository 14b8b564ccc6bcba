// Small pictures, drawn with one pen on a square of 24.

/** @import { Grade, Status } from "./answers.js" */
import { html, svg } from "./dom.js";
import { say } from "./words.js";

const SHEET = "M6 3h8l5 5v13H6zM14 3v5h5";
const PATHS = {
  folder: "M3 6h6l2 2.5h10V19H3z",
  workbook: "M4 4h16v16H4zM4 9.5h16M4 14.8h16M10 4v16",
  book: `${SHEET}M9.5 13h6M9.5 17h6`,
  drawing: "M3 4h18v16H3zM11 4v7M11 15v5M11 11h4M19 11h2",
  checked: `${SHEET}M9.5 14.5l2.2 2.2 3.8-4.5`,
  design: "M4 7h9M17 7h3M4 17h3M11 17h9M13 4.5h4v5h-4zM7 14.5h4v5H7z",
  example: "M3 11l9-7 9 7M5.5 9.5V20h13V9.5M10 20v-6h4v6",
  blank: `${SHEET}M12.5 11.5v6M9.5 14.5h6`,
  register: "M3 4h18v5H3zM5 9v11h14V9M10 13h4",
  up: "M12 19V5M6 11l6-6 6 6",
  down: "M12 5v14M6 13l6 6 6-6",
  plus: "M12 5v14M5 12h14",
  minus: "M5 12h14",
  fit: "M4 9V4h5M15 4h5v5M20 15v5h-5M9 20H4v-5",
  frame: "M4 8V4h4M11 4h2M16 4h4v4M20 11v2M20 16v4h-4M13 20h-2M8 20H4v-4M4 13v-2",
  close: "M6 6l12 12M18 6L6 18",
  launch: "M14 4h6v6M20 4l-9 9M18 14v6H4V6h6",
  pass: "M5.5 12.5l4.5 4.5 8.5-9.5",
  fail: "M7 7l10 10M17 7L7 17",
  error: "M6 12h12",
  warn: "M12 5.5v8M12 18.2v.1",
  "needs-input": "M8.5 9a3.5 3.5 0 1 1 5.2 3.1c-1.1.6-1.7 1.2-1.7 2.2M12 18.6v.1",
  info: "M12 11v7.5M12 6.3v.1",
};

/** @param {keyof typeof PATHS} name */
export function icon(name) {
  return svg("svg.icon", { viewBox: "0 0 24 24", "aria-hidden": "true" }, svg("path", { d: PATHS[name] }));
}

/**
 * Each status has a sign of its own, so that none rests on colour.
 * @param {Status | null | undefined} status
 */
export function sign(status) {
  return (
    status && html(`span.sign.${status}`, { role: "img", "aria-label": say(status), title: say(status) }, icon(status))
  );
}

/** @param {Partial<Grade>} grade */
export function ratio(grade) {
  return grade.ratio && html("span.ratio", { dir: "ltr" }, grade.ratio);
}

/**
 * A button with no words on it.
 * @param {keyof typeof PATHS} name
 * @param {string} label
 * @param {() => unknown} click
 */
export function iconButton(name, label, click) {
  return html(
    "button.square",
    { type: "button", "aria-label": label, title: label, "data-key": name, click },
    icon(name),
  );
}
