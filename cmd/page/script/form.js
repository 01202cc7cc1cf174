// The form. The engine reads what is typed, and says how it understood each box.
import { all, find, latestOnly, list, part } from "./dom.js";
import { blankDraft, changed, funds, own, remember, remembers } from "./funds.js";
import { language } from "./language.js";
/** @import {Fund} from "./funds.js" */
/** @import {Reply, Request} from "./protocol.js" */

const boxes = all(".box", HTMLElement).filter((e) => e instanceof HTMLInputElement || e instanceof HTMLSelectElement);
const pasted = find("pasted", HTMLTextAreaElement);
const everyBox = [...boxes, pasted];
const steps = all(".step", HTMLElement);
const keeps = find("remember", HTMLInputElement);

/** The fund whose answers are in the boxes. */
let fund = own;
let refresh = async () => {};

/** @param {number} box */
export const stepOf = (box) => steps.findIndex((step) => step.contains(everyBox[box] ?? null));

/**
 * @param {Fund} shown
 * @param {number} step
 * @param {number} [box] One to go to.
 */
export function showForm(shown, step, box) {
  if (shown !== fund) showEchoes({});
  fund = shown;
  boxes.forEach((element, k) => {
    const text = fund.draft?.boxes[k]?.text;
    if (element instanceof HTMLInputElement) {
      element.value = text ?? "";
      return;
    }
    if (text && ![...element.options].some(({ value }) => value === text)) element.add(new Option(text));
    element.value = text ?? element.options[0]?.value ?? "";
    element.disabled = fund.kind === "files" && "locks" in element.dataset;
  });
  pasted.value = fund.draft?.pasted ?? "";
  keepAnswers();
  steps.forEach((element, k) => (element.hidden = k !== step));
  all("[data-step]", HTMLElement).forEach((button, k) => (button.ariaCurrent = k === step ? "step" : null));
  part("next").hidden = step === steps.length - 1;
  part("own-only").hidden = fund !== own;
  keeps.checked = remembers;
  (everyBox[box ?? -1] ?? steps[step]?.querySelector("h2"))?.focus();
  void refresh();
}

/** A box that has not changed keeps the language that it was typed in. */
function keepAnswers() {
  const draft = (fund.draft ??= blankDraft());
  draft.boxes = boxes.map(({ value }, k) => {
    const before = draft.boxes[k];
    return before?.text === value ? before : { text: value, language: language() };
  });
  draft.pasted = pasted.value;
}

/** @param {Partial<Reply>} reply */
function showEchoes({ echoes = [], html = "", told }) {
  everyBox.forEach((box, k) => {
    const echo = echoes[k];
    // Until the answer is asked for, a blank is no fault, and nor is a figure that is still being typed.
    const early = !fund.tried && echo?.severity === "error" && (echo.missing || (box !== pasted && box.matches(":focus")));
    const shown = early ? undefined : echo;
    Object.assign(part(`${box.id}-echo`), { textContent: shown?.text ?? "", className: `echo ${shown?.severity ?? ""}` });
    box.parentElement?.toggleAttribute("hidden", (echo?.hidden ?? false) && !box.matches(":focus"));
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

/** @param {(request: Request) => Promise<Reply | undefined>} ask */
export function connectForm(ask) {
  refresh = latestOnly(async () => {
    const { files, draft } = fund;
    const [asked, id] = [fund, files.length > 0 ? funds.indexOf(fund) : 0];
    let reply = await ask({ action: "read", id, source: { files: [], draft } });
    if (reply?.state === "forgotten") reply = await ask({ action: "read", id, source: { files, draft } });
    if (reply && asked === fund) showEchoes(reply);
  });
  const form = part("form");
  form.oninput = ({ target }) => {
    if (target === keeps) return;
    keepAnswers();
    changed(fund);
    void refresh();
  };
  form.onpaste = pasteIntoBox;
  // The wait keeps a message from moving a button that is being pressed.
  form.addEventListener("focusout", () => setTimeout(() => form.hidden || refresh(), 250));
  keeps.onchange = () => (keeps.checked = remember(keeps.checked));
  part("clear").onclick = () => {
    if (!confirm(part("really-clear").textContent ?? "")) return;
    Object.assign(own, { draft: blankDraft(), unsaved: false, tried: false });
    remember(false);
    showForm(own, 0);
  };
}
