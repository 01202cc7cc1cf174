// What outlasts a reload. It is in sessionStorage, which is this tab's alone: any local file can read localStorage.
import { all, fromBase64 } from "./dom.js";
/** @import {Chosen} from "./engine.js" */
/** @import {Box, Draft, KeptScenario} from "./protocol.js" */

/** Another release may ask other questions. */
const prefix = `sponsorbook ${VERSION} `;

/**
 * @param {string} key
 * @returns {string | undefined}
 */
export function stored(key) {
  try {
    return sessionStorage.getItem(prefix + key) ?? undefined;
  } catch {
    return undefined;
  }
}

/**
 * @param {string} key
 * @param {string} [text] Left out to remove it.
 */
export function store(key, text) {
  try {
    sessionStorage.removeItem(prefix + key);
    if (text !== undefined) sessionStorage.setItem(prefix + key, text);
  } catch {
    // The browser allows no storage, or it is full. The page works on without it.
  }
}

/** A browser gives a tab about five million characters. */
const largestStored = 3_000_000;

/**
 * @param {string} key
 * @param {Chosen} file
 */
export function storeFile(key, file) {
  if (file.size > largestStored) return;
  let letters = "";
  for (const byte of file.bytes) letters += String.fromCharCode(byte);
  store(key, JSON.stringify({ ...file, bytes: btoa(letters) }));
}

/**
 * @param {string} key
 * @returns {Chosen | undefined}
 */
export function storedFile(key) {
  const file = JSON.parse(stored(key) ?? "null");
  return file ? { ...file, bytes: fromBase64(file.bytes) } : undefined;
}

/** Release 1.2.0 kept the answers in localStorage, for those who asked it to. */
const earlierKey = "sponsorbook answers";

/**
 * Those answers, in today's boxes. Their what-ifs were in the fund's units.
 * @returns {Draft | undefined}
 */
export function earlierDraft() {
  try {
    /** @type {{boxes: Box[], pasted: string, kept: KeptScenario[]}} */
    const was = JSON.parse(localStorage.getItem(earlierKey) ?? "{}").draft;
    const language = was.boxes[0]?.language ?? "en";
    const boxes = all(".box", HTMLElement).map(({ dataset }) => was.boxes[Number(dataset.was)] ?? { text: "", language });
    const units = boxes[all(".box", HTMLElement).findIndex(({ dataset }) => dataset.gives === "units")]?.text ?? "";
    const size = 1000 ** (["thousands", "millions", "billions"].indexOf(units) + 1);
    const kept = was.kept.map(({ name, moves }) => ({
      name,
      moves: { ...moves, dividend: moves.dividend * size, borrowing: moves.borrowing * size },
    }));
    return { boxes, pasted: { text: was.pasted, language }, kept, overwrite: [] };
  } catch {
    return undefined;
  }
}

export function removeEarlierDraft() {
  try {
    localStorage.removeItem(earlierKey);
  } catch {
    // A browser that refuses this has none to remove.
  }
}
