// Walks through the folders of this computer.

/** @import { Entry, Folder } from "./answers.js" */
import { html, input, refill } from "./dom.js";
import { icon, iconButton } from "./icons.js";
import { ask, latestOnly, onProblem } from "./server.js";
import { dialog, problemBox } from "./shell.js";
import { say, when } from "./words.js";

export class FolderView {
  /** @type {Folder | undefined} */
  folder;
  places = html("nav.places", { "aria-label": say("places") });
  #path = input({ type: "text", dir: "ltr", spellcheck: "false", "aria-label": say("path"), title: say("path") });
  #up = iconButton("up", say("up"), () => this.folder?.parent && this.visit(this.folder.parent));
  #problem = html("div");
  #list = html("ul.files", { keydown: stepWithArrows });
  #nextSignal = latestOnly();
  #options;

  /** @param {{kinds: Entry["kind"][], pick: (file: Entry) => unknown, moved?: (path: string) => unknown}} options */
  constructor(options) {
    this.#options = options;
    const submit = (/** @type {Event} */ event) => {
      event.preventDefault();
      // Windows copies a path in quotes.
      this.visit(this.#path.value.trim().replace(/^"(.*)"$/, "$1"));
    };
    this.bar = html("form.path", { submit }, this.#up, this.#path);
    this.element = html("div.folder", {}, this.bar, this.#problem, this.#list);
  }

  /** @param {string} path */
  visit(path) {
    const found = (/** @type {Folder} */ folder) =>
      folder.picked && this.#options.kinds.includes(folder.picked.kind)
        ? this.#options.pick(folder.picked)
        : this.#show(folder);
    return ask("folder", { path }, this.#nextSignal()).then(
      found,
      onProblem((problem) => this.complain(problem)),
    );
  }

  /** @param {string} problem */
  complain(problem) {
    refill(this.#problem, problemBox(problem));
  }

  /** @param {Folder} folder */
  #show(folder) {
    const hadFocus = this.#list.contains(document.activeElement);
    const entries = folder.entries.filter(({ kind }) => kind === "folder" || this.#options.kinds.includes(kind));
    this.folder = folder;
    this.#path.value = folder.path;
    this.#up.setAttribute("aria-disabled", `${!folder.parent}`);
    refill(this.#problem);
    refill(
      this.#list,
      entries.map((entry) => html("li", {}, this.#row(entry))),
      entries.length === 0 && html("li.empty", {}, say("emptyFolder")),
      folder.more > 0 && html("li.empty", {}, say("moreFiles", folder.more)),
    );
    this.#list.scrollTop = 0;
    if (hadFocus) (this.#list.querySelector("button") ?? this.#up).focus();
    refill(
      this.places,
      folder.places.map(({ name, path }) =>
        html(
          "button.row",
          { "data-key": path, click: () => this.visit(path) },
          icon("folder"),
          html("bdi.name", {}, name),
        ),
      ),
    );
    this.#options.moved?.(folder.path);
  }

  /** @param {Entry} entry */
  #row(entry) {
    const click = (/** @type {MouseEvent} */ event) => {
      // The second click of a double click would land in the folder that the first has opened.
      if (event.detail > 1) return;
      if (entry.kind === "folder") this.visit(entry.path);
      else this.#options.pick(entry);
    };
    return html(
      `button.row.of-${entry.kind}`,
      { click },
      icon(entry.kind),
      html("span.name", {}, fileName(entry.name)),
      html("span.kind", {}, say(entry.kind)),
      html("span.time", {}, entry.time && when(entry.time)),
    );
  }
}

/**
 * With its extension on the right, as Windows shows it.
 * @param {string} name
 */
export function fileName(name) {
  return html("bdi", { dir: "ltr" }, name);
}

/** @param {KeyboardEvent} event */
function stepWithArrows(event) {
  const row = document.activeElement?.closest("li");
  const next = { ArrowDown: row?.nextElementSibling, ArrowUp: row?.previousElementSibling }[event.key];
  if (!next) return;
  event.preventDefault();
  next.querySelector("button")?.focus();
}

/**
 * @param {string} title
 * @param {string} start
 * @param {Entry["kind"][]} kinds
 * @param {(file: Entry) => unknown} picked
 */
export function pickFile(title, start, kinds, picked) {
  const pick = (/** @type {Entry} */ file) => {
    box.close();
    picked(file);
  };
  const view = new FolderView({ kinds, pick });
  const box = dialog(title, html("div.picker", {}, view.places, view.element));
  view.visit(start);
}
