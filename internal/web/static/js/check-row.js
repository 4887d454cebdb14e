// The Check view's tab for a whole row, which is typed or pasted into a box for each cell.

/** @import {App} from "./app.js" */
/** @import {Subject} from "./boxes.js" */
/** @import {Report} from "./types.js" */
import * as address from "./address.js";
import { draw } from "./blocks.js";
import { Boxes } from "./boxes.js";
import { button, div, form, liveCard, submitButton } from "./dom.js";
import { Fields } from "./fields.js";
import { recogniseOr } from "./options.js";

/** A row as the page writes it in the address, with an item for each box: -1,0,,1. */
const BOX_BY_BOX = /^(-?\d{0,2},)*-?\d{0,2}$/;

/** @param {App} app */
export function checkRow(app) {
  const sheet = div("stack");
  const load = app.action({
    load: () => app.call("table", pattern.query()),
    show(tables) {
      pattern.showNote(tables.note);
      const subject = { ...tables, convention: convention.value };
      sheet.replaceChildren(...new Worksheet(app, subject).elements);
    },
    failed: () => sheet.replaceChildren(),
  });
  const pattern = new Fields(app, patternChanged).pattern();
  const conventions = recogniseOr(app, app.setup.conventions);
  const keepingAnswer = new Fields(app, load);
  const convention = keepingAnswer.select("convention", app.say("web.convention"), conventions);

  function patternChanged() {
    address.set({ answer: null, checked: null });
    load();
  }

  load();
  return [div("card fields", pattern.element, convention.element, pattern.note), app.alert, sheet];
}

/** The boxes for one pattern, and the diagnosis of what is in them. */
class Worksheet {
  /**
   * @param {App} app
   * @param {Subject} subject
   */
  constructor(app, subject) {
    this.boxes = new Boxes(app, subject, () => this.edited());
    this.diagnosis = liveCard("diagnosis");
    this.judge = app.action({
      load: () => app.call("check", this.boxes.query()),
      show: (report) => this.showReport(report),
    });

    const clear = button(app.say("web.clear"), () => this.clear());
    const actions = div("actions", submitButton(app.say("web.check")), clear);
    const card = form(this.judge, { class: "card" }, this.boxes.element, actions);
    this.elements = [card, this.diagnosis];
    this.restoreFromAddress();
  }

  async restoreFromAddress() {
    const answer = address.get("answer");
    const wasChecked = address.get("checked"); // read first, as pasting is an edit and clears it
    if (BOX_BY_BOX.test(answer)) {
      this.boxes.fill(answer.split(","));
    } else {
      // A link that was written by hand may spell the row in any way that the engine reads.
      await this.boxes.paste(answer);
    }
    if (wasChecked) this.judge();
  }

  edited() {
    address.set({ answer: this.boxes.values().join(), checked: null });
    this.diagnosis.replaceChildren();
  }

  clear() {
    this.boxes.fill([]);
    this.boxes.inputs[0].focus();
    this.edited();
  }

  /** @param {Report} report */
  showReport({ rows: [verdict], blocks }) {
    address.set({ checked: 1 });
    this.boxes.mark(verdict);
    // The diagnosis has a table of the row, which the boxes show already.
    const withoutTable = blocks.filter((block) => block.style !== "table");
    this.diagnosis.replaceChildren(...draw(withoutTable));
  }
}
