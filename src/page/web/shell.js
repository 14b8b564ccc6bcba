// What every screen has: the bar at the top, dialogs, and the way to another screen.

/** @import { Child } from "./dom.js" */
import { html } from "./dom.js";
import { iconButton, sign } from "./icons.js";
import { ask, onProblem } from "./server.js";
import { isEnglish, say, switchLanguage } from "./words.js";

/** @param {string} path Of a folder or a file. */
export function go(path) {
  history.pushState(null, "", `?open=${encodeURIComponent(path)}`);
  dispatchEvent(new Event("popstate"));
}

/**
 * @param {string} home The folder that the logo leads to.
 * @param {...Child} children
 */
export function topBar(home, ...children) {
  const toOtherLanguage = () => {
    switchLanguage();
    dispatchEvent(new Event("reword"));
  };
  return html(
    "header.top",
    {},
    html(
      "button.brand",
      { title: say("home"), click: () => go(home) },
      html("img", { src: "icon.svg", alt: "" }),
      say("jidar"),
    ),
    html("div.about", {}, children),
    html("button.language", { lang: isEnglish() ? "ar" : "en", click: toOtherLanguage }, say("otherLanguage")),
  );
}

/**
 * @param {string} title
 * @param {...Child} children
 */
export function dialog(title, ...children) {
  const box = /** @type {HTMLDialogElement} */ (html("dialog", { "aria-label": title, close: () => box.remove() }));
  // The heading comes last, so that the focus starts in the content.
  box.append(
    html("div.content", {}, children),
    html(
      "header",
      {},
      html("h2", {}, title),
      iconButton("close", say("close"), () => box.close()),
    ),
  );
  document.body.append(box);
  box.showModal();
  return box;
}

/** @param {string} problem */
export function problemBox(problem) {
  return html("p.message.fail", { role: "alert" }, sign("error"), html("span", {}, problem));
}

/** @param {string} problem */
export function complain(problem) {
  dialog(say("notDone"), problemBox(problem));
}

/** @param {string[]} notices Of files that were set aside. */
export function notify(notices) {
  if (notices.length > 0) dialog(say("notice"), ...notices.map((notice) => html("p.message.warn", {}, notice)));
}

/** @param {string[]} lines One that starts with a space belongs to the one before. */
export function lineList(lines) {
  const kind = (/** @type {number} */ at) =>
    lines[at].startsWith(" ") ? "li.inner" : lines[at + 1]?.startsWith(" ") ? "li.heading" : "li";
  return html(
    "ul.lines",
    {},
    lines.map((line, at) => html(kind(at), {}, line.trim())),
  );
}

/** @param {string} words */
export function busy(words) {
  return html("p.busy", { role: "status" }, html("span.spinner"), words);
}

/** @param {string} path Of a workbook or a drawing, to open in its own program. */
export function launch(path) {
  return ask("launch", { path }).catch(onProblem(complain));
}
