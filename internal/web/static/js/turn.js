// One question of the drill, from its asking to its verdict.
//
// The engine answers every action with the drill's new state. After a hint, or an answer that it
// can't read, the same question is still open. After a verdict the state already holds the next
// question, which waits until the learner has read the verdict.

/** @import {App} from "./app.js" */
/** @import {Drill, DrillResult, Turn} from "./types.js" */
import { draw } from "./blocks.js";
import { button, div, form, html, liveCard, submitButton } from "./dom.js";
import { replyTo } from "./reply.js";

/**
 * What a question needs of the drill around it.
 * @typedef {object} Host
 * @property {(state: Drill) => void} showProgress
 * @property {(state: Drill) => void} moveOn
 */

export class TurnCard {
  /** Keeps a double click from acting twice. */
  isWaiting = false;

  /**
   * @param {App} app
   * @param {Turn} turn
   * @param {Host} host
   */
  constructor(app, turn, host) {
    this.app = app;
    this.turn = turn;
    this.host = host;
    this.reply = replyTo(app, turn);
    this.actions = div(
      "actions",
      submitButton(app.say("web.submit")),
      button(app.say("web.hint"), () => this.send("hint"), { id: "hint" }),
      button(app.say("web.skip"), () => this.send("skip"), { id: "skip" }),
      button(app.say("web.explain"), () => this.send("explain")),
    );
    const rules = html("p", { class: "rules" }, turn.rules);
    this.card = form(() => this.send("answer"), { class: "card", id: "question" });
    this.card.append(...draw(turn.blocks), rules, this.reply.element, this.actions);
    this.feedback = liveCard("feedback");
    this.elements = [this.card, this.feedback];
  }

  /** @param {"answer" | "hint" | "skip" | "explain"} action */
  async send(action) {
    if (this.isWaiting) return;
    this.isWaiting = true;
    const request = { action, turn: this.turn.id, answer: this.reply.answer() };
    await this.app.run({
      load: () => this.app.call("drill", request),
      show: (state) => this.show(state),
    });
    this.isWaiting = false;
  }

  /** @param {Drill} state */
  show(state) {
    const { result } = state;
    if (!result || result.status === "skipped") {
      this.host.moveOn(state);
      return;
    }
    this.host.showProgress(state);
    const isStillOpen = state.turn?.id === this.turn.id;
    if (isStillOpen) {
      this.feedback.append(...draw(result.blocks));
      return;
    }
    this.showVerdict(result);
    this.offerNext(state);
  }

  /** @param {DrillResult} result */
  showVerdict(result) {
    this.reply.mark?.(result);
    for (const input of this.card.querySelectorAll("input")) input.disabled = true;
    this.feedback.replaceChildren(...draw(result.blocks));
  }

  /** @param {Drill} state */
  offerNext(state) {
    const moveOn = () => this.host.moveOn(state);
    const next = button(this.app.say("web.next"), moveOn, { class: "primary", id: "next" });
    this.actions.replaceChildren(next);
    next.focus({ preventScroll: true });
  }
}
