// The Mark view. The teacher opens an exam, and then drops in an answer sheet or types the scripts.
// The engine keeps nothing, so every request carries the exam, the answers and the rulings.

/** @import {App} from "./app.js" */
/** @import {Exam, Marked, Score, Upload} from "./types.js" */
/** @import {Ruling} from "./work.js" */
import { draw } from "./blocks.js";
import { button, div, html } from "./dom.js";
import { bytesOf, dropZone, save } from "./files.js";
import { row, td } from "./grid.js";
import { Review } from "./review.js";
import { ScriptEntry } from "./scripts.js";
import { storage } from "./storage.js";
import { Work } from "./work.js";

/** @param {App} app */
export function mark(app) {
  const body = div("stack");
  /** The exam that was opened or downloaded last. */
  let file = storage.getJSON("exam", { name: "", data: "" });
  const open = app.action({
    load: () => app.call("exam", { exam: file }),
    show(exam) {
      storage.setJSON("exam", file);
      body.replaceChildren(...new Marking(app, file, exam).elements);
    },
  });

  /** @param {Upload} chosen */
  function openFile(chosen) {
    file = chosen;
    open();
  }

  if (file.data) open();
  return [div("card", dropZone("exam-file", app.say("web.drop-exam"), openFile)), app.alert, body];
}

/** The view of one open exam. */
class Marking {
  /**
   * @param {App} app
   * @param {Upload} file
   * @param {Exam} exam what the file holds
   */
  constructor(app, file, exam) {
    this.app = app;
    this.exam = exam;
    this.work = new Work(file);
    this.review = new Review(app, exam, (cell, ruling) => this.rule(cell, ruling));
    this.warning = html("p", { class: "alert" });
    this.results = html("div", { class: "stack", id: "results" });
    this.grade = app.action({
      load: () => app.call("mark", this.work.request()),
      show: (marked) => this.showResults(marked),
      failed: () => this.results.replaceChildren(),
    });
    this.elements = [this.warning, this.sheetCard(), this.entryCard(), this.results];

    this.saveWork(); // to learn at once whether the browser refuses
    if (this.work.sheet) this.grade();
  }

  sheetCard() {
    const { app, exam } = this;
    const title = app.say("web.exam-is", exam.title, exam.variants.length);
    const zone = dropZone("sheet-file", app.say("web.drop-sheet"), (sheet) => this.use(sheet));
    return div("card", html("h2", { id: "exam-title" }, title), zone);
  }

  entryCard() {
    const { app } = this;
    const entry = new ScriptEntry(app, this.exam, this.work.scripts, () => this.scriptsChanged());
    const markScripts = () => this.use(null);
    const actions = div(
      "actions",
      button(app.say("web.mark-entries"), markScripts, { class: "primary", id: "mark-entries" }),
      this.downloadButton("answers.xlsx", app.say("web.save-sheet"), { sheet: null }),
    );
    return div("card", html("h2", {}, app.say("web.entry")), entry.element, actions);
  }

  /**
   * @param {string} name of the file, which tells the engine what to make
   * @param {string} label
   * @param {{sheet?: null}} [changes] to the request
   */
  downloadButton(name, label, changes = {}) {
    const download = this.app.action({
      load: () => this.app.call("mark", { ...this.work.request(), ...changes, download: name }),
      show: ({ file = "" }) => save(name, bytesOf(file)),
    });
    return button(label, download, { "data-file": name });
  }

  saveWork() {
    this.work.save();
    this.warning.textContent = storage.isRefused ? this.app.say("web.storage-refused") : "";
  }

  scriptsChanged() {
    this.work.dropStaleRulings();
    this.saveWork();
    this.results.replaceChildren();
  }

  /** @param {Upload | null} sheet null for the scripts that were typed in */
  use(sheet) {
    this.work.sheet = sheet;
    this.saveWork();
    this.grade();
  }

  /**
   * @param {string} cell
   * @param {Ruling | null} ruling null to take it back
   */
  rule(cell, ruling) {
    this.work.rule(cell, ruling);
    this.saveWork();
    this.grade();
  }

  /** @param {Marked} marked */
  showResults(marked) {
    const review = this.review.card(marked.review, this.work.rulings());
    this.results.replaceChildren(this.unfinishedAlert(), review, this.reportCard(marked));
    this.results.scrollIntoView({ block: "nearest" });
  }

  unfinishedAlert() {
    const alert = html("p", { class: "alert" });
    const names = this.work.unfinishedScripts().map(({ student, name }) => student || name);
    if (names.length > 0) alert.append(this.app.say("web.unfinished", names.join(" ")));
    return alert;
  }

  /** @param {Marked} marked */
  reportCard({ students, blocks }) {
    const { app } = this;
    const downloads = div(
      "actions",
      this.downloadButton("report.xlsx", app.say("web.save-report", "Excel")),
      this.downloadButton("report.html", app.say("web.save-report", "HTML")),
    );
    const heading = html("h2", {}, app.say("web.scores"));
    const rows = students.map((score) => this.scoreRow(score));
    const scores = div("scroll", html("table", { class: "table", id: "scores" }, ...rows));
    const summary = draw(blocks);
    return html("div", { class: "card", id: "report" }, downloads, ...summary, heading, scores);
  }

  /** @param {Score} score */
  scoreRow({ student, name = "", variant, score, max, review, absent }) {
    const points = absent ? "–" : `${score} / ${max}`;
    const remark = review.length > 0 ? this.app.say("web.in-review") : "";
    return row(student, [td(name), td(variant), td(points), td(remark)]);
  }
}
