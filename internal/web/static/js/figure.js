// A question's figure as a grid to fill in, such as the automaton's: each empty row gets boxes.

/** @import {App} from "./app.js" */
/** @import {Reply} from "./reply.js" */
/** @import {Block, Row} from "./types.js" */
import { numberBox } from "./boxes.js";
import { div, html } from "./dom.js";
import { inputRow, row, td } from "./grid.js";
import { mayTakeAnotherDigit, moveByArrows } from "./keyboard.js";

/**
 * @param {App} app
 * @param {Block[]} figure
 * @returns {Reply}
 */
export function figureReply(app, figure) {
  const table = html("table", { class: "board" });
  /** @type {HTMLInputElement[][]} */
  const grid = [];
  for (const line of figure.flatMap((block) => block.rows ?? [])) {
    if (line.cells.some((cell) => cell.text)) {
      table.append(givenRow(line));
      continue;
    }
    const inputs = line.cells.map((_, j) => numberBox(app.say("web.entry-label", line.label, j)));
    grid.push(inputs);
    table.append(inputRow(line.label, inputs));
  }
  moveByArrows(grid);
  moveOnWhenTyped(grid);

  return {
    element: div("scroll", table),
    answer: () => grid.map(rowText).join("\n"),
    mark({ wrong = [] }) {
      const boxes = grid.flat(); // the engine counts them row after row, from 0
      for (const at of wrong) boxes[at]?.setAttribute("aria-invalid", "true");
    },
  };
}

/** @param {Row} line */
function givenRow({ label, cells }) {
  const drawn = cells.map(({ text, mark }) => td(text, mark ? "index" : "letter"));
  return row(label, drawn);
}

/** @param {HTMLInputElement[]} inputs */
function rowText(inputs) {
  return inputs.map((input) => input.value || "?").join(" ");
}

/**
 * Lets the boxes take only digits, and moves the focus on when a number is complete.
 * @param {HTMLInputElement[][]} grid
 */
function moveOnWhenTyped(grid) {
  for (const [line, inputs] of grid.entries()) {
    for (const [j, input] of inputs.entries()) {
      const following = inputs[j + 1] ?? grid[line + 1]?.[0];
      input.addEventListener("input", () => {
        input.value = input.value.normalize("NFKC").replace(/\D/g, "");
        if (input.value && !mayTakeAnotherDigit(input.value, j)) following?.focus();
      });
    }
  }
}
