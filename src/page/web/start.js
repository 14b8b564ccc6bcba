// The first screen: open a file, start a workbook, or make a folder's register.

/** @import { Screen } from "./main.js" */
import { html, input, refill } from "./dom.js";
import { FolderView, fileName, pickFile } from "./folder.js";
import { icon } from "./icons.js";
import { recentFiles } from "./memory.js";
import { ask, keepAsking, onProblem } from "./server.js";
import { busy, dialog, go, launch, lineList, notify, problemBox, topBar } from "./shell.js";
import { say } from "./words.js";

/**
 * @param {string} folder
 * @param {string} [problem] Why the file that was asked for is not shown.
 * @returns {Screen}
 */
export function startScreen(folder, problem) {
  return (signal) => {
    const moved = (/** @type {string} */ path) => {
      folder = path;
      if (!signal.aborted) history.replaceState(null, "", `?open=${encodeURIComponent(path)}`);
    };
    const view = new FolderView({ kinds: ["workbook", "book", "drawing"], pick: (file) => go(file.path), moved });
    view.bar.append(
      html("button", { type: "button", click: () => register(folder) }, icon("register"), say("register")),
    );
    view.visit(folder).then(() => {
      if (problem) view.complain(problem);
      problem = undefined;
    });
    keepAsking(signal);
    const pickDrawing = () => pickFile(say("pickDrawing"), folder, ["drawing"], (file) => go(file.path));
    const ways = [
      way("example", say("example"), say("exampleHint"), () => newWorkbook(folder, true)),
      way("blank", say("blank"), say("blankHint"), () => newWorkbook(folder, false)),
      way("drawing", say("fromDrawing"), say("fromDrawingHint"), pickDrawing),
    ];
    return html(
      "div.screen",
      {},
      topBar("", html("span.motto", {}, say("motto"))),
      html(
        "main.start",
        {},
        html("h2", {}, say("begin")),
        html("div.ways", {}, ways),
        html("h2", {}, say("openFile")),
        html(
          "div.card.picker",
          {},
          html("aside", {}, recent(), html("h3", {}, say("places")), view.places),
          view.element,
        ),
      ),
    );
  };
}

/**
 * @param {Parameters<typeof icon>[0]} picture
 * @param {string} title
 * @param {string} hint
 * @param {() => unknown} click
 */
function way(picture, title, hint, click) {
  return html("button.card.way", { click }, icon(picture), html("strong", {}, title), html("span", {}, hint));
}

function recent() {
  const rows = recentFiles().map(({ kind, name, path }) =>
    html(
      `button.row.of-${kind}`,
      { title: path, click: () => go(path) },
      icon(kind),
      html("span.name", {}, fileName(name)),
    ),
  );
  return rows.length > 0 && html("nav", { "aria-label": say("recent") }, html("h3", {}, say("recent")), rows);
}

/**
 * A dialog with one thing to do.
 * @param {string} title
 * @param {HTMLElement[]} fields
 * @param {string} action
 * @param {() => Promise<unknown>} act The dialog closes if it succeeds.
 */
function formDialog(title, fields, action, act) {
  const [state, button] = [html("div"), html("button.primary", {}, action)];
  const submit = async (/** @type {Event} */ event) => {
    event.preventDefault();
    button.toggleAttribute("disabled", true);
    refill(state, busy(say("working")));
    await act().then(
      () => box.close(),
      onProblem((problem) => refill(state, problemBox(problem))),
    );
    button.toggleAttribute("disabled", false);
  };
  const cancel = html("button", { type: "button", click: () => box.close() }, say("cancel"));
  const box = dialog(title, html("form.fields", { submit }, fields, state, html("div.actions", {}, button, cancel)));
}

/**
 * @param {string} words
 * @param {string} folder
 */
function where(words, folder) {
  return html("p.quiet", {}, words, html("bdi.where", { dir: "ltr" }, folder));
}

/**
 * @param {string} folder
 * @param {boolean} example
 */
function newWorkbook(folder, example) {
  const [name, full] = [input({ type: "text", dir: "auto", value: say("usualName") }), input({ type: "checkbox" })];
  const fields = [
    html("label.field", {}, say("name"), name),
    html("label.choice", {}, full, say("full")),
    where(say("inFolder"), folder),
  ];
  formDialog(say(example ? "example" : "blank"), fields, say("create"), async () => {
    const made = await ask("create", { path: folder, name: name.value, example, full: full.checked });
    go(made.file.path);
    notify(made.notices);
  });
  name.select();
}

/** @param {string} folder */
function register(folder) {
  const recheck = input({ type: "checkbox" });
  const fields = [where(say("registerHint"), folder), html("label.choice", {}, recheck, say("recheck"))];
  formDialog(say("register"), fields, say("makeRegister"), async () => {
    const { file, lines, notices } = await ask("register", { path: folder, recheck: recheck.checked });
    const open = html("button.primary", { click: () => launch(file.path) }, icon("launch"), say("openInExcel"));
    dialog(say("register"), lineList([...notices, ...lines]), html("div.actions", {}, open));
  });
}
