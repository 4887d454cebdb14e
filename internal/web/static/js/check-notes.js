// The Check view's tab for notes, pasted or dropped in. The engine finds the tables in them.

/** @import {App} from "./app.js" */
/** @import {Upload} from "./types.js" */
import { draw } from "./blocks.js";
import { div, form, html, labelled, liveCard, submitButton } from "./dom.js";
import { asUpload, dropZone } from "./files.js";

/** @param {App} app */
export function checkNotes(app) {
  const text = html("textarea", { rows: 9, spellcheck: "false", id: "notes" });
  const diagnosis = liveCard("diagnosis");
  /** @type {Upload} */
  let file;
  const proofread = app.action({
    load: () => app.call("proofread", { file }),
    show: ({ blocks }) => diagnosis.replaceChildren(...draw(blocks)),
    failed: () => diagnosis.replaceChildren(),
  });

  /** @param {Upload} chosen */
  function checkFile(chosen) {
    file = chosen;
    proofread();
  }

  async function checkText() {
    checkFile(await asUpload(app.say("web.notes"), new Blob([text.value])));
  }

  const zone = dropZone("notes-file", app.say("web.drop-notes"), checkFile);
  const actions = div("actions", submitButton(app.say("web.check")), zone);
  const field = labelled(app.say("web.paste-notes"), text);
  return [form(checkText, { class: "card" }, field, actions), app.alert, diagnosis];
}
