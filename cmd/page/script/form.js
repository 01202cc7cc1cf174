// The short form. The engine reads and checks what is typed.
import { find, part } from "./dom.js";
/** @import {Notice, Request} from "./protocol.js" */

const fields = [...part("form").querySelectorAll("fieldset :is(input, select)")].filter(
  (field) => field instanceof HTMLInputElement || field instanceof HTMLSelectElement,
);
const flows = find("flows", HTMLTextAreaElement);

/** @returns {Request} */
export const formRequest = () => ({ action: "fill", fields: fields.map(({ value }) => value), flows: flows.value });

export function fillExample() {
  for (const field of fields) field.value = field.dataset.example ?? "";
  flows.value = "";
}

/**
 * Puts each notice under its field, and goes to the first.
 * @param {Notice[]} notices
 */
export function showNotices(notices) {
  const all = [...fields, flows];
  all.forEach((field, position) => {
    const messages = notices.filter((notice) => notice.field === position).map(({ message }) => message);
    part(`${field.id}-notice`).textContent = messages.slice(0, 3).join(" ");
    field.ariaInvalid = String(messages.length > 0);
  });
  all.find((field) => field.ariaInvalid === "true")?.focus();
}
