// The building, which follows each save of its workbook.

/** @import { Checked, Entry, Target } from "./answers.js" */
/** @import { Screen } from "./main.js" */
/** @import { Place } from "./plan.js" */
import { focusOn, html, refill } from "./dom.js";
import { MemberView } from "./element.js";
import { fileName } from "./folder.js";
import { icon } from "./icons.js";
import { OutputsView } from "./outputs.js";
import { PlanView } from "./plan.js";
import { ask, keepAsking, latestOnly, onProblem } from "./server.js";
import { busy, launch, problemBox, topBar } from "./shell.js";
import { changes, tasks, verdict } from "./summary.js";
import { say, when } from "./words.js";

/**
 * @param {Entry} file
 * @returns {Screen}
 */
export function workbookScreen(file) {
  /** @type {Place} */
  const place = { target: {}, view: null };
  const [path, outputs] = [file.path, new OutputsView(file.path)];
  /** @type {string | undefined} What changed before this revision was not seen here. */
  let firstRevision;
  let hasFollowed = false;

  return (signal) => {
    /** @type {Checked | undefined} */
    let checked;
    let isCurrent = false;
    /** @type {string | null | undefined} Where the focus goes when the member's panel closes. */
    let opener;
    const [project, live, status] = [
      html("bdi.project"),
      html("span.live"),
      html("div.status", { "aria-live": "polite" }),
    ];
    const [news, list, overlay] = [html("div"), html("div.scroll"), html("div.overlay")];
    const [plan, member, nextSearch] = [new PlanView(place, choose), new MemberView(choose), latestOnly()];
    const summary = html("aside.summary", { "aria-label": say("result") }, status, news, list);
    const main = html("main.workbook", {}, summary, plan.element, member.element, overlay);
    const excel = html("button", { click: () => launch(path) }, icon("launch"), say("openInExcel"));
    const screen = html(
      "div.screen",
      {},
      topBar(file.folder, html("h1", {}, fileName(file.name)), project, live, excel),
      main,
      outputs.element,
    );

    /** @param {Target} target */
    function choose(target) {
      if (!checked) return;
      const wasInside = member.element.contains(document.activeElement);
      if (!wasInside) opener = document.activeElement?.getAttribute("data-key");
      place.target = target;
      place.level = target.level ?? place.level;
      member.show({ path, revision: checked.revision }, target);
      plan.show();
      plan.reveal();
      showTasks();
      // From the list, the keyboard goes on in the panel, and Escape brings it back.
      if (target.pick && list.contains(document.activeElement)) member.element.focus();
      if (!target.pick && wasInside) focusOn(main, opener ?? "member");
      if (target.fault !== undefined) list.querySelector("[aria-current]")?.scrollIntoView({ block: "nearest" });
    }

    function showTasks() {
      if (checked) refill(list, tasks(checked, place.target, choose));
    }

    /** @param {HTMLElement} why */
    function markStale(why) {
      isCurrent = false;
      nextSearch();
      screen.classList.add("stale");
      refill(overlay, why);
      refill(live, say("checking"));
      outputs.doubt();
      document.title = `… ${file.name}`;
    }

    /** @param {Checked} fresh */
    function show(fresh) {
      [checked, isCurrent] = [fresh, true];
      firstRevision ??= fresh.revision;
      hasFollowed ||= fresh.revision !== firstRevision;
      // A fault goes by its place in a list, which a save changes.
      if (place.target.fault !== undefined) place.target = {};
      refill(project, fresh.project);
      refill(live, fresh.saved ? say("following", when(fresh.saved)) : say("awaiting"));
      refill(status, verdict(fresh));
      refill(news, hasFollowed && fresh.changes && changes(fresh.changes));
      showTasks();
      member.show({ path, revision: fresh.revision }, place.target);
      plan.show(fresh.plan);
      screen.classList.remove("stale");
      refill(overlay);
      document.title = `${file.name} · ${fresh.verdictName}`;
      outputs.refresh(fresh);
      if (fresh.wantsRemedies) seekRemedies(fresh);
    }

    /** @param {Checked} of */
    function seekRemedies(of) {
      const finish = (todo = of.todo) => {
        Object.assign(of, { todo, wantsRemedies: false });
        showTasks();
      };
      ask("remedies", { path, revision: of.revision }, nextSearch()).then(
        finish,
        onProblem(() => finish()),
      );
    }

    async function follow() {
      try {
        if (!isCurrent) show(await ask("check", { path }, signal));
        const { changed } = await ask("wait", { path, revision: checked?.revision }, signal);
        if (changed) markStale(busy(say("outOfDate")));
      } catch (error) {
        onProblem((problem) => markStale(problemBox(problem)))(error);
        throw error;
      }
    }

    const escape = (/** @type {KeyboardEvent} */ event) => {
      if (event.key === "Escape" && !document.querySelector("dialog")) choose({});
    };
    addEventListener("keydown", escape, { signal });
    // Another program may have written or removed an output meanwhile.
    addEventListener("focus", () => isCurrent && outputs.refresh(), { signal });
    markStale(busy(say("checking")));
    keepAsking(signal, follow);
    return screen;
  };
}
