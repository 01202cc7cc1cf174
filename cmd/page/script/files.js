// Files are read here, and not in the worker, which in WebKit cannot read them.
import { all, find, part } from "./dom.js";
import { translate } from "./language.js";
/** @import {Chosen} from "./engine.js" */

/**
 * Curves, scenarios and parameters, which apply to whatever is valued. There is at most one of each.
 * @type {Chosen[]}
 */
export let shared = [];

/** @typedef {{file: File, folder: boolean}} Picked */

/**
 * @param {Picked} picked
 * @returns {Promise<Chosen>}
 */
export async function read({ file, folder }) {
  const chosen = { name: file.name, size: file.size, folder, unreadable: false, bytes: new Uint8Array() };
  try {
    // An oversized file is never read. The engine refuses it by its size.
    if (!folder && file.size <= MAX_FILE_SIZE) chosen.bytes = new Uint8Array(await file.arrayBuffer());
  } catch {
    chosen.unreadable = true;
  }
  return chosen;
}

/**
 * @param {Chosen[]} files Each has a role.
 * @param {() => void} removed
 */
export function share(files, removed) {
  for (const file of files) shared = [...shared.filter(({ role }) => role !== file.role), file];
  part("shared").replaceChildren(...shared.map(() => find("applied", HTMLTemplateElement).content.cloneNode(true)));
  all("#shared li", HTMLElement).forEach((line, k) => {
    const file = shared[k];
    for (const words of line.querySelectorAll("span")) words.hidden = words.dataset.role !== file?.role;
    line.querySelector("b")?.append(file?.name ?? "");
    line.querySelector("button")?.addEventListener("click", () => {
      shared = shared.filter((other) => other !== file);
      share([], removed);
      removed();
    });
  });
  translate();
}

/** @param {(picked: Picked[]) => void} take */
export function connectFiles(take) {
  const chooser = find("files", HTMLInputElement);
  chooser.onchange = () => {
    const picked = [...(chooser.files ?? [])].map((file) => ({ file, folder: false }));
    chooser.value = ""; // so that the same file, corrected, can be chosen again
    if (picked.length > 0) take(picked);
  };
  /** @param {DragEvent} event */
  const hasFiles = (event) => event.dataTransfer?.types.includes("Files");
  document.ondragover = (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    document.body.classList.add("dragging");
  };
  document.ondragleave = () => document.body.classList.remove("dragging");
  document.ondrop = (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    document.body.classList.remove("dragging");
    const picked = [...(event.dataTransfer?.items ?? [])].flatMap((item) => {
      const file = item.getAsFile();
      return file ? [{ file, folder: item.webkitGetAsEntry()?.isDirectory ?? false }] : [];
    });
    if (picked.length > 0) take(picked);
  };
}
