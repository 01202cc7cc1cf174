// Files are read here, and not in the worker, which in WebKit cannot read them.
import { all, find, list, part } from "./dom.js";
import { dropped, picked } from "./folders.js";
import { translate } from "./language.js";
import { ask, busy, cancel } from "./work.js";
/** @import {Chosen} from "./engine.js" */
/** @import {Picked} from "./folders.js" */
/** @import {Reply} from "./protocol.js" */

/**
 * Curves, scenarios and parameters, which apply to whatever is valued. There is at most one of each.
 * @type {Chosen[]}
 */
export let shared = [];

/**
 * @param {Picked} file
 * @returns {Chosen}
 */
const unread = ({ name, open }) => ({ name, size: 0, folder: !open, unreadable: false, bytes: new Uint8Array() });

/** @param {Picked} file */
async function read(file) {
  const chosen = unread(file);
  try {
    const opened = await file.open?.();
    chosen.size = opened?.size ?? 0;
    // An oversized file is never read. The engine refuses it by its size.
    if (opened && opened.size <= MAX_FILE_SIZE) chosen.bytes = new Uint8Array(await opened.arrayBuffer());
  } catch {
    chosen.unreadable = true;
  }
  return chosen;
}

/**
 * Says what became of the files that are not used, or with no reply, stops saying it.
 * @param {Partial<Reply>} [reply]
 */
export function notify({ told, html = "" } = {}) {
  list("notices", told);
  part("refused").innerHTML = html;
}

/**
 * Reads those that the commands would take, and gives each its role. It gives nothing if it is cancelled.
 * @param {Promise<Picked[]>} coming
 */
async function sorted(coming) {
  cancel();
  const found = await busy(() => coming);
  const searched = found && (await busy(() => ask({ action: "search", source: { files: found.map(unread) } })));
  if (!found || !searched) return undefined;
  const files = await busy(async () => {
    const wanted = [];
    for (const file of found.filter((_, k) => !searched.roles?.[k])) wanted.push(await read(file));
    return wanted;
  });
  const reply = files && (await busy(() => ask({ action: "sort", source: { files, shared } })));
  if (!files || !reply) return undefined;
  notify({ told: [...(searched.told ?? []), ...(reply.told ?? [])], html: reply.html });
  return files.map((file, k) => ({ ...file, role: reply.roles?.[k] }));
}

/** @param {() => void} removed */
function showShared(removed) {
  part("shared").replaceChildren(...shared.map(() => find("applied", HTMLTemplateElement).content.cloneNode(true)));
  all("#shared li", HTMLElement).forEach((line, k) => {
    const file = shared[k];
    for (const words of line.querySelectorAll("span")) words.hidden = words.dataset.role !== file?.role;
    line.querySelector("b")?.append(file?.name ?? "");
    line.querySelector("button")?.addEventListener("click", () => {
      shared = shared.filter((other) => other !== file);
      showShared(removed);
      notify();
      part("top").focus();
      removed();
    });
  });
  translate();
}

/**
 * @param {(returns: Chosen[]) => void} show
 * @param {() => void} sharedChanged
 */
export function connectFiles(show, sharedChanged) {
  /** @param {Promise<Picked[]>} coming */
  async function take(coming) {
    const [before, files] = [shared, (await sorted(coming)) ?? []];
    for (const file of files.filter(({ role }) => role && role !== "unused")) {
      shared = [...shared.filter(({ role }) => role !== file.role), file];
    }
    showShared(sharedChanged);
    const returns = files.filter(({ role }) => !role);
    if (returns.length > 0) show(returns);
    else if (shared !== before) sharedChanged();
    else scrollTo(0, 0);
  }
  const chooser = find("files", HTMLInputElement);
  chooser.onchange = () => {
    const files = [...(chooser.files ?? [])].map(picked);
    chooser.value = ""; // so that the same file, corrected, can be chosen again
    if (files.length > 0) void take(Promise.resolve(files));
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
    void take(Promise.all([...(event.dataTransfer?.items ?? [])].map(dropped)).then((lists) => lists.flat()));
  };
}
