// The rows of a table that has a column for each letter of a pattern.

/** @import {Child} from "./dom.js" */
import { html } from "./dom.js";

/**
 * @param {Child} content
 * @param {string} [classes]
 */
export function td(content, classes) {
  return html("td", { class: classes }, content);
}

/**
 * @param {string} label
 * @param {HTMLTableCellElement[]} cells
 */
export function row(label, cells) {
  const head = label ? html("th", { scope: "row" }, label) : html("td");
  return html("tr", {}, head, ...cells);
}

/**
 * @param {string} label
 * @param {number} base the first index
 * @param {number} length
 */
export function indexRow(label, base, length) {
  const indexes = Array.from({ length }, (_, j) => td(String(base + j), "index"));
  return row(label, indexes);
}

/**
 * @param {string} label
 * @param {HTMLInputElement[]} inputs
 */
export function inputRow(label, inputs) {
  const cells = inputs.map((input) => td(input));
  return row(label, cells);
}
