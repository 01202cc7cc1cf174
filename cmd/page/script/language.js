// The page's own words. Each element has the place of its wording in a table.
import { all, find, part } from "./dom.js";
import { store, stored } from "./storage.js";

/** @type {{code: string, words: string[]}[]} */
const catalogues = JSON.parse(part("words").textContent ?? "[]");
const chooser = find("language", HTMLSelectElement);

export const language = () => chooser.value;

/** Fills in every text, those of elements that were added since too. */
export function translate() {
  const words = catalogues.find(({ code }) => code === language())?.words ?? [];
  for (const element of all("[data-say]", HTMLElement)) element.textContent = words[Number(element.dataset.say)] ?? "";
  document.documentElement.lang = language();
  document.title = `sponsorbook: ${part("start-title").textContent}`;
  part("translated").hidden = language() === catalogues[0]?.code;
}

/**
 * Starts in the language chosen before a reload, or else in the first of the browser's that the page has.
 * @param {() => void} changed
 */
export function connectLanguage(changed) {
  const wanted = [stored("language"), ...navigator.languages.map((locale) => locale.split("-")[0])];
  chooser.value = wanted.find((code) => catalogues.some((c) => c.code === code)) ?? catalogues[0]?.code ?? "";
  chooser.onchange = () => {
    store("language", language());
    translate();
    changed();
  };
  part("languages").hidden = part("licences").hidden = false;
  translate();
}
