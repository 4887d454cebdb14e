// The automaton as a row of states. The letter that goes on with the pattern is a straight arrow,
// and any other an arc that goes back. For ab:
//
//               a    a
//              ,-. ,----.
//              v | v    |
//     (0)--a-->( 1 )-b->((2))
//
// Arcs to odd states are drawn above the row and those to even ones below it, so that fewer cross.
// Lengths are in pixels, with y = 0 along the row and y growing downwards.

/** @import {Automaton, Transition} from "./types.js" */
import { html, svg } from "./dom.js";

/** @typedef {{x: number, y: number}} Point */

/**
 * A cubic Bézier curve: its start, its two control points, and its end.
 * @typedef {[Point, Point, Point, Point]} Curve
 */

const STATE_SPACING = 84;
const RADIUS = 17;

/** A triangle with its tip at the origin, pointing right. */
const ARROW_HEAD = "M0 0L-9 -4V4Z";

export class Diagram {
  /**
   * @param {Automaton} automaton
   * @param {string} label for a screen reader
   */
  constructor(automaton, label) {
    const last = automaton.pattern.length;
    this.arrows = arrowsOf(automaton);
    this.states = Array.from({ length: last + 1 }, (_, state) => circle(state, state === last));

    // A curve rises three quarters of the way to its control points, and its letter needs room.
    const reach = Math.round(riseOf(last) * 0.75) + 20;
    const width = this.states.length * STATE_SPACING;
    const height = 2 * reach;
    const size = { width, height, viewBox: `0 ${-reach} ${width} ${height}` };
    const picture = svg("svg", { class: "diagram", ...size, role: "img", "aria-label": label });
    picture.append(...this.arrows.values(), ...this.states);
    this.element = html("div", { class: "scroll", tabindex: 0 }, picture);
  }

  /** @param {Transition | undefined} taken with none, the automaton is in state 0 */
  show(taken) {
    const current = taken?.to ?? 0;
    const takenKey = taken && keyOf(taken);
    for (const [key, element] of this.arrows) {
      element.classList.toggle("taken", key === takenKey);
    }
    for (const [state, element] of this.states.entries()) {
      element.classList.toggle("current", state === current);
    }
    this.element.scrollLeft = centreOf(current) - this.element.clientWidth / 2;
  }
}

/** @param {Transition} transition */
function keyOf({ from, letter }) {
  return `${from} ${letter}`;
}

/**
 * Returns the arrows by key. One to state 0 is "implied", and shows only while it is taken.
 * @param {Automaton} automaton
 */
function arrowsOf({ edges, steps }) {
  const arrows = new Map(edges.map((edge) => [keyOf(edge), arrow(edge)]));
  for (const step of steps) {
    if (arrows.has(keyOf(step))) continue;
    const implied = arrow(step);
    implied.classList.add("implied");
    arrows.set(keyOf(step), implied);
  }
  return arrows;
}

/** @param {number} state */
function centreOf(state) {
  return STATE_SPACING / 2 + state * STATE_SPACING;
}

/**
 * @param {number} state
 * @param {boolean} isLast which is drawn with a second ring
 */
function circle(state, isLast) {
  const x = centreOf(state);
  const group = svg("g", { class: "state" }, svg("circle", { cx: x, cy: 0, r: RADIUS }));
  if (isLast) group.append(svg("circle", { class: "last", cx: x, cy: 0, r: RADIUS - 4 }));
  group.append(svg("text", { x, y: 0 }, String(state)));
  return group;
}

/** @param {Transition} transition */
function arrow({ from, to, letter }) {
  if (to > from) return straightArrow(from, to, letter);
  const side = to % 2 === 0 ? 1 : -1;
  return curvedArrow(to === from ? loop(to, side) : arc(from, to, side), letter);
}

/**
 * @param {number} from
 * @param {number} to
 * @param {string} letter
 */
function straightArrow(from, to, letter) {
  const start = centreOf(from) + RADIUS;
  const end = centreOf(to) - RADIUS;
  const line = svg("path", { d: `M${start} 0H${end - 4}` }); // it stops short, within its head
  const label = svg("text", { x: (start + end) / 2, y: -12 }, letter);
  return svg("g", {}, line, arrowHead({ x: end, y: 0 }, 0), label);
}

/**
 * @param {Curve} curve
 * @param {string} letter
 */
function curvedArrow(curve, letter) {
  const [start, ...rest] = curve.map(({ x, y }) => `${x} ${y}`);
  const line = svg("path", { d: `M${start}C${rest.join(" ")}` });
  const [, , control, end] = curve;
  const degrees = (Math.atan2(end.y - control.y, end.x - control.x) * 180) / Math.PI;
  return svg("g", {}, line, arrowHead(end, degrees), svg("text", middleOf(curve), letter));
}

/**
 * @param {Point} tip
 * @param {number} degrees clockwise, from pointing right
 */
function arrowHead({ x, y }, degrees) {
  const transform = `translate(${x} ${y}) rotate(${degrees})`;
  return svg("path", { class: "head", d: ARROW_HEAD, transform });
}

/** @param {Curve} curve */
function middleOf([start, first, second, end]) {
  return {
    x: (start.x + 3 * first.x + 3 * second.x + end.x) / 8,
    y: (start.y + 3 * first.y + 3 * second.y + end.y) / 8,
  };
}

// The numbers below were chosen by eye.

/**
 * Returns how far from the row an arc's control points are. A longer arc must clear the shorter
 * ones, but its height grows ever more slowly, so that a long pattern still fits the screen.
 * @param {number} span in states
 */
function riseOf(span) {
  return 34 + 20 * Math.sqrt(span) + Math.min(span, 12) * 5;
}

/**
 * @param {number} from
 * @param {number} to
 * @param {number} side 1 below the row, and -1 above it
 * @returns {Curve}
 */
function arc(from, to, side) {
  const rise = riseOf(from - to) * side;
  return [
    { x: centreOf(from) - 9, y: side * (RADIUS - 2) },
    { x: centreOf(from) - 24, y: rise },
    { x: centreOf(to) + 34, y: rise },
    { x: centreOf(to) + 12, y: side * (RADIUS - 3) },
  ];
}

/**
 * @param {number} state
 * @param {number} side 1 below the row, and -1 above it
 * @returns {Curve}
 */
function loop(state, side) {
  const x = centreOf(state);
  const rise = riseOf(0) * side * 1.6;
  return [
    { x: x + 6, y: side * (RADIUS - 2) },
    { x: x + 26, y: rise },
    { x: x - 26, y: rise },
    { x: x - 6, y: side * (RADIUS - 3) },
  ];
}
