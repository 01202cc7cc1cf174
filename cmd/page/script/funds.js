// What the user has typed or dropped. Each fund keeps its own answers, so the example never mixes with them.
/** @import {Chosen} from "./engine.js" */
/** @import {Draft} from "./protocol.js" */

/**
 * @typedef {object} Fund
 * @property {"own" | "example" | "files"} kind
 * @property {Chosen[]} files
 * @property {Draft} [draft] What the form shows of it.
 * @property {boolean} [edited] Whether the draft differs from its file.
 * @property {boolean} [unsaved] Whether something typed is in no download yet.
 * @property {boolean} [tried] Whether its answer has been asked for, after which blanks are errors too.
 */

const storageKey = "sponsorbook answers";

/** @returns {Draft} */
export const blankDraft = () => ({ boxes: [], pasted: "", kept: [] });

/** @returns {Draft | undefined} */
function remembered() {
  try {
    const { version, draft } = JSON.parse(localStorage.getItem(storageKey) ?? "{}");
    // Another release may ask other questions.
    return version === VERSION ? draft : undefined;
  } catch {
    return undefined;
  }
}

const earlier = remembered();

/** @type {Fund} */
export const own = { kind: "own", files: [], draft: earlier ?? blankDraft() };

/** The browser's history refers to a fund by its place here. */
export const funds = [own];

export let remembers = earlier !== undefined;

/**
 * Stores the user's own answers, or removes them. It is false if the browser allows neither.
 * @param {boolean} wanted
 */
export function remember(wanted) {
  try {
    if (wanted) localStorage.setItem(storageKey, JSON.stringify({ version: VERSION, draft: own.draft }));
    else if (remembers) localStorage.removeItem(storageKey);
    remembers = wanted;
  } catch {
    remembers = false;
  }
  return remembers;
}

/** @param {Fund} fund */
export function changed(fund) {
  fund.edited = true;
  fund.unsaved = fund.kind !== "example";
  if (fund === own && remembers) remember(true);
}

addEventListener("beforeunload", (event) => {
  if (funds.some((fund) => fund.unsaved && !(fund === own && remembers))) event.preventDefault();
});
