// Runs the teaching program beside the page, which a large exam would otherwise freeze.
// The first message holds the programs. Each later one is a call, with a port for its answer.

/** @import {Answer, Engine} from "./engine.js" */
import { startTeaching } from "./engine.js";

/** @typedef {{learning: string, teaching: string}} Programs */
/** @typedef {Parameters<Engine>} Call */

const STATUS_FAILED = 500;

/** @type {Promise<Engine>} */
let started;

/** @param {MessageEvent<Programs | Call>} event */
onmessage = async ({ data, ports }) => {
  if (Array.isArray(data)) {
    ports[0].postMessage(await answer(data));
  } else {
    started = startTeaching(data.learning, data.teaching);
  }
};

/**
 * @param {Call} call
 * @returns {Promise<Answer>}
 */
async function answer(call) {
  try {
    const engine = await started;
    return engine(...call);
  } catch (error) {
    return { status: STATUS_FAILED, body: JSON.stringify({ error: String(error) }) };
  }
}
