// The Paper view: it makes an exam from a blueprint, or from one question of each kind that is
// ticked. Every edit previews the exam again.

/** @import {App} from "./app.js" */
/** @import {Named, Paper, Upload} from "./types.js" */
import * as address from "./address.js";
import { BlueprintEditor } from "./blueprint.js";
import { button, div, fieldset, html } from "./dom.js";
import { Fields } from "./fields.js";
import { bytesOf, dropZone, save } from "./files.js";
import { storage } from "./storage.js";
import { Tabs } from "./tabs.js";

const SEEDS = 1_000_000;

/** @param {App} app */
export function paper(app) {
  // The seed goes into the address at once, so that a link to this page gives the same paper.
  address.set({ seed: address.get("seed", randomSeed()) });
  return new PaperView(app).elements;
}

function randomSeed() {
  return String(Math.floor(Math.random() * SEEDS));
}

class PaperView {
  /** @type {Upload | null} */
  classList = null;

  /** @param {App} app */
  constructor(app) {
    this.app = app;
    this.refresh = app.action({
      load: () => this.loadPreview(),
      show: (made) => this.showPreview(made),
      failed: () => this.preview.hide(),
    });
    this.form = new PaperForm(app, this.refresh);
    this.blueprint = new BlueprintEditor(app, this.refresh);
    this.preview = new Preview(app);
    this.notes = html("p", { class: "rules", id: "notes", role: "status" });

    const card = div("card", this.form.element, this.actions(), this.notes);
    this.elements = [card, this.blueprint.element, app.alert, this.preview.element];
    this.refresh();
  }

  actions() {
    const { app, form } = this;
    const download = app.action({
      load: () => app.call("paper", { ...this.request(), format: form.format.value }),
      show: (made) => this.saveExam(made),
    });
    return div(
      "actions",
      button(app.say("web.download"), download, { class: "primary", id: "download" }),
      button(app.say("web.shuffle"), () => form.seed.enter(randomSeed())),
      dropZone("class-file", app.say("web.drop-class"), (file) => this.useClassList(file)),
    );
  }

  /** @param {Upload} file */
  useClassList(file) {
    this.classList = file;
    this.refresh();
  }

  request() {
    return { ...this.form.query(), blueprint: this.blueprint.text, class: this.classList };
  }

  async loadPreview() {
    this.blueprint.element.hidden = this.form.isByKinds();
    const { formats } = await this.blueprint.update();
    this.form.offerFormats(formats);
    this.form.hideUnused();
    return this.app.call("paper", this.request());
  }

  /** @param {Paper} made */
  showPreview(made) {
    const { notes = [] } = made;
    this.notes.textContent = [this.classList?.name ?? "", ...notes].join(" ");
    this.preview.show(made);
  }

  /** @param {Paper} made */
  saveExam({ zip = "", exam = "" }) {
    save(`kmpquiz-${this.form.seed.value}.zip`, bytesOf(zip));
    // The Mark view opens it next.
    storage.setJSON("exam", { name: "exam.yaml", data: exam });
  }
}

class PaperForm {
  hasFormats = false;

  /**
   * @param {App} app
   * @param {() => void} changed
   */
  constructor(app, changed) {
    const fields = new Fields(app, changed);
    const { kinds, conventions, difficulties } = app.setup;
    const variantLimits = { type: "number", min: 1, max: 100 };
    this.title = fields.input("title", app.say("web.title"), "", { maxlength: 100 });
    this.variants = fields.input("variants", app.say("web.variants"), "4", variantLimits);
    this.seed = fields.input("seed", app.say("web.seed"), "", { type: "number" });
    this.kinds = fields.checkboxes("kinds", kinds);

    // These say what the ticked kinds are to be like. A blueprint says that for itself.
    const [easy, medium, hard] = difficulties;
    this.convention = fields.select("convention", app.say("web.convention"), conventions);
    this.difficulty = fields.select("difficulty", app.say("web.difficulty"), [medium, easy, hard]);
    this.choices = fields.multipleChoice();

    // The format changes nothing in the preview.
    const forDownload = new Fields(app, () => {});
    const untilKnown = [{ id: "html", name: "html" }];
    this.format = forDownload.select("format", app.say("web.format"), untilKnown);

    this.element = div(
      "fields",
      ...[this.title, this.variants, this.seed, this.format].map(({ element }) => element),
      fieldset(app.say("web.kinds"), ...this.kinds.elements),
      ...this.kindDetails(),
    );
  }

  kindDetails() {
    return [this.convention.element, this.difficulty.element, this.choices.element];
  }

  /** Reports whether the ticked kinds make the exam, in place of the blueprint. */
  isByKinds() {
    return this.kinds.values().length > 0;
  }

  hideUnused() {
    for (const element of this.kindDetails()) element.hidden = !this.isByKinds();
  }

  /**
   * The formats come with the blueprint, as in kmpquiz.html only the teaching program knows them.
   * @param {string[]} formats
   */
  offerFormats(formats) {
    if (this.hasFormats) return;
    this.hasFormats = true;
    const linked = address.get("format");
    const options = formats.map((id) => html("option", { selected: id === linked }, id));
    this.format.control.replaceChildren(...options);
  }

  query() {
    return {
      title: this.title.value,
      variants: this.variants.integer,
      seed: this.seed.integer,
      kinds: this.kinds.values(),
      convention: this.convention.value,
      difficulty: this.difficulty.value,
      choices: this.choices.count(),
    };
  }
}

/** @typedef {Named & {id: "papers" | "key" | "solutions"}} Part */

/** A frame with a tab for each page of the exam. */
class Preview {
  /** @type {Paper} */
  pages = {};

  /** @param {App} app */
  constructor(app) {
    /** @type {Part[]} */
    const parts = [
      { id: "papers", name: app.say("web.papers") },
      { id: "key", name: app.say("web.key") },
      { id: "solutions", name: app.say("web.solutions") },
    ];
    this.tabs = new Tabs(parts, (part) => this.turnTo(part));
    this.frame = html("iframe", { title: app.say("web.preview"), sandbox: "allow-same-origin" });
    this.element = html("div", { class: "card", hidden: true }, this.tabs.element, this.frame);
  }

  /** @param {Paper} pages */
  show(pages) {
    this.pages = pages;
    this.element.hidden = false;
    this.turnTo(this.tabs.find(address.get("part")));
  }

  hide() {
    this.element.hidden = true;
  }

  /** @param {Part} part */
  turnTo(part) {
    address.set({ part: part.id });
    this.frame.srcdoc = this.pages[part.id] ?? "";
    this.tabs.press(part);
  }
}
