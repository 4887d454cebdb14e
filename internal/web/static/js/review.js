// The cells that the engine would not mark by itself, each with the means to settle it, and the
// rulings that have been made, each of which can be taken back.

/** @import {App} from "./app.js" */
/** @import {Doubt, Exam, Question} from "./types.js" */
/** @import {Ruling, Rulings} from "./work.js" */
import { button, div, form, html } from "./dom.js";

/** @typedef {(decision: Pick<Ruling, "text" | "points">) => void} Decide */

export class Review {
  /**
   * @param {App} app
   * @param {Exam} exam
   * @param {(cell: string, ruling: Ruling | null) => void} rule is given null to take one back
   */
  constructor(app, exam, rule) {
    this.app = app;
    this.exam = exam;
    this.rule = rule;
  }

  /**
   * @param {Doubt[]} doubts
   * @param {Rulings} rulings
   */
  card(doubts, rulings) {
    const open = doubts.map((doubt) => this.doubt(doubt));
    const settled = Object.entries(rulings).map(([cell, ruling]) => this.settled(cell, ruling));
    const heading = this.heading(doubts.length);
    return html("div", { class: "card", id: "review" }, heading, ...open, ...settled);
  }

  /** @param {number} doubts */
  heading(doubts) {
    if (doubts === 0) return html("h2", { class: "success" }, this.app.say("web.all-settled"));
    return html("h2", { class: "failure" }, this.app.say("web.to-review", doubts));
  }

  /**
   * Any cell can be retyped. One that holds an answer can be given points instead.
   * @param {Doubt} doubt
   */
  doubt(doubt) {
    const { app } = this;
    const { cell, student = "", value = "", reason } = doubt;
    const question = this.questionOf(doubt);
    const about = question ? app.say("web.answer-of", student, question.label) : student;
    /** @type {Decide} */
    const decide = (decision) => this.rule(cell, { ...decision, was: value, about });

    const statement = html("p", {}, html("b", {}, `${about} (${cell}) `), reason);
    const key = html("p", { class: "rules" });
    const actions = div("actions", this.retypeForm(value, decide));
    if (question) {
      key.append(app.say("web.key-is", question.key, question.points));
      actions.append(...this.pointsControls(question, decide));
    }
    return div("section doubt", statement, key, actions);
  }

  /** @param {Doubt} doubt */
  questionOf(doubt) {
    const variant = this.exam.variants.find(({ id }) => id === doubt.variant);
    return variant?.questions.find(({ id }) => id === doubt.question);
  }

  /**
   * @param {string} value
   * @param {Decide} decide
   */
  retypeForm(value, decide) {
    const label = this.app.say("web.retype");
    const input = html("input", { class: "code", value, "aria-label": label });
    return inputWithButton(input, label, () => decide({ text: input.value }));
  }

  /**
   * @param {Question} question
   * @param {Decide} decide
   */
  pointsControls({ points }, decide) {
    const { app } = this;
    const limits = { type: "number", min: 0, max: points, step: "any", required: true };
    const input = html("input", { ...limits, "aria-label": app.say("web.points") });
    const giveTyped = () => decide({ points: Number(input.value) });
    return [
      button(app.say("web.full-marks"), () => decide({ points }), { class: "full" }),
      button(app.say("web.no-marks"), () => decide({ points: 0 })),
      inputWithButton(input, app.say("web.give-points"), giveTyped),
    ];
  }

  /**
   * @param {string} cell
   * @param {Ruling} ruling
   */
  settled(cell, { about, was, text, points = 0 }) {
    const outcome = text ?? this.app.say("web.so-many-points", points);
    const undo = button(this.app.say("web.undo"), () => this.rule(cell, null), { class: "chip" });
    return html("p", {}, `${about} (${cell}): ${was} → ${outcome} `, undo);
  }
}

/**
 * @param {HTMLInputElement} input
 * @param {string} label
 * @param {() => void} act
 */
function inputWithButton(input, label, act) {
  return form(act, { class: "joined" }, input, html("button", {}, label));
}
