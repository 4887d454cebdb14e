// The Explore view's board: a row for each convention under the pattern, with one cell chosen and
// proved. For a cell that is about the first five letters of ababaa, it lights up
//
//             prefix
//             -----
//     P[j]    a b a b a a
//                 -----
//                 suffix
//
// Here j counts columns from 0, whatever the convention's base.

/** @import {App} from "./app.js" */
/** @import {Proof, Tables} from "./types.js" */
import * as address from "./address.js";
import { draw } from "./blocks.js";
import { button, div, html, liveCard } from "./dom.js";
import { indexRow, row, td } from "./grid.js";
import { moveByArrows } from "./keyboard.js";

/**
 * @typedef {object} Place
 * @property {number} line which of the conventions
 * @property {number} j
 */

export class Board {
  /**
   * @param {App} app
   * @param {Tables} tables
   */
  constructor(app, tables) {
    this.app = app;
    this.tables = tables;
    this.conventions = app.setup.conventions;
    this.letters = tables.letters.map((letter) => td(letter, "letter"));
    this.prefix = new Underline("prefix", app.say("web.prefix"));
    this.suffix = new Underline("suffix", app.say("web.suffix"));
    this.cells = this.conventions.map(({ id }, line) => {
      return tables.tables[id].map((value, j) => this.cellButton({ line, j }, value));
    });
    moveByArrows(this.cells);
    this.proof = liveCard("proof");
    this.element = div("beside", div("card", div("scroll", this.table())), this.proof);

    this.chosen = this.linkedPlace();
    this.prove = app.action({
      load: () => app.call("explain", this.query()),
      show: (proof) => this.showProof(proof),
    });
    this.prove();
  }

  table() {
    const table = html("table", { class: "board" });
    table.append(this.prefix.element, row("P[j]", this.letters), this.suffix.element);
    for (const [line, { base }] of this.conventions.entries()) {
      const startsNewBase = base !== this.conventions[line - 1]?.base;
      if (startsNewBase) {
        const indexes = indexRow(this.app.say("web.index", base), base, this.letters.length);
        indexes.classList.toggle("apart", line > 0);
        table.append(indexes);
      }
      table.append(this.valueRow(line));
    }
    return table;
  }

  /** @param {number} line */
  valueRow(line) {
    const { id, name } = this.conventions[line];
    // The style sheet shows the short name on a phone, and the long one elsewhere.
    const names = [html("span", { class: "long" }, name), html("span", { class: "short" }, id)];
    const cells = this.cells[line].map((cell) => td(cell));
    return html("tr", {}, html("th", { scope: "row" }, ...names), ...cells);
  }

  /**
   * @param {Place} place
   * @param {number} value
   * @returns {HTMLButtonElement}
   */
  cellButton(place, value) {
    const { id, base } = this.conventions[place.line];
    const equation = `${id}[${place.j + base}] = ${value}`;
    const label = this.app.say("web.cell-label", equation, this.tables.letters[place.j]);
    const choose = () => this.choose(place);
    const cell = button(String(value), choose, { "aria-label": label, tabindex: -1 });
    cell.addEventListener("pointermove", choose);
    cell.addEventListener("focus", choose);
    return cell;
  }

  /**
   * Returns the cell that the address names, or else the last of its row.
   * @returns {Place}
   */
  linkedPlace() {
    const linked = this.app.convention(address.get("convention"));
    const line = Math.max(this.conventions.indexOf(linked), 0);
    const j = Number(address.get("cell", "NaN")) - this.conventions[line].base;
    return { line, j: this.letters[j] ? j : this.letters.length - 1 };
  }

  /** @param {Place} place */
  isChosen({ line, j }) {
    return line === this.chosen.line && j === this.chosen.j;
  }

  /** @param {Place} place */
  choose(place) {
    if (this.isChosen(place)) return;
    this.chosen = place;
    const { convention, cell } = this.query();
    address.set({ convention, cell });
    this.prove();
  }

  query() {
    const { id, base } = this.conventions[this.chosen.line];
    const { pattern } = this.tables;
    return { pattern, literal: true, convention: id, cell: this.chosen.j + base };
  }

  /** @param {Proof} proof */
  showProof(proof) {
    const { name, symbol } = this.conventions[this.chosen.line];
    const { index, inherits = [] } = proof;
    this.lightLetters(proof);
    this.lightCells(inherits);

    const [heading, ...argument] = draw(proof.blocks);
    this.proof.replaceChildren(heading, html("p", { class: "rules" }, name), ...argument);
    if (inherits.length > 0) {
      const chain = [index, ...inherits].map((cell) => `${symbol}[${cell}]`).join(" ← ");
      this.proof.append(html("p", {}, this.app.say("web.inherits", chain)));
    }
  }

  /** @param {Proof} proof */
  lightLetters({ length, examined }) {
    const suffixStart = examined - length;
    for (const [j, letter] of this.letters.entries()) {
      letter.classList.toggle("in-prefix", j < length);
      letter.classList.toggle("in-suffix", suffixStart <= j && j < examined);
      letter.classList.toggle("outside", j >= examined);
      letter.classList.toggle("own", j === this.chosen.j);
    }
    this.prefix.cover(0, length);
    this.suffix.cover(suffixStart, length);
  }

  /** @param {number[]} inherits the cells that the chosen one has its value from */
  lightCells(inherits) {
    const { base } = this.conventions[this.chosen.line];
    for (const [line, cells] of this.cells.entries()) {
      for (const [j, cell] of cells.entries()) {
        const isChosen = this.isChosen({ line, j });
        const isInherited = line === this.chosen.line && inherits.includes(j + base);
        cell.tabIndex = isChosen ? 0 : -1; // so that the whole board is one stop of the Tab key
        cell.setAttribute("aria-pressed", String(isChosen));
        cell.classList.toggle("inherited", isInherited);
      }
    }
  }
}

/** A row of the board that draws a labelled line along some of the letters. */
class Underline {
  /**
   * @param {"prefix" | "suffix"} kind
   * @param {string} label
   */
  constructor(kind, label) {
    this.kind = kind;
    this.label = label;
    this.element = html("tr", { class: "span", "aria-hidden": "true" }, html("th"));
  }

  /**
   * @param {number} start
   * @param {number} length
   */
  cover(start, length) {
    this.element.replaceChildren(html("th"));
    if (length <= 0) return;
    if (start > 0) this.element.append(html("td", { colspan: start }));
    this.element.append(html("td", { colspan: length, class: this.kind }, this.label));
  }
}
