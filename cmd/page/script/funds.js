// What the user has typed or dropped. Each fund keeps its own answers, so the example never mixes with them.
import { earlierDraft, removeEarlierDraft, store, stored, storedFile, storeFile } from "./storage.js";
/** @import {Chosen} from "./engine.js" */
/** @import {Box, Draft} from "./protocol.js" */

/**
 * @typedef {object} Fund
 * @property {number} id By which the browser's history and the engine know it. It is never 0.
 * @property {"own" | "example" | "files"} kind
 * @property {Chosen[]} files
 * @property {Draft} draft What the form shows of it.
 * @property {boolean} [edited] Whether the draft differs from its file.
 * @property {boolean} [unsaved] Whether something typed is in no download yet.
 * @property {boolean} [tried] Whether its answer has been asked for, after which blanks are errors too.
 * @property {boolean} [earlier] Whether its answers are those that release 1.2.0 kept.
 */

/**
 * @param {Box[]} [boxes]
 * @returns {Draft}
 */
export const draftOf = (boxes = []) => ({ boxes, pasted: { text: "", language: "" }, kept: [], overwrite: [] });

/** @param {Fund} fund */
const fileKey = (fund) => `workbook ${fund.id}`;

/**
 * Dropped files come back only if a workbook was being changed.
 * @returns {Fund[]}
 */
function restored() {
  /** @type {Fund[]} */
  const all = JSON.parse(stored("funds") ?? "[]");
  return all.flatMap((fund) => {
    const file = storedFile(fileKey(fund));
    if (fund.kind !== "files") return [fund];
    return file ? [{ ...fund, files: [file] }] : [];
  });
}

let funds = restored();
let lastId = Number(stored("last fund") ?? 0);

export function storeFunds() {
  const typed = funds.filter(({ kind, edited }) => kind !== "files" || edited);
  store("funds", JSON.stringify(typed.map((fund) => ({ ...fund, files: [] }))));
  store("last fund", String(lastId));
}

/** @param {number | undefined} id */
export const fundWith = (id) => funds.find((fund) => fund.id === id);

/**
 * @param {Fund["kind"]} kind
 * @param {Draft} draft
 * @param {Chosen[]} [files]
 */
export function addFund(kind, draft, files = []) {
  /** @type {Fund} */
  const fund = { id: ++lastId, kind, draft, files };
  funds.push(fund);
  storeFunds();
  return fund;
}

/** The one that is typed from nothing, if it has been begun. */
export const ownFund = () => funds.find(({ kind }) => kind === "own");

/** The dropped workbooks with changes that are in no download. */
export const unsavedWorkbooks = () => funds.filter(({ kind, unsaved }) => kind === "files" && unsaved);

export function beginOwnFund() {
  const earlier = earlierDraft();
  return Object.assign(addFund("own", earlier ?? draftOf()), { earlier: !!earlier, unsaved: !!earlier });
}

/** @param {Fund} fund */
export function changed(fund) {
  if (!fund.edited && fund.files[0]) storeFile(fileKey(fund), fund.files[0]);
  fund.edited = true;
  fund.unsaved = fund.kind !== "example";
  storeFunds();
}

/** @param {Fund} fund */
export function downloaded(fund) {
  if (fund.earlier) removeEarlierDraft();
  fund.unsaved = fund.earlier = false;
  storeFunds();
}

/** @param {Fund} fund */
export function forget(fund) {
  if (fund.earlier) removeEarlierDraft();
  store(fileKey(fund));
  funds = funds.filter((other) => other !== fund);
  storeFunds();
}

// Closing the tab loses what is in no download. A browser may or may not ask.
addEventListener("beforeunload", (event) => {
  if (funds.some((fund) => fund.unsaved)) event.preventDefault();
});
