// A row of buttons, of which one at a time is pressed.

/** @import {Named} from "./types.js" */
import { button, div } from "./dom.js";

/** @template {Named} Tab */
export class Tabs {
  /**
   * @param {Tab[]} tabs
   * @param {(tab: Tab) => void} clicked
   * @param {string} [idPrefix] goes before a tab's id, to make its button's
   */
  constructor(tabs, clicked, idPrefix = "") {
    this.tabs = tabs;
    this.buttons = tabs.map((tab) => {
      return button(tab.name, () => clicked(tab), { id: idPrefix + tab.id });
    });
    this.element = div("actions", ...this.buttons);
  }

  /**
   * Returns the tab with that id, or else the first.
   * @param {string} id
   */
  find(id) {
    return this.tabs.find((tab) => tab.id === id) ?? this.tabs[0];
  }

  /** @param {Tab} pressed */
  press(pressed) {
    for (const [at, tab] of this.tabs.entries()) {
      this.buttons[at].setAttribute("aria-pressed", String(tab === pressed));
    }
  }
}
