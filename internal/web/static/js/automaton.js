// The lane in which the automaton reads a text: its diagram, and the state under each letter read.

/** @import {App} from "./app.js" */
/** @import {Lane} from "./lanes.js" */
/** @import {Automaton} from "./types.js" */
import { draw } from "./blocks.js";
import { Diagram } from "./diagram.js";
import { div, html } from "./dom.js";
import { centreOn, paintComparison, strip, stripFrame, valueStrip } from "./strips.js";

/**
 * @param {App} app
 * @param {Automaton} automaton
 * @returns {Lane}
 */
export function automatonLane(app, automaton) {
  const { steps, note } = automaton;
  const diagram = new Diagram(automaton, app.say("web.diagram"));
  const text = strip(automaton.text);
  const states = valueStrip(automaton.text.map(() => ""));
  const tape = stripFrame(text, states);
  const fact = html("span", { class: "fact" });
  const said = html("p", { class: "said", "aria-live": "polite" });
  const element = html(
    "section",
    { class: "card lane" },
    div("lane-head", html("h2", {}, app.say("web.automaton")), fact),
    diagram.element,
    html("p", { class: "rules" }, app.say("web.diagram")),
    tape,
    said,
    ...draw(automaton.blocks),
  );

  /** @param {number} n how many letters have been read */
  function show(n) {
    const step = steps.at(n - 1); // an empty text has none
    const state = step?.to ?? 0;
    diagram.show(step);
    fact.textContent = app.say("web.state", state);
    said.textContent = step?.said ?? "";
    if (!step) return;

    // The state is the number of letters that match.
    paintComparison(text, { matchedFrom: n - state, compared: n - 1, equal: state > step.from });
    for (const [i, tile] of [...states.children].entries()) {
      tile.textContent = i < n ? String(steps[i].to) : "";
    }
    centreOn(tape, text.children[n - 1]);
  }

  return { element, steps: steps.length, show, note };
}
