// The Explore view: a pattern's table in every convention, with the reason for any cell.

/** @import {App} from "./app.js" */
import * as address from "./address.js";
import { Board } from "./board.js";
import { button, div } from "./dom.js";
import { Fields } from "./fields.js";

const EXAMPLES = ["aaaab", "aabaaab", "ababaaababaa"];

/** @param {App} app */
export function explore(app) {
  const pattern = new Fields(app, patternChanged).pattern();
  const result = div("stack");
  const load = app.action({
    load: () => app.call("table", pattern.query()),
    show(tables) {
      pattern.showNote(tables.note);
      result.replaceChildren(new Board(app, tables).element);
    },
    failed: () => result.replaceChildren(),
  });

  function patternChanged() {
    address.set({ cell: null });
    load();
  }

  /** @param {string} example */
  function exampleButton(example) {
    return button(example, () => pattern.field.enter(example), { class: "chip" });
  }

  load();
  const examples = div("actions", app.say("web.try"), ...EXAMPLES.map(exampleButton));
  return [div("card fields", pattern.element, examples, pattern.note), app.alert, result];
}
