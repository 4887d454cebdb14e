// A box for each cell of a row, under the pattern's letters:
//
//     j        1   2   3   4
//     P[j]     a   b   a   b
//     yours   [0] [1] [1] [1]
//                          2    <- a correction, once the row is marked
//
// The focus moves on as soon as a number is complete, so that row is typed as 0111. A whole row
// can be pasted into any box, in any spelling that the engine reads.

/** @import {App} from "./app.js" */
/** @import {Verdict} from "./types.js" */
import { button, div, html } from "./dom.js";
import { indexRow, inputRow, row, td } from "./grid.js";
import { mayTakeAnotherDigit } from "./keyboard.js";

/**
 * @typedef {object} Subject
 * @property {string} pattern
 * @property {string[]} letters
 * @property {string} convention "" if any may be meant
 */

const ONE_NUMBER = /^\s*-?\d{1,2}\s*$/;
const LONGEST_NUMBER = "-10".length;

export class Boxes {
  /** @type {HTMLInputElement[]} */
  inputs = [];
  /** @type {HTMLTableCellElement[]} */
  corrections = [];

  /**
   * @param {App} app
   * @param {Subject} subject
   * @param {() => void} [edited]
   */
  constructor(app, subject, edited = () => {}) {
    this.app = app;
    this.subject = subject;
    this.edited = edited;
    this.element = div("scroll");
    this.fill([]);
  }

  values() {
    return this.inputs.map((input) => input.value);
  }

  /** Returns the row as the engine reads it, with ? for an empty box. */
  answer() {
    const cells = this.values().map((value) => value || "?");
    return cells.join(" ");
  }

  /** Returns a request about an answer, which unless it is given is what the boxes hold. */
  query(answer = this.answer()) {
    const { pattern, convention } = this.subject;
    return { pattern, literal: true, convention, answer };
  }

  /**
   * Draws the boxes afresh. A row that is too long gets more boxes than there are letters.
   * @param {string[]} values
   * @param {string} [convention] the one that numbers them
   */
  fill(values, convention = this.subject.convention) {
    const { letters } = this.subject;
    const { base, symbol, signed } = this.app.convention(convention);
    const length = Math.max(letters.length, values.length);
    this.inputs = Array.from({ length }, (_, j) => {
      return this.box(j, `${symbol}[${base + j}]`, values[j] ?? "");
    });
    this.corrections = this.inputs.map(() => html("td", { class: "correction" }));

    const letterCells = letters.map((letter) => td(letter, "letter"));
    const rows = [
      indexRow("j", base, length),
      row("P[j]", letterCells),
      inputRow(this.app.say("web.yours"), this.inputs),
      row("", this.corrections),
    ];
    this.element.replaceChildren(html("table", { class: "board" }, ...rows));
    const mayHoldMinusOne = signed || !this.subject.convention;
    if (mayHoldMinusOne) this.element.append(this.minusOneKey());
  }

  /**
   * Has the engine split a row into cells, and fills the boxes with those.
   * @param {string} answer
   */
  paste(answer) {
    return this.app.run({
      load: () => this.app.call("read", this.query(answer)),
      show: ({ cells }) => {
        this.fill(cells.map((cell) => String(cell ?? "")));
        this.inputs.at(-1)?.focus();
        this.edited();
      },
    });
  }

  /**
   * Numbers the boxes in the convention that the row was judged in, and corrects the wrong ones.
   * @param {Verdict} verdict
   */
  mark({ convention, wrong, expected }) {
    const focused = this.focusedIndex();
    this.fill(this.values(), convention);
    const { base } = this.app.convention(convention);
    // In a row that is too long, the cells no longer stand under their letters.
    const isAligned = this.inputs.length === expected.length;
    for (const index of wrong) {
      const j = index - base;
      this.inputs[j]?.setAttribute("aria-invalid", "true");
      if (isAligned) this.corrections[j]?.append(String(expected[j]));
    }
    this.inputs[focused]?.focus();
  }

  /**
   * Returns -1 if no box has the focus.
   * @private
   */
  focusedIndex() {
    return this.inputs.findIndex((input) => input === document.activeElement);
  }

  /**
   * @private
   * @param {number} j from 0
   * @param {string} name of its cell, for a screen reader
   * @param {string} value
   */
  box(j, name, value) {
    const label = this.app.say("web.cell-label", name, this.subject.letters[j] ?? "");
    const input = numberBox(label);
    input.defaultValue = value;
    // While an input method is composing, the text is not yet the learner's.
    input.addEventListener("compositionend", () => this.typed(input, j));
    input.addEventListener("input", (event) => {
      const isComposing = event instanceof InputEvent && event.isComposing;
      if (!isComposing) this.typed(input, j);
    });
    input.addEventListener("keydown", (event) => {
      const move = moveOf(event.key, input);
      if (move === 0) return;
      event.preventDefault();
      this.inputs[j + move]?.focus();
    });
    input.addEventListener("paste", (event) => {
      const text = event.clipboardData?.getData("text") ?? "";
      if (ONE_NUMBER.test(text)) return;
      event.preventDefault();
      this.paste(text);
    });
    return input;
  }

  /**
   * @private
   * @param {HTMLInputElement} input
   * @param {number} j
   */
  typed(input, j) {
    // A Chinese keyboard may give full-width digits, and a dash for the minus sign.
    const text = input.value.normalize("NFKC").replace(/[−–—]/g, "-");
    // A phone's keyboard pastes without a paste event.
    if (text.length > LONGEST_NUMBER) {
      this.paste(text);
      return;
    }
    input.value = text.replace(/[^\d-]/g, "");
    input.removeAttribute("aria-invalid");
    this.corrections[j].textContent = "";

    // A space or a comma ends a number that might have gone on.
    const hasSeparator = text !== input.value;
    const isComplete = hasSeparator || !mayTakeAnotherDigit(input.value, j);
    if (/\d/.test(input.value) && isComplete) this.inputs[j + 1]?.focus();
    this.edited();
  }

  /**
   * A phone's keypad has no minus sign, and no row has a negative number but this one.
   * @private
   */
  minusOneKey() {
    const key = button("−1", () => this.typeMinusOne(), { class: "minus", tabindex: -1 });
    // The box keeps the focus, and so the keypad stays open.
    key.addEventListener("mousedown", (event) => event.preventDefault());
    return key;
  }

  /** @private */
  typeMinusOne() {
    const j = Math.max(this.focusedIndex(), 0);
    const input = this.inputs[j];
    if (input.disabled) return;
    input.value = "-1";
    this.typed(input, j);
  }
}

/**
 * A box for one number, which the next number that is typed replaces.
 * @param {string} label for a screen reader
 */
export function numberBox(label) {
  const input = html("input", { "aria-label": label, inputmode: "numeric", autocomplete: "off" });
  input.addEventListener("focus", () => input.select());
  return input;
}

/**
 * Returns how many boxes to the right a key moves the focus.
 * @param {string} key
 * @param {HTMLInputElement} input
 */
function moveOf(key, input) {
  if (key === "ArrowRight") return 1;
  if (key === "ArrowLeft") return -1;
  if (key === "Backspace" && input.value === "") return -1;
  return 0;
}
