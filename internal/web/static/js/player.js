// The controls that move every lane of the Step view together.

/** @import {App} from "./app.js" */
/** @import {Lane} from "./lanes.js" */
import * as address from "./address.js";
import { button, div, html } from "./dom.js";

const MILLISECONDS_A_STEP = 900;

export class Player {
  /** It is 0 unless the steps are playing. */
  timer = 0;

  /**
   * @param {App} app
   * @param {Lane[]} lanes
   */
  constructor(app, lanes) {
    this.app = app;
    this.lanes = lanes;
    this.last = Math.max(1, ...lanes.map((lane) => lane.steps));
    const label = app.say("web.step");
    /** Holds the step, and keeps it within bounds. */
    this.range = html("input", { type: "range", min: 1, max: this.last, "aria-label": label });
    this.range.addEventListener("input", () => this.jumpTo(this.step));
    this.counter = html("output");
    this.playButton = button(app.say("web.play"), () => this.playOrPause(), { id: "play" });

    const back = () => this.jumpTo(this.step - 1);
    const forward = () => this.jumpTo(this.step + 1);
    this.element = div(
      "card actions player",
      button(app.say("web.restart"), () => this.jumpTo(1)),
      button(app.say("web.back"), back, { id: "back" }),
      button(app.say("web.forward"), forward, { id: "forward", class: "primary" }),
      this.playButton,
      this.range,
      this.counter,
    );
    this.show(Number(address.get("step")) || 1);
  }

  get step() {
    return this.range.valueAsNumber;
  }

  /** @param {number} step */
  show(step) {
    this.range.value = String(step);
    this.counter.textContent = this.app.say("web.step-of", this.step, this.last);
    address.set({ step: this.step });
    for (const lane of this.lanes) lane.show(this.step);
  }

  /** @param {number} step */
  jumpTo(step) {
    this.pause();
    this.show(step);
  }

  playOrPause() {
    if (this.timer) this.pause();
    else this.play();
  }

  play() {
    if (this.step === this.last) this.show(1);
    this.playButton.textContent = this.app.say("web.pause");
    this.timer = setInterval(() => this.tick(), MILLISECONDS_A_STEP);
  }

  tick() {
    const isOnPage = this.range.isConnected;
    if (isOnPage && this.step < this.last) this.show(this.step + 1);
    else this.pause();
  }

  pause() {
    clearInterval(this.timer);
    this.timer = 0;
    this.playButton.textContent = this.app.say("web.play");
  }
}
