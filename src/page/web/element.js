// The member that is picked: its loads, its elevation, and its checks, of which one at a time is worked.

/** @import { Case, Member, Rule, Target, Working } from "./answers.js" */
import { html, refill } from "./dom.js";
import { iconButton, ratio, sign } from "./icons.js";
import { figure } from "./scene.js";
import { ask, latestOnly, onProblem } from "./server.js";
import { problemBox } from "./shell.js";
import { say } from "./words.js";
import { formula, worked } from "./working.js";

/** @typedef {{path: string, revision: string}} Source */

export class MemberView {
  #head = html("header");
  #body = html("div.scroll");
  element = html("aside.member", { hidden: true, tabindex: -1, "aria-label": say("member") }, this.#head, this.#body);
  #nextSignal = latestOnly();
  /** @type {Target} */
  #target = {};
  #choose;

  /** @param {(target: Target) => unknown} choose */
  constructor(choose) {
    this.#choose = choose;
  }

  /**
   * @param {Source} source
   * @param {Target} target
   */
  async show(source, target) {
    const signal = this.#nextSignal();
    this.element.hidden = !target.pick;
    if (!target.pick) return;
    this.element.setAttribute("aria-busy", "true");
    try {
      const member = await ask("element", { ...source, pick: target.pick, pier: target.pier }, signal);
      const rule = member && [...member.loads, ...member.checks].find(({ rule }) => rule === target.rule);
      const working = rule ? await ask("working", { ...source, finding: caseOf(rule, target).finding }, signal) : null;
      const before = this.#target;
      this.#target = target;
      this.#fill(member, working);
      if (before.pick !== target.pick) this.#body.scrollTop = 0;
      if (before.pick !== target.pick || before.rule !== target.rule) {
        this.#body.querySelector(".rule.open")?.scrollIntoView({ block: "start" });
      }
    } catch (error) {
      onProblem((problem) => this.#say(problemBox(problem)))(error);
    }
    if (!signal.aborted) this.element.removeAttribute("aria-busy");
  }

  #closer() {
    return iconButton("close", say("close"), () => this.#choose({}));
  }

  /** @param {HTMLElement} message */
  #say(message) {
    refill(this.#head, html("h2", {}, say("member")), this.#closer());
    refill(this.#body, message);
  }

  /**
   * @param {Member | null} member
   * @param {Working | null} working
   */
  #fill(member, working) {
    if (!member) return this.#say(html("p.empty", {}, say("gone")));
    const { title, caveat, grade, cell, piers, elevation, loads, checks } = member;
    const pierButton = (/** @type {number | null} */ pier, /** @type {Member["grade"] | null} */ own) =>
      html(
        "button",
        {
          "aria-pressed": `${pier === grade.number}`,
          "aria-label": pier && `${say("pier")} ${pier}`,
          "data-key": `pier ${pier}`,
          click: () => this.#choose({ ...this.#target, pier, case: undefined }),
        },
        pier ?? say("wholeWall"),
        own?.status !== "pass" && sign(own?.status),
      );
    refill(
      this.#head,
      sign(grade.status),
      html("h2", {}, title),
      grade.ratio && html("span", { title: say("strengthRatio") }, ratio(grade)),
      this.#closer(),
      piers.length > 0 &&
        html(
          "div.chips",
          {},
          pierButton(null, null),
          html("span.quiet", {}, say("pier")),
          piers.map((pier) => pierButton(pier.number, pier)),
        ),
    );
    refill(
      this.#body,
      caveat && html("p.message.info", {}, caveat),
      loads.length > 0 &&
        html(
          "section.loads",
          {},
          html("h3", {}, say("loads")),
          loads.map((rule) => [this.#values(rule), this.#rule(rule, working)]).flat(),
        ),
      elevation && html("section", {}, html("h3", {}, say("elevation")), figure(elevation, say("elevation"))),
      html(
        "section",
        {},
        html("h3", {}, say("checks"), cell && html("span.cell", {}, say("cell"), " ", html("bdi", {}, cell))),
        checks.length > 0 ? checks.map((rule) => this.#rule(rule, working)) : html("p.empty", {}, say("unchecked")),
      ),
    );
  }

  /** @param {Rule} rule */
  #values(rule) {
    const shown = caseOf(rule, this.#target);
    const rows = shown.values?.map(({ name, value }) =>
      html("div.given", {}, html("span.what", {}, name), formula([{ sign: "", math: value }])),
    );
    return html("div.givens", {}, rule.cases.length > 1 && html("p.quiet", {}, shown.name), rows);
  }

  /**
   * @param {Rule} rule
   * @param {Working | null} working Of the rule that is open.
   */
  #rule(rule, working) {
    const { pick, pier } = this.#target;
    const isOpen = rule.rule === this.#target.rule;
    const click = () => this.#choose({ pick, pier, rule: isOpen ? undefined : rule.rule });
    const head = html(
      "button.head",
      { "aria-expanded": `${isOpen}`, "data-key": rule.rule, click },
      sign(rule.status),
      html("span.name", {}, rule.title, " ", html("small", {}, rule.clause)),
      ratio(rule),
    );
    if (!isOpen) return html("div.rule", {}, head);
    const shown = caseOf(rule, this.#target);
    const option = (/** @type {Case} */ one) =>
      html(
        "option",
        { value: one.key, selected: one === shown },
        [one.name, one.status !== "pass" && one.status && say(one.status), one.ratio].filter(Boolean).join(" · "),
      );
    const change = (/** @type {{target: HTMLSelectElement}} */ { target }) =>
      this.#choose({ pick, pier, rule: rule.rule, case: target.value });
    const cases =
      rule.cases.length > 1
        ? html("select", { "aria-label": say("case"), "data-key": "case", change }, rule.cases.map(option))
        : html("p", {}, shown.name);
    return html(
      "div.rule.open",
      {},
      head,
      html("div.working", {}, html("p.quiet", {}, rule.explanation), cases, working && worked(working)),
    );
  }
}

/**
 * The case that is asked for, or else the one that governs.
 * @param {Rule} rule
 * @param {Target} target
 */
function caseOf(rule, target) {
  return rule.cases.find(({ key }) => key === target.case && rule.rule === target.rule) ?? rule.cases[0];
}
