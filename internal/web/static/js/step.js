// The Step view. It plays a match, the building of a table, or the automaton, a step at a time;
// or it lets the learner slide the pattern.

/** @import {App} from "./app.js" */
/** @import {Lane} from "./lanes.js" */
import * as address from "./address.js";
import { automatonLane } from "./automaton.js";
import { div, fieldset } from "./dom.js";
import { Fields } from "./fields.js";
import { buildLane, matchLane } from "./lanes.js";
import { modes } from "./options.js";
import { Player } from "./player.js";
import { loadSlider } from "./slider.js";

/**
 * What is put on the stage, and how its pattern was read.
 * @typedef {{elements: HTMLElement[], note?: string}} Scene
 */

/** @param {App} app */
export function step(app) {
  const form = new StepForm(app, edited);
  const stage = div("stack");
  const load = app.action({
    load() {
      form.hideUnused();
      return loadScene(app, form);
    },
    show({ elements, note }) {
      form.pattern.showNote(note);
      stage.replaceChildren(...elements);
    },
    failed: () => stage.replaceChildren(),
  });

  function edited() {
    address.set({ step: null, starts: null });
    load();
  }

  load();
  return [form.element, app.alert, stage];
}

/**
 * @param {App} app
 * @param {StepForm} form
 * @returns {Promise<Scene>}
 */
async function loadScene(app, form) {
  const pattern = form.pattern.query();
  const text = form.text.value;
  const mode = form.mode.value;
  const methods = form.methods.values();

  /** @param {string} convention */
  async function loadMatch(convention) {
    const trace = await app.call("trace", { ...pattern, convention, text, mode });
    return matchLane(app, app.convention(convention), trace);
  }

  /** @param {string} convention */
  async function loadBuild(convention) {
    const build = await app.call("build", { ...pattern, convention });
    return buildLane(app, app.convention(convention), build);
  }

  switch (form.show.value) {
    case "slide":
      return loadSlider(app, { ...pattern, text, convention: form.convention.value, mode });
    case "automaton": {
      const automaton = await app.call("automaton", { ...pattern, text });
      return played(app, [automatonLane(app, automaton)]);
    }
    case "build": {
      const withTables = methods.filter((id) => id !== app.setup.naive.id);
      return played(app, await Promise.all(withTables.map(loadBuild)));
    }
    default:
      return played(app, await Promise.all(methods.map(loadMatch)));
  }
}

/**
 * @param {App} app
 * @param {Lane[]} lanes
 * @returns {Scene}
 */
function played(app, lanes) {
  const player = new Player(app, lanes);
  const elements = [player, ...lanes].map(({ element }) => element);
  return { elements, note: lanes[0]?.note };
}

class StepForm {
  /**
   * @param {App} app
   * @param {() => void} changed
   */
  constructor(app, changed) {
    const fields = new Fields(app, changed);
    const methods = [app.setup.naive, ...app.setup.conventions];
    this.pattern = fields.pattern();
    this.text = fields.input("text", app.say("web.text"), "abaabaabcabaabc");
    this.show = fields.select("show", app.say("web.show"), scenes(app));
    this.convention = fields.select("convention", app.say("web.convention"), defaultFirst(app));
    this.mode = fields.select("mode", app.say("web.mode"), modes(app));
    this.methods = fields.checkboxes("methods", methods, comparedAtFirst(app));
    this.compared = fieldset(app.say("web.methods"), ...this.methods.elements);

    const inOrder = [this.pattern, this.text, this.show, this.convention, this.mode];
    const labels = inOrder.map(({ element }) => element);
    this.element = div("card fields", ...labels, this.pattern.note, this.compared);
  }

  hideUnused() {
    const scene = this.show.value;
    const [naiveBox] = this.methods.elements;
    naiveBox.hidden = scene === "build";
    this.text.element.hidden = scene === "build";
    this.mode.element.hidden = scene === "build" || scene === "automaton";
    this.compared.hidden = scene === "slide" || scene === "automaton";
    this.convention.element.hidden = scene !== "slide";
  }
}

/**
 * The automaton comes first, and so is the default, for a book that teaches it.
 * @param {App} app
 */
function scenes(app) {
  const automaton = { id: "automaton", name: app.say("web.automaton") };
  const others = [
    { id: "match", name: app.say("web.matching") },
    { id: "build", name: app.say("web.building") },
    { id: "slide", name: app.say("web.sliding") },
  ];
  return app.setup.automaton ? [automaton, ...others] : [...others, automaton];
}

/**
 * Lists every method, with the book's convention first.
 * @param {App} app
 */
function defaultFirst(app) {
  const first = app.defaultConvention();
  const others = [...app.setup.conventions, app.setup.naive].filter((each) => each !== first);
  return [first, ...others];
}

/**
 * Returns the ids of naive matching and of the book's first two conventions.
 * @param {App} app
 */
function comparedAtFirst(app) {
  const { naive, own, conventions } = app.setup;
  const ids = own.length > 0 ? own : conventions.map(({ id }) => id);
  return [naive.id, ...ids.slice(0, 2)];
}
