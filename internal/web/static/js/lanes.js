// A lane shows one method at one step: a string above, and the pattern sliding under it.
// At the comparison of i = 5 and j = 3, from 0, the pattern is shifted by i - j = 2:
//
//     0 1 2 3 4 5 6
//     c c a b a a b      "aba" has matched, and its next letter is compared
//         a b a b
//
// In a match the string above is the text. While the table is built, it is the pattern itself.

/** @import {App} from "./app.js" */
/** @import {Build, BuildStep, Convention, Step, Trace} from "./types.js" */
import { div, html } from "./dom.js";
import {
  centreOn,
  indexStrip,
  paint,
  paintComparison,
  shift,
  strip,
  stripFrame,
  valueStrip,
} from "./strips.js";

/**
 * @typedef {object} Lane
 * @property {HTMLElement} element
 * @property {number} steps
 * @property {(n: number) => void} show shows step n, from 1; a longer lane may take n past `steps`
 * @property {string} [note] how the pattern was read
 */

/** What both kinds of lane draw. */
class Alignment {
  /**
   * @param {Convention} convention
   * @param {string[]} above
   * @param {string[]} pattern
   * @param {HTMLElement[]} attached strips that slide with the pattern
   */
  constructor({ name, base }, above, pattern, attached = []) {
    this.base = base;
    this.above = strip(above);
    this.pattern = strip(pattern, "marked");
    this.sliding = [this.pattern, ...attached];
    this.title = html("h2", {}, name);
    this.head = div("lane-head");
    this.frame = stripFrame(indexStrip(above, base), this.above, ...this.sliding);
    this.said = html("p", { class: "said", "aria-live": "polite" });
    this.element = html("section", { class: "card lane" }, this.head, this.frame, this.said);
  }

  /** @param {{i: number, j: number, equal: boolean}} comparison in the convention's base */
  showComparison(comparison) {
    const { equal } = comparison;
    const i = comparison.i - this.base;
    const j = comparison.j - this.base;
    for (const line of this.sliding) shift(line, i - j);
    paintComparison(this.above, { matchedFrom: i - j, compared: i, equal });
    paintComparison(this.pattern, { matchedFrom: 0, compared: j, equal });
    centreOn(this.frame, this.above.children[i]);
  }

  showNoComparison() {
    for (const line of this.sliding) shift(line, 0);
    paint(this.above, () => "");
    paint(this.pattern, () => "");
  }

  /**
   * @param {string[]} facts
   * @param {string} said
   */
  narrate(facts, said) {
    const badges = facts.map((fact) => html("span", { class: "fact" }, fact));
    this.head.replaceChildren(this.title, ...badges);
    this.said.textContent = said;
  }
}

/**
 * @param {App} app
 * @param {Convention} convention
 * @param {Trace} trace
 * @returns {Lane}
 */
export function matchLane(app, convention, trace) {
  const { base, symbol } = convention;
  const table = valueStrip(trace.table);
  const alignment = new Alignment(convention, trace.text, trace.pattern, [table]);

  /** @param {Step} step */
  function factsOf({ i, j, pass, cell }) {
    const facts = [`i = ${i}`, `j = ${j}`, app.say("web.pass", pass)];
    if (cell !== undefined) facts.unshift(`${symbol}[${cell}] = ${trace.table[cell - base]}`);
    return facts;
  }

  /** @param {number} n */
  function show(n) {
    const taken = Math.min(n, trace.steps.length);
    const cost = app.say("web.comparisons", taken + (trace.building ?? 0), trace.comparisons);
    const step = trace.steps[taken - 1];
    paint(table, (j) => (j + base === step?.cell ? "used" : ""));
    if (!step) {
      // The text is too short for any comparison.
      alignment.showNoComparison();
      alignment.narrate([cost], trace.result);
      return;
    }
    const isOver = n > taken;
    alignment.showComparison(step);
    alignment.narrate([...factsOf(step), cost], isOver ? trace.result : step.said);
  }

  return { element: alignment.element, steps: trace.steps.length, show, note: trace.note };
}

/**
 * An improved table, such as nextval, is built from a plain one, so its lane has a row for each.
 * @param {App} app
 * @param {Convention} convention
 * @param {Build} build
 * @returns {Lane}
 */
export function buildLane(app, convention, build) {
  const { base } = convention;
  const alignment = new Alignment(convention, build.pattern, build.pattern);
  const plain = addRow(build.plain);
  const improved = build.plain === convention.id ? undefined : addRow(convention.id);
  const rows = improved ? [plain, improved] : [plain];

  /** @param {string} id of a convention */
  function addRow(id) {
    const line = valueStrip(build.pattern.map(() => ""));
    alignment.frame.append(div("faint", app.convention(id).symbol), line);
    return line;
  }

  /** @param {BuildStep} step */
  function rowOf({ action }) {
    const improves = action === "keep" || action === "inherit";
    return improves && improved ? improved : plain;
  }

  /** @param {BuildStep[]} taken */
  function writeValues(taken) {
    for (const line of rows) {
      for (const tile of line.children) tile.textContent = "·";
    }
    // No step writes the first cell of the improved row.
    if (improved) improved.children[0].textContent = String(build.table[0]);
    for (const step of taken) {
      if (step.action === "fall-back") continue; // it only moves j
      rowOf(step).children[step.cell - base].textContent = String(step.value);
    }
  }

  /** @param {number} n */
  function show(n) {
    const taken = build.steps.slice(0, n);
    const step = taken[taken.length - 1];
    writeValues(taken);
    for (const line of rows) {
      paint(line, (j) => (line === rowOf(step) && j + base === step.cell ? "used" : ""));
    }
    const { i, j, action, said } = step;
    if (action === "fixed") {
      alignment.showNoComparison();
      alignment.narrate([], said);
      return;
    }
    alignment.showComparison({ i, j, equal: action === "extend" || action === "inherit" });
    alignment.narrate([`i = ${i}`, `j = ${j}`], said);
  }

  return { element: alignment.element, steps: build.steps.length, show, note: build.note };
}
