// Shows one view at a time, and keeps the browser's history of them.
import { all, list, part, save } from "./dom.js";
import { connectFiles, notify, shared } from "./files.js";
import { connectForm, showForm, stepOf } from "./form.js";
import { addFund, beginOwnFund, changed, downloaded, draftOf, forget, fundWith, ownFund, unsavedWorkbooks } from "./funds.js";
import { connectResult, kindOf, showOutlook, showResult } from "./result.js";
import { connectTables, fitTables } from "./tables.js";
import { connectSliders, readySliders } from "./whatif.js";
import { ask, busy, cancel } from "./work.js";
/** @import {Chosen} from "./engine.js" */
/** @import {Fund} from "./funds.js" */
/** @import {DownloadKind, Request, Source} from "./protocol.js" */

/**
 * A place in the browser's history.
 * @typedef {object} Place
 * @property {"start" | "form" | "result"} view
 * @property {number} [fund]
 * @property {number} [step]
 * @property {number} [box]
 * @property {boolean} [simulate]
 * @property {boolean} [compare]
 */

/** @type {Place} */
const home = { view: "start" };

let here = home;
/**
 * The place whose answer is being worked out, if one is.
 * @type {Place | undefined}
 */
let coming;
/** Counts the moves, so that one which is overtaken changes nothing. */
let moves = 0;
/** The move that gave the answer on show, which names it for the engine, and what that answer rests on. */
let shown = { id: 0, shared, kept: 0 };

/**
 * @param {Fund} fund
 * @param {Place} place
 * @returns {Source}
 */
function sourceOf({ kind, files, draft, edited }, { simulate, compare }) {
  return { files, shared, draft: kind !== "files" || edited ? draft : undefined, simulate, compare };
}

/**
 * Asks about the answer on show. An engine that was stopped has forgotten it, and is told again.
 * @param {Request} request
 */
async function askOfShown(request) {
  const [reply, fund] = [await ask({ ...request, id: shown.id }), fundWith(here.fund)];
  return reply?.state === "forgotten" && fund ? ask({ ...request, id: shown.id, source: sourceOf(fund, here) }) : reply;
}

/**
 * Works out an answer and draws it. It gives the place to go to, which is the form if that has a fault.
 * @param {Fund} fund
 * @param {Place} place
 * @returns {Promise<Place | undefined>} Nothing if the work did not finish.
 */
async function answer(fund, place) {
  const id = moves;
  const reply = await busy(() => ask({ action: "show", id, source: sourceOf(fund, place) }));
  if (!reply) return undefined;
  if (reply.state === "unconfirmed") {
    if (!confirm(reply.told?.[0])) return { view: "form", fund: fund.id, step: here.step ?? 0 };
    fund.draft.overwrite.push(...(reply.formulas ?? []));
    changed(fund);
    return answer(fund, place);
  }
  if (reply.state === "faulty") {
    fund.tried = true;
    const box = reply.echoes?.findIndex(({ severity }) => severity === "error") ?? -1;
    return { view: "form", fund: fund.id, step: Math.max(0, stepOf(box)), box };
  }
  if (reply.boxes) fund.draft = draftOf(reply.boxes);
  shown = { id, shared, kept: fund.draft.kept.length };
  showResult(reply);
  if (reply.sliders) readySliders(reply.sliders, fund.draft.kept, here.view !== "result" || here.fund !== fund.id);
  return place;
}

/** Whether the answer on show rests on other files or scenarios than the page now lists. */
const isOutdated = () =>
  here.view === "result" && (shown.shared !== shared || shown.kept !== fundWith(here.fund)?.draft.kept.length);

/**
 * Goes to a place. An answer is worked out first, so that a cancelled one leaves the page where it was.
 * @param {Place} wanted
 * @param {boolean} [isNew] False for a place that the history has already.
 */
async function go(wanted, isNew = true) {
  cancel();
  const [move, fund] = [++moves, fundWith(wanted.fund)];
  coming = wanted;
  const place = !fund ? home : wanted.view === "result" ? await answer(fund, wanted) : wanted;
  if (move !== moves) return;
  coming = undefined;
  const abandoned = !place && isOutdated();
  part("abandoned").hidden = !abandoned;
  if (place) arrive(place, fund, isNew);
  else if (abandoned) arrive(home, undefined, true);
}

/**
 * @param {Place} place
 * @param {Fund | undefined} fund
 * @param {boolean} isNew
 */
function arrive(place, fund, isNew) {
  const elsewhere = place.view !== here.view || place.fund !== here.fund || place.step !== here.step;
  const moved = elsewhere || (isNew && place.view === "result");
  here = place;
  if (isNew && moved) history.pushState(place, "");
  else history.replaceState(place, "");
  for (const view of ["start", "form", "result"]) part(view).hidden = view !== place.view;
  part("is-example").hidden = fund?.kind !== "example";
  fitTables();
  if (moved) scrollTo(0, 0);
  if (fund && place.view === "form") showForm(fund, place.step ?? 0, moved, place.box);
  else if (moved) part(place.view === "start" ? "start-title" : "result").focus({ preventScroll: true });
}

/** Works the place out again, after something that it rests on has changed. */
export const again = () => go({ ...(coming ?? here), box: undefined }, !!coming && coming.fund !== here.fund);

/** @param {DownloadKind} kind */
async function download(kind) {
  const [reply, fund] = [await busy(() => askOfShown({ action: "download", kind })), fundWith(here.fund)];
  if (!reply) return;
  part("problem").innerHTML = reply.html;
  if (reply.told) list("told", reply.told);
  if (reply.data) save(reply.name, reply.data);
  if (reply.data && kind === "workbook" && fund) downloaded(fund);
}

/** Leaves the fund on show for good. The form is emptied too, unless it holds other work that is not saved. */
function anotherFund() {
  const [fund, own] = [fundWith(here.fund), ownFund()];
  if (fund?.unsaved && !confirm(part("really-leave").textContent ?? "")) return;
  if (fund) forget(fund);
  if (own && !own.unsaved) forget(own);
  notify();
  void go(home);
}

function clearForm() {
  const own = ownFund();
  if (!own || !confirm(part("really-clear").textContent ?? "")) return;
  forget(own);
  void go({ view: "form", fund: beginOwnFund().id, step: 0 }, false);
}

/** @param {Fund} fund */
const showFund = (fund) => void go({ view: "result", fund: fund.id });

/**
 * No button leads back to an earlier workbook, so its unsaved changes are given up only after asking.
 * @param {Chosen[]} returns
 */
function showDropped(returns) {
  const unsaved = unsavedWorkbooks();
  if (unsaved.length > 0 && !confirm(part("really-leave").textContent ?? "")) return;
  unsaved.forEach(forget);
  showFund(addFund("files", draftOf(), returns));
}

/**
 * @param {number} step
 * @param {number} [box]
 */
const toForm = (step, box) => void go({ view: "form", fund: here.fund, step, box });

function connectButtons() {
  part("begin").onclick = () => {
    notify();
    void go({ view: "form", fund: (ownFund() ?? beginOwnFund()).id, step: 0 });
  };
  part("example").onclick = async () => {
    notify();
    const reply = await busy(() => ask({ action: "example" }));
    if (reply?.boxes) showFund(addFund("example", draftOf(reply.boxes)));
  };
  part("form").onsubmit = (event) => {
    event.preventDefault();
    void go({ view: "result", fund: here.fund });
  };
  part("next").onclick = () => toForm((here.step ?? 0) + 1);
  part("edit").onclick = () => toForm(0);
  all("[data-step]", HTMLElement).forEach((button, step) => (button.onclick = () => toForm(step)));
  part("brief").onclick = ({ target }) => {
    const box = target instanceof HTMLElement ? target.dataset.box : undefined;
    if (box) toForm(stepOf(Number(box)), Number(box));
  };
  part("simulate").onclick = async () => {
    await go({ ...here, simulate: true });
    showOutlook();
  };
  part("compare").onclick = () => go({ ...here, compare: true });
  part("home").onclick = anotherFund;
  part("clear").onclick = clearForm;
  part("template").onclick = () => download("template");
  part("register").onclick = () => download("register");
  for (const button of all("[data-download]", HTMLElement)) button.onclick = () => download(kindOf(button));
  for (const button of all(".back", HTMLElement)) button.onclick = () => history.back();
}

export function connectApp() {
  connectForm();
  connectResult();
  connectTables();
  connectFiles(showDropped, again);
  connectButtons();
  connectSliders(
    (moves) => askOfShown({ action: "whatif", moves }),
    async (kept) => {
      const fund = fundWith(here.fund);
      if (!fund) return;
      fund.draft.kept = kept;
      changed(fund);
      await again();
    },
  );
  addEventListener("popstate", ({ state }) => void go(state ?? home, false));
  // After a reload, the history still has the place. The start is shown until its answer is ready.
  const reloaded = history.state;
  arrive(home, undefined, false);
  if (reloaded) void go(reloaded, false);
}
