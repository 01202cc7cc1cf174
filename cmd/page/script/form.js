// The form. The engine reads what is typed, and says how it understood each box.
import { all, find, latestOnly, list, part } from "./dom.js";
import { changed, storeFunds } from "./funds.js";
import { language } from "./language.js";
import { suggested } from "./locale.js";
import { ask } from "./work.js";
/** @import {Fund} from "./funds.js" */
/** @import {Box, Draft, Reply} from "./protocol.js" */

const boxes = all(".box", HTMLElement).filter((e) => e instanceof HTMLInputElement || e instanceof HTMLSelectElement);
const pasted = find("pasted", HTMLTextAreaElement);
const everyBox = [...boxes, pasted];
const steps = all(".step", HTMLElement);

/**
 * The fund whose answers are in the boxes.
 * @type {Fund | undefined}
 */
let fund;

/** @param {number} box */
export const stepOf = (box) => steps.findIndex((step) => step.contains(everyBox[box] ?? null));

/**
 * @param {Fund} shown
 * @param {number} step
 * @param {boolean} arrived False if the step was on show already, so that the focus stays where it is.
 * @param {number} [box] One to go to.
 */
export function showForm(shown, step, arrived, box) {
  if (shown !== fund) showEchoes({});
  fund = shown;
  fillIn(fund);
  keepAnswers(fund.draft);
  storeFunds();
  steps.forEach((element, k) => (element.hidden = k !== step));
  all("[data-step]", HTMLElement).forEach((button, k) => (button.ariaCurrent = k === step ? "step" : null));
  part("next").hidden = step === steps.length - 1;
  part("own-only").hidden = fund.kind !== "own";
  (everyBox[box ?? -1] ?? (arrived ? steps[step]?.querySelector("h2") : null))?.focus();
  void refresh();
}

/** @param {Fund} shown */
function fillIn({ draft, kind }) {
  const suggestions = new Map(Object.entries(suggested() ?? {}));
  boxes.forEach((element, k) => {
    const text = draft.boxes[k]?.text ?? suggestions.get(element.dataset.gives ?? "");
    if (element instanceof HTMLInputElement) {
      element.value = text ?? "";
      return;
    }
    if (text && ![...element.options].some(({ value }) => value === text)) element.add(new Option(text));
    element.value = text ?? element.options[0]?.value ?? "";
    if (element.selectedIndex < 0) element.selectedIndex = 0;
    element.disabled = kind === "files" && "locks" in element.dataset;
  });
  pasted.value = draft.pasted.text;
}

/**
 * A text keeps the language that it was begun in, until the engine has restated it.
 * @param {Box | undefined} before
 * @param {string} text
 * @returns {Box}
 */
const typed = (before, text) => ({ text, language: before?.text ? before.language : language() });

/** @param {Draft} draft */
function keepAnswers(draft) {
  draft.boxes = boxes.map(({ value }, k) => typed(draft.boxes[k], value));
  draft.pasted = typed(draft.pasted, pasted.value);
}

/**
 * Rewrites the boxes in the page's language. One that has changed since it was sent waits for the next reply.
 * @param {Draft} draft
 * @param {Box[]} sent
 * @param {Box[]} restated
 */
function restate(draft, sent, restated) {
  boxes.forEach((element, k) => {
    const box = restated[k];
    if (!box || element.value !== sent[k]?.text) return;
    draft.boxes[k] = box;
    if (element.value !== box.text) element.value = box.text;
  });
  storeFunds();
}

const refresh = latestOnly(async () => {
  if (!fund) return;
  const [asked, draft] = [fund, structuredClone(fund.draft)];
  const id = asked.files.length > 0 ? asked.id : 0;
  let reply = await ask({ action: "read", id, source: { files: [], draft } });
  if (reply?.state === "forgotten") reply = await ask({ action: "read", id, source: { files: asked.files, draft } });
  if (!reply || asked !== fund) return;
  if (reply.boxes) restate(asked.draft, draft.boxes, reply.boxes);
  if (reply.pasted && pasted.value === draft.pasted.text) {
    asked.draft.pasted = reply.pasted;
    if (pasted.value !== reply.pasted.text) pasted.value = reply.pasted.text;
    storeFunds();
  }
  showEchoes(reply);
});

/** @param {Partial<Reply>} reply */
function showEchoes({ echoes = [], html = "", told }) {
  everyBox.forEach((box, k) => {
    const echo = echoes[k];
    // Until the answer is asked for, a blank is no fault, and nor is a figure that is still being typed.
    const typing = box !== pasted && box.matches(":focus");
    const shown = !fund?.tried && echo?.severity === "error" && (echo.missing || typing) ? undefined : echo;
    Object.assign(part(`${box.id}-echo`), { textContent: shown?.text ?? "", className: `echo ${shown?.severity ?? ""}` });
    box.parentElement?.toggleAttribute("hidden", (echo?.hidden ?? false) && !typing);
    box.ariaInvalid = String(shown?.severity === "error");
  });
  part("understood").innerHTML = html;
  list("elsewhere", told);
}

/**
 * A box keeps only one line, so two pasted cells would run together as one figure. They are kept apart instead.
 * @param {ClipboardEvent} event
 */
function pasteIntoBox(event) {
  const cells = (event.clipboardData?.getData("text") ?? "").split(/[\t\r\n]+/).filter((cell) => cell.trim());
  if (cells.length < 2 || !(event.target instanceof HTMLInputElement)) return;
  event.preventDefault();
  event.target.value = cells.join(" | ");
  event.target.dispatchEvent(new Event("input", { bubbles: true }));
}

export function connectForm() {
  const form = part("form");
  // Pensions that replace all the others are in the page's language.
  pasted.onbeforeinput = () => {
    if (fund && pasted.selectionEnd - pasted.selectionStart === pasted.value.length) fund.draft.pasted.text = "";
  };
  form.oninput = () => {
    if (!fund) return;
    keepAnswers(fund.draft);
    changed(fund);
    void refresh();
  };
  form.onpaste = pasteIntoBox;
  // The wait keeps a message from moving a button that is being pressed.
  form.addEventListener("focusout", () => setTimeout(() => form.hidden || refresh(), 250));
}
