// Asks the engine in the page's language, and shows the bar and its Cancel button while long work lasts.
import { find, part } from "./dom.js";
import { Cancelled } from "./engine.js";
import { language } from "./language.js";
/** @import {Engine} from "./engine.js" */
/** @import {Request} from "./protocol.js" */

const progress = find("progress", HTMLProgressElement);

/** @type {Engine} */
let engine;
/** The pieces of work that have been neither finished nor cancelled. */
const inHand = new Set();

/**
 * Gives nothing if the request was cancelled or the engine stopped.
 * @param {Request} request
 */
export async function ask(request) {
  try {
    return await engine.ask({ ...request, language: language() }, (done) => (progress.value = done));
  } catch (error) {
    if (!(error instanceof Cancelled)) part("stopped").hidden = !part("damaged").hidden;
    return undefined;
  }
}

/**
 * Gives nothing if the work was cancelled.
 * @template T
 * @param {() => Promise<T>} work
 */
export async function busy(work) {
  inHand.add(work);
  progress.removeAttribute("value");
  part("stopped").hidden = true;
  part("busy").hidden = false;
  const result = await work();
  if (!inHand.delete(work)) return undefined;
  part("busy").hidden = inHand.size === 0;
  return result;
}

export function cancel() {
  if (inHand.size === 0) return;
  inHand.clear();
  part("busy").hidden = true;
  engine.cancel();
}

/** @param {Engine} started */
export function connectWork(started) {
  engine = started;
  part("cancel").onclick = cancel;
}
