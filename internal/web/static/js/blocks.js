// Draws the blocks that the engine's explanations are made of: headings, paragraphs, grids
// and charts. A block's style is also its class in the style sheets.

/** @import {Bar, Block, Row} from "./types.js" */
import { html } from "./dom.js";
import { row, td } from "./grid.js";

/** A grid of more columns may have to scroll. */
const COLUMNS_ON_A_PHONE = 6;

/** @param {Block[]} blocks */
export function draw(blocks) {
  return blocks.map(drawBlock);
}

/**
 * @param {Block} block
 * @returns {HTMLElement}
 */
function drawBlock({ style, text = "", rows, bars }) {
  if (style === "paragraph") return html("p", {}, text);
  const lines = rows?.map(drawRow) ?? bars?.map(drawBar);
  if (!lines) return html("h2", { class: style }, text);

  // A keyboard can scroll only what takes the focus.
  const mayScroll = rows?.some(({ cells }) => cells.length > COLUMNS_ON_A_PHONE);
  const table = html("table", { class: style }, ...lines);
  return html("div", { class: "scroll", tabindex: mayScroll ? 0 : undefined }, table);
}

/** @param {Row} line */
function drawRow({ label, cells }) {
  const drawn = cells.map(({ text, mark }) => td(text, mark));
  return row(label, drawn);
}

/** @param {Bar} bar */
function drawBar({ label, share, value }) {
  const meter = html("meter", { value: share, "aria-label": label });
  return row(label, [td(meter), td(value)]);
}
