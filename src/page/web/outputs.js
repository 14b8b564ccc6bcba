// The row of outputs: each is made, opened, and marked when the workbook has moved on.

/** @import { Checked, Entry, Made, Output } from "./answers.js" */
import { html, refill } from "./dom.js";
import { icon, sign } from "./icons.js";
import { ask, latestOnly, onProblem, pause, pdfAddress } from "./server.js";
import { complain, dialog, go, launch, lineList, notify, problemBox } from "./shell.js";
import { say, when } from "./words.js";

const OUTPUTS = /** @type {const} */ (["design", "book", "checked", "drawings"]);
const PROGRESS_MS = 200;

/** It outlasts a change of language, as a job may. */
export class OutputsView {
  element = html("footer.outputs");
  /** @type {Made[]} */
  #made = [];
  /** @type {{output: Output, step: string | null} | null} */
  #job = null;
  /** @type {Checked | undefined} */
  #checked;
  #nextSignal = latestOnly();
  #path;

  /** @param {string} path Of the workbook. */
  constructor(path) {
    this.#path = path;
  }

  /** Until the next `refresh`, no output is said to be up to date. */
  doubt() {
    this.#nextSignal();
    this.#made = this.#made.map((made) => ({ ...made, current: made.current ? null : made.current }));
    this.#fill();
  }

  /** @param {Checked | undefined} checked */
  async refresh(checked = this.#checked) {
    this.#checked = checked;
    const found = (/** @type {Made[]} */ made) => (this.#made = made);
    await ask("outputs", { path: this.#path, revision: checked?.revision }, this.#nextSignal()).then(
      found,
      onProblem(() => found([])),
    );
    this.#fill();
  }

  #fill() {
    this.element.setAttribute("aria-label", say("outputs"));
    refill(
      this.element,
      OUTPUTS.map((output) => this.#card(output)),
    );
  }

  /** @param {Output} output */
  #card(output) {
    const [made, job] = [this.#made.find((one) => one.output === output), this.#job];
    const isBusy = job?.output === output;
    const isBarred = Boolean(job) || !this.#checked || (this.#checked.verdict === "invalid" && output !== "checked");
    const make = html(
      made?.current || output !== "book" ? "button" : "button.primary",
      { "aria-disabled": `${isBarred}`, "data-key": output, click: () => isBarred || this.#make(output) },
      say("make"),
    );
    const name = say(`output-${output}`);
    return html(
      "div.output",
      { role: "group", "aria-label": name, "data-output": output },
      icon(output === "drawings" ? "drawing" : output),
      html("strong", {}, name),
      html("span.state", { role: "status" }, isBusy ? `${job.step ?? say("checking")}` : state(output, made)),
      html("div.actions", {}, make, !isBusy && made && openers(made)),
      isBusy && html("progress", { "aria-label": name }),
    );
  }

  /** @param {Output} output */
  async #make(output) {
    /** @type {{output: Output, step: string | null}} */
    const job = { output, step: null };
    this.#job = job;
    this.#fill();
    const follow = async () => {
      while (this.#job === job) {
        const { step } = await ask("progress", { path: this.#path });
        if (step && step !== job.step) {
          job.step = step;
          this.#fill();
        }
        await pause(PROGRESS_MS);
      }
    };
    // If the program has gone, the job's own question says so.
    follow().catch(onProblem(() => {}));
    const told = await ask("make", { path: this.#path, output }).catch(onProblem(complain));
    this.#job = null;
    await this.refresh();
    if (!told) return;
    const designed = this.#made.find((made) => output === "design" && made.output === output)?.files[0];
    if (told.problems.length > 0) dialog(say("notDone"), ...told.problems.map(problemBox), lineList(told.done));
    else if (designed) showDesign(designed, told.done);
    notify(told.notices);
  }
}

/**
 * @param {Output} output
 * @param {Made | undefined} made
 */
function state(output, made) {
  if (!made) return say(output === "design" ? "designHint" : "notMade");
  if (made.current === null) return say("madeAt", when(made.time));
  return made.current ? [sign("pass"), say("current")] : [sign("warn"), say("outdated")];
}

/** @param {Made} made */
function openers({ output, files }) {
  const buttons = files.map(({ kind, path, name }) => {
    const words = output !== "drawings" ? say("open") : kind === "book" ? "PDF" : "DXF";
    return kind === "book"
      ? html("a.button", { href: pdfAddress(path), target: "_blank", title: name, "data-key": path }, words)
      : html("button", { click: () => launch(path), title: name, "data-key": path }, words);
  });
  const onPage = { book: say("verify"), design: say("show"), checked: "", drawings: "" }[output];
  return [...buttons, onPage && html("button", { "data-key": onPage, click: () => go(files[0].path) }, onPage)];
}

/**
 * @param {Entry} file
 * @param {string[]} notes
 */
function showDesign(file, notes) {
  const show = () => {
    box.close();
    go(file.path);
  };
  const actions = html(
    "div.actions",
    {},
    html("button.primary", { click: show }, say("showDesign")),
    html("button", { click: () => launch(file.path) }, say("openInExcel")),
  );
  const box = dialog(say("output-design"), lineList(notes), actions);
}
