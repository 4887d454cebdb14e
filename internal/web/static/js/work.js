// What the teacher has entered for one exam, as the browser keeps it. Each exam's work has a key of
// its own, so that opening another loses none.
//
// A ruling belongs to a cell of a sheet. Typed scripts make a sheet too:
//
//          A          B      C         D          E
//     1    student    name   variant   answer 1   answer 2
//     2    20260001   Li     1         B          1 or 2
//
// so a ruling on E2 is about the second answer of the first script.

/** @import {Script, Upload} from "./types.js" */
import { storage } from "./storage.js";

/**
 * How the teacher has settled a cell: by retyping it, or by giving it points.
 * @typedef {object} Ruling
 * @property {string} [text]
 * @property {number} [points]
 * @property {string} was what the cell says
 * @property {string} about whose answer it is, and to which question
 * @property {string} [held] what was typed for the cell at the time, and on whose script
 */

/** @typedef {Record<string, Ruling>} Rulings by cell */

/**
 * @typedef {object} Stored
 * @property {Script[]} scripts
 * @property {Upload | null} sheet
 * @property {Record<string, Rulings>} rulings
 */

/** Stands for the sheet that the typed scripts make. */
const TYPED_SHEET = "scripts";
const ROW_OF_FIRST_SCRIPT = 2;

export class Work {
  /** @param {Upload} exam */
  constructor(exam) {
    this.exam = exam;
    this.key = `marking.${digest(exam)}`;
    /** @type {Stored} */
    const stored = storage.getJSON(this.key, { scripts: [], sheet: null, rulings: {} });
    this.scripts = stored.scripts;
    /** The sheet that is being marked, or null if the scripts are. */
    this.sheet = stored.sheet;
    this.rulingsBySheet = stored.rulings;
  }

  save() {
    /** @type {Stored} */
    const stored = { scripts: this.scripts, sheet: this.sheet, rulings: this.rulingsBySheet };
    storage.setJSON(this.key, stored);
  }

  /** Returns the rulings on the sheet that is being marked. */
  rulings() {
    const sheet = this.sheet ? digest(this.sheet) : TYPED_SHEET;
    this.rulingsBySheet[sheet] ??= {};
    return this.rulingsBySheet[sheet];
  }

  /**
   * @param {string} cell
   * @param {Ruling | null} ruling null to take it back
   */
  rule(cell, ruling) {
    if (ruling) this.rulings()[cell] = { ...ruling, held: this.typedAt(cell) };
    else delete this.rulings()[cell];
  }

  /** Once a script is retyped or removed, a cell may hold something that was not ruled on. */
  dropStaleRulings() {
    const rulings = this.rulingsBySheet[TYPED_SHEET] ?? {};
    for (const [cell, { held }] of Object.entries(rulings)) {
      if (held !== this.typedAt(cell)) delete rulings[cell];
    }
  }

  /** Returns the scripts that are being marked and were not typed to the end. */
  unfinishedScripts() {
    if (this.sheet) return [];
    return this.scripts.filter(({ answers }) => answers?.includes(""));
  }

  /** Returns the request that marks the exam. */
  request() {
    /** @type {Record<string, Pick<Ruling, "text" | "points">>} */
    const rulings = {};
    for (const [cell, { text, points }] of Object.entries(this.rulings())) {
      rulings[cell] = { text, points };
    }
    return { exam: this.exam, sheet: this.sheet, scripts: this.scripts, rulings };
  }

  /**
   * Returns the student, the variant and the text of a cell of the typed sheet: "20260001 1 B".
   * @private
   * @param {string} cell
   */
  typedAt(cell) {
    const { row, column } = locate(cell);
    const { student, name, variant, answers = [] } = this.scripts[row - ROW_OF_FIRST_SCRIPT] ?? {};
    const texts = [student, name, variant, ...answers];
    return `${student} ${variant} ${texts[column - 1]}`;
  }
}

/**
 * Counts from 1, as a spreadsheet does: AB3 is in row 3 and column 28.
 * @param {string} cell
 */
function locate(cell) {
  let column = 0;
  for (const letter of cell.replace(/\d/g, "")) {
    column = 26 * column + (letter.charCodeAt(0) - "A".charCodeAt(0) + 1);
  }
  return { row: Number(cell.replace(/\D/g, "")), column };
}

/**
 * Returns a short name for a file's content: its length, and a 32-bit hash.
 * @param {Upload} file
 */
function digest({ data }) {
  let hash = 0;
  for (let at = 0; at < data.length; at++) {
    hash = (Math.imul(hash, 31) + data.charCodeAt(at)) | 0;
  }
  return `${data.length}.${hash}`;
}
