// Shows the screen that the address asks for.

/** @import { Entry, Folder } from "./answers.js" */
import { bookScreen } from "./book.js";
import { html } from "./dom.js";
import { importScreen } from "./import.js";
import { addRecent } from "./memory.js";
import { ask, latestOnly, onProblem } from "./server.js";
import { startScreen } from "./start.js";
import { isEnglish, say } from "./words.js";
import { workbookScreen } from "./workbook.js";

/** @typedef {(signal: AbortSignal) => HTMLElement} Screen It keeps its place when it is built again. */

const nextSignal = latestOnly();
/** @type {Screen | undefined} */
let screen;

/** @param {Entry} file */
function screenOf(file) {
  addRecent(file);
  return (file.kind === "book" ? bookScreen : file.kind === "drawing" ? importScreen : workbookScreen)(file);
}

async function navigate() {
  const [path, signal] = [new URLSearchParams(location.search).get("open") ?? "", nextSignal()];
  const found = (/** @type {Folder} */ folder) =>
    show(folder.picked ? screenOf(folder.picked) : startScreen(folder.path));
  await ask("folder", { path }, signal).then(
    found,
    onProblem((problem) => show(startScreen("", problem))),
  );
}

/** @param {Screen | undefined} next */
function show(next) {
  screen = next;
  Object.assign(document.documentElement, isEnglish() ? { lang: "en", dir: "ltr" } : { lang: "ar", dir: "rtl" });
  document.title = say("jidar");
  // A dialog that the last screen left may hold a notice that is still unread.
  for (const old of document.querySelectorAll("body > :not(dialog)")) old.remove();
  document.body.prepend(html("p.lost", { role: "alert" }, say("stopped")), screen?.(nextSignal()) ?? "");
}

addEventListener("popstate", navigate);
addEventListener("reword", () => {
  show(screen);
  document
    .querySelector("header")
    ?.querySelector(/** @type {"button"} */ (".language"))
    ?.focus();
});
// A browser does not put to sleep a tab that holds a lock, and the program would end without this one.
navigator.locks?.request("open", { mode: "shared" }, () => new Promise(() => {}));
navigate();
