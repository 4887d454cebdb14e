// The controls in which a question of the drill is answered. They depend on its answer's shape.

/** @import {App} from "./app.js" */
/** @import {DrillResult, Turn} from "./types.js" */
import { draw } from "./blocks.js";
import { Boxes } from "./boxes.js";
import { div, fieldset, html, labelled } from "./dom.js";
import { figureReply } from "./figure.js";

/**
 * @typedef {object} Reply
 * @property {HTMLElement} element
 * @property {() => string} answer what has been entered, as the engine reads it
 * @property {(result: DrillResult) => void} [mark] points out the wrong cells
 */

/** A figure that gives a row to convert begins with the indexes, the letters and that row. */
const GIVEN_ROWS = 3;

/**
 * @param {App} app
 * @param {Turn} turn
 * @returns {Reply}
 */
export function replyTo(app, turn) {
  if (turn.options.length > 0) return optionReply(app, turn);
  if (turn.blanks.cells === 0) return blanksReply(app, turn);
  if (turn.boxed) return rowReply(app, turn);
  return figureReply(app, turn.figure);
}

/**
 * @param {App} app
 * @param {Turn} turn
 * @returns {Reply}
 */
function optionReply(app, { options, figure }) {
  const radios = options.map(([letter]) => {
    return html("input", { type: "radio", name: "option", value: letter, required: true });
  });
  const labels = options.map((option, at) => {
    return html("label", { class: "tick option" }, radios[at], option);
  });
  return {
    element: html("div", {}, ...draw(figure), fieldset(app.say("web.answer"), ...labels)),
    answer: () => radios.find((radio) => radio.checked)?.value ?? "",
  };
}

/**
 * A field for each thing that is asked, such as i and j, or one for a list of any length.
 * @param {App} app
 * @param {Turn} turn
 * @returns {Reply}
 */
function blanksReply(app, { blanks, figure }) {
  const names = blanks.names ?? [];
  const width = blanks.any_number ? "wide" : "blank";
  const inputs = names.map(() => {
    return html("input", { class: "code", autocomplete: "off", required: true });
  });
  const labels = names.map((name, at) => {
    return labelled(name || app.say("web.answer"), inputs[at], width);
  });
  return {
    element: html("div", {}, ...draw(figure), div("fields", ...labels)),
    answer: () => inputs.map((input) => input.value).join(" "),
  };
}

/**
 * Boxes take the place of the figure, which is drawn only as far as it gives a row.
 * @param {App} app
 * @param {Turn} turn
 * @returns {Reply}
 */
function rowReply(app, { question, letters, figure }) {
  const { pattern, convention } = question;
  const boxes = new Boxes(app, { pattern, letters, convention });
  const element = html("div", {}, boxes.element);
  if (question.given) {
    const given = figure.map((block) => ({ ...block, rows: block.rows?.slice(0, GIVEN_ROWS) }));
    element.prepend(...draw(given));
  }
  return {
    element,
    answer: () => boxes.answer(),
    mark({ wrong = [], expected }) {
      boxes.mark({ convention, wrong, expected: Array.isArray(expected) ? expected : [] });
    },
  };
}
