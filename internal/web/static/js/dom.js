// Makes elements. A string among their children becomes text and never markup, so a pattern or
// a student's name may hold anything.

/** @import {Named} from "./types.js" */

/** @typedef {Node | string} Child */

/**
 * An attribute that is true is set to "". One that is false or undefined is left out.
 * @typedef {Record<string, string | number | boolean | undefined>} Attributes
 */

/**
 * @param {Element} element
 * @param {Attributes} attributes
 */
export function setAttributes(element, attributes) {
  for (const [name, value] of Object.entries(attributes)) {
    if (value === undefined || value === false) continue;
    element.setAttribute(name, value === true ? "" : String(value));
  }
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Attributes} [attributes]
 * @param {Child[]} children
 */
export function html(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  setAttributes(element, attributes);
  element.append(...children);
  return element;
}

/**
 * @param {keyof SVGElementTagNameMap} tag
 * @param {Attributes} attributes
 * @param {Child[]} children
 * @returns {SVGElement}
 */
export function svg(tag, attributes, ...children) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  setAttributes(element, attributes);
  element.append(...children);
  return element;
}

/**
 * @param {string} classes
 * @param {Child[]} children
 */
export function div(classes, ...children) {
  return html("div", { class: classes }, ...children);
}

/**
 * A card that screen readers read out when it changes. It is hidden while it is empty.
 * @param {string} id
 */
export function liveCard(id) {
  return html("div", { class: "card", id, "aria-live": "polite" });
}

/**
 * @param {string} label
 * @param {() => void} act
 * @param {Attributes} [attributes]
 */
export function button(label, act, attributes = {}) {
  const element = html("button", { type: "button", ...attributes }, label);
  element.addEventListener("click", () => act());
  return element;
}

/**
 * The main button of a form.
 * @param {string} label
 */
export function submitButton(label) {
  return html("button", { class: "primary" }, label);
}

/**
 * A form that acts in place of being sent.
 * @param {() => void} act
 * @param {Attributes} attributes
 * @param {Child[]} children
 */
export function form(act, attributes, ...children) {
  const element = html("form", attributes, ...children);
  element.addEventListener("submit", (event) => {
    event.preventDefault();
    act();
  });
  return element;
}

/**
 * @param {Named[]} options
 * @param {Attributes} [attributes]
 */
export function select(options, attributes = {}) {
  const items = options.map(({ id, name }) => html("option", { value: id }, name));
  return html("select", attributes, ...items);
}

/**
 * A control under its label.
 * @param {string} label
 * @param {HTMLElement} control
 * @param {"" | "wide" | "narrow" | "blank"} [width] as controls.css has them
 */
export function labelled(label, control, width = "") {
  const classes = width ? `field ${width}` : "field";
  return html("label", { class: classes }, html("span", {}, label), control);
}

/**
 * @param {string} legend
 * @param {Child[]} children
 */
export function fieldset(legend, ...children) {
  return html("fieldset", {}, html("legend", {}, legend), ...children);
}
