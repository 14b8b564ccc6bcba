// Beside the plan: the verdict, what the last save changed, and what needs doing.

/** @import { Changes, Checked, Grade, Moves, Status, Target, Task, Topic } from "./answers.js" */
import { html } from "./dom.js";
import { icon, ratio, sign } from "./icons.js";
import { busy } from "./shell.js";
import { say } from "./words.js";
import { formula } from "./working.js";

/** @type {Record<Checked["verdict"], Status>} */
const STATUS_OF = { pass: "pass", incomplete: "needs-input", fail: "fail", invalid: "error" };

/** @param {Checked} checked */
export function verdict({ verdict, verdictName, counts }) {
  const tally = counts
    ?.filter(({ count }) => count > 0)
    .map(({ status, count }) => html("li", {}, say(status), " ", html("b", {}, count)));
  return html(
    `div.verdict.${STATUS_OF[verdict]}`,
    { "data-verdict": verdict },
    sign(STATUS_OF[verdict]),
    html("h2", {}, verdictName),
    tally && html("ul", {}, tally),
  );
}

/** @param {Changes} changes */
export function changes({ earlierVerdict, worse, better }) {
  const grade = (/** @type {Grade | null} */ one) => (one ? [sign(one.status), ratio(one)] : say("absent"));
  const sides = /** @type {["worse" | "better", Moves][]} */ (Object.entries({ worse, better })).filter(
    ([, moves]) => moves.count > 0,
  );
  const tally = sides.map(([side, { count }]) =>
    html(`span.${side}`, {}, icon(side === "worse" ? "down" : "up"), say(side), " ", html("b", {}, count)),
  );
  const rows = sides.flatMap(([side, { items }]) =>
    items.map(({ name, from, to }) =>
      html(
        `li.${side}`,
        { title: name },
        icon(side === "worse" ? "down" : "up"),
        html("span.name", {}, name),
        grade(from),
        html("span.arrow", {}, "→"),
        grade(to),
      ),
    ),
  );
  return html(
    "section.changes",
    {},
    html("header", {}, html("h3", {}, say("sinceSave")), tally),
    earlierVerdict && html("p", {}, say("was", earlierVerdict)),
    rows.length > 0 ? html("ul", { tabindex: 0, "data-key": "changes" }, rows) : html("p", {}, say("unchanged")),
  );
}

/**
 * @param {Checked} checked
 * @param {Target} current
 * @param {(target: Target) => unknown} choose
 */
export function tasks({ todo, topics, wantsRemedies }, current, choose) {
  /** @param {Target | null} target */
  const leadingTo = (target, prefix = "") => {
    if (!target) return {};
    const isCurrent = target.fault === current.fault && target.pick === current.pick && target.rule === current.rule;
    const key = [prefix, target.pick, target.rule, target.fault].join();
    return { click: () => choose(target), "aria-current": isCurrent && "true", "data-key": key };
  };

  /**
   * @param {Status} status
   * @param {Task} task
   */
  const row = (status, task) =>
    html(
      `li.task.${status}`,
      {},
      html(
        task.target ? "button.head" : "div.head",
        leadingTo(task.target, `${status}${task.cell}`),
        sign(status),
        html("strong", {}, task.title),
        ratio(task),
        html("span.detail", {}, task.about),
        task.breach &&
          html("span.detail.breach", {}, task.breach.formula ? formula(task.breach.formula) : task.breach.text),
      ),
      task.cell && html("p.cell", {}, say("cell"), " ", html("bdi", {}, task.cell)),
      task.hints?.map((hint) => html("p.quiet", {}, hint)),
      status === "fail" && remedies(task, wantsRemedies),
    );

  /** @param {Topic} topic */
  const topicRow = (topic) =>
    html(
      "li.task.topic",
      {},
      html(
        topic.target ? "button.head" : "div.head",
        leadingTo(topic.target, "topic"),
        sign(topic.status ?? "warn"),
        html("strong", {}, topic.name),
        topic.status ? ratio(topic) : html("span.quiet", {}, say("noCheck")),
        topic.place && html("span.detail", {}, topic.place),
      ),
    );

  const sections = todo.map(({ status, items, hasMore }) =>
    html(
      `section.todo-${status}`,
      {},
      html(
        "h3",
        {},
        say(/** @type {"todo-fail"} */ (`todo-${status}`)),
        html("span.count", {}, items.length, hasMore && "+"),
      ),
      html(
        "ul",
        {},
        items.map((task) => row(status, task)),
      ),
      hasMore && html("p.quiet", {}, say("moreTasks")),
    ),
  );
  return [
    ...sections,
    topics.length > 0 && html("section", {}, html("h3", {}, say("topics")), html("ul", {}, topics.map(topicRow))),
  ];
}

/**
 * @param {Task} task
 * @param {boolean} areAwaited
 */
function remedies({ remedies }, areAwaited) {
  if (remedies)
    return html(
      "ul.remedies",
      { "aria-label": say("remedy"), "data-title": say("remedy") },
      remedies.map((remedy) => html("li", {}, remedy)),
    );
  return areAwaited ? busy(say("seeking")) : html("p.quiet", {}, say("notSought"));
}
