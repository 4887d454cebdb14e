// A strip is a line of square tiles, each with a letter or a number. One strip slides under
// another to show how the pattern lies against the text.

import { div, html } from "./dom.js";

/**
 * @param {(string | number)[]} items
 * @param {string} [classes]
 */
export function strip(items, classes = "") {
  const tiles = items.map((item) => html("span", {}, String(item)));
  return div(`strip ${classes}`, ...tiles);
}

/**
 * The indexes of some letters.
 * @param {string[]} letters
 * @param {number} base
 */
export function indexStrip(letters, base) {
  const indexes = letters.map((_, i) => i + base);
  return strip(indexes, "numbers");
}

/**
 * Values that belong to the letters of the strip above.
 * @param {(string | number)[]} values
 */
export function valueStrip(values) {
  return strip(values, "numbers values");
}

/**
 * A frame in which strips scroll together. It is only a picture of what the lane also says in
 * words, so screen readers and the Tab key pass it by.
 * @param {HTMLElement[]} strips
 */
export function stripFrame(...strips) {
  return html("div", { class: "scroll", "aria-hidden": "true", tabindex: -1 }, ...strips);
}

/**
 * @param {HTMLElement} line
 * @param {number} tiles how far from the left it is to start
 */
export function shift(line, tiles) {
  line.style.setProperty("--shift", String(tiles));
}

/**
 * Gives each tile a class.
 * @param {HTMLElement} line
 * @param {(at: number) => string} classOf
 */
export function paint(line, classOf) {
  for (const [at, tile] of [...line.children].entries()) tile.className = classOf(at);
}

/**
 * Lights the letter that is being compared, and those before it that have matched.
 * @param {HTMLElement} line
 * @param {{matchedFrom: number, compared: number, equal: boolean}} comparison from 0
 */
export function paintComparison(line, { matchedFrom, compared, equal }) {
  paint(line, (at) => {
    if (at === compared) return equal ? "equal" : "unequal";
    return matchedFrom <= at && at < compared ? "matched" : "";
  });
}

/**
 * Scrolls a tile to the middle of its frame.
 * @param {HTMLElement} frame
 * @param {Element | undefined} tile
 */
export function centreOn(frame, tile) {
  if (tile instanceof HTMLElement) frame.scrollLeft = tile.offsetLeft - frame.clientWidth / 2;
}
