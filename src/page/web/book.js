// A book that was kept: whether it is true to itself, and what has changed since.

/** @import { Book, Comparison, Entry } from "./answers.js" */
/** @import { Screen } from "./main.js" */
import { html, refill } from "./dom.js";
import { fileName, pickFile } from "./folder.js";
import { icon, sign } from "./icons.js";
import { ask, keepAsking, latestOnly, onProblem, pdfAddress } from "./server.js";
import { busy, go, lineList, problemBox, topBar } from "./shell.js";
import { say } from "./words.js";

/**
 * @param {Entry} file
 * @returns {Screen}
 */
export function bookScreen(file) {
  /** @type {Entry | null} */
  let later = null;

  /** @param {Book} book */
  function comparison(book) {
    const [against, outcome, nextSignal] = [html("p.quiet"), html("div.outcome"), latestOnly()];
    const compare = (/** @type {Entry | null} */ other) => {
      later = other;
      if (!other) return refill(against, say("noWorkbook"));
      refill(
        against,
        say("comparedWith"),
        " ",
        html("button.link", { click: () => go(other.path) }, fileName(other.name)),
      );
      report(outcome, "warn", ask("compare", { path: file.path, later: other.path }, nextSignal()));
    };
    compare(later ?? book.workbook);
    const pick = () => pickFile(say("pickLaterTitle"), file.folder, ["workbook", "book"], compare);
    const heading = html(
      "header",
      {},
      html("h2", {}, say("comparison")),
      html("button", { click: pick }, say("pickLater")),
    );
    return html("section.card.comparison", {}, heading, against, outcome);
  }

  return (signal) => {
    const main = html("main.book", {}, busy(say("working")));
    document.title = `${file.name} · ${say("jidar")}`;
    const show = (/** @type {Book} */ book) => {
      const outcome = html("div.outcome");
      report(outcome, "fail", ask("verify", { path: file.path }, signal));
      const verification = html("section.card.verification", {}, html("h2", {}, say("verification")), outcome);
      refill(main, facts(book), verification, comparison(book));
    };
    ask("book", { path: file.path }, signal).then(
      show,
      onProblem((problem) => refill(main, problemBox(problem))),
    );
    keepAsking(signal);
    return html("div.screen", {}, topBar(file.folder, html("h1", {}, fileName(file.name))), main);
  };
}

/** @param {Book} book */
function facts(book) {
  const keys = /** @type {const} */ (["project", "parcel", "revision", "date", "version"]);
  const fact = (/** @type {(typeof keys)[number]} */ key) =>
    html("div", {}, html("dt", {}, say(key)), html("dd", {}, html("bdi", {}, book[key] || "—")));
  const open = html(
    "a.button.primary",
    { href: pdfAddress(book.file.path), target: "_blank" },
    icon("launch"),
    say("openBook"),
  );
  return html("section.card.facts", {}, html("dl", {}, keys.map(fact)), open);
}

/**
 * @param {HTMLElement} place
 * @param {"warn" | "fail"} ifDifferent
 * @param {Promise<Comparison>} answer
 */
function report(place, ifDifferent, answer) {
  refill(place, busy(say("working")));
  const show = (/** @type {Comparison} */ { same, lines }) =>
    refill(place, sign(same ? "pass" : ifDifferent), lineList(lines));
  answer.then(
    show,
    onProblem((problem) => refill(place, problemBox(problem))),
  );
}
