// Lists what is dropped, and what is in any folder among it, in the order in which the commands search.

/**
 * A file, under its path from what was dropped. A folder that the browser would not search has no way to open.
 * @typedef {{name: string, open?: () => Promise<File>}} Picked
 */

/**
 * @param {File} file
 * @returns {Picked}
 */
export const picked = (file) => ({ name: file.webkitRelativePath || file.name, open: async () => file });

/** A slash sorts first, so that a folder's files stay together. @param {Picked[]} files */
export function inOrder(files) {
  const key = (/** @type {Picked} */ file) => file.name.replaceAll("/", "\0");
  return files.sort((a, b) => Number(key(a) > key(b)) - Number(key(a) < key(b)));
}

/**
 * @param {FileSystemEntry} entry
 * @returns {Promise<Picked[]>}
 */
async function underEntry(entry) {
  const name = entry.fullPath.slice(1);
  if (entry.isFile) {
    const file = /** @type {FileSystemFileEntry} */ (entry);
    return [{ name, open: () => new Promise((done, fail) => file.file(done, fail)) }];
  }
  const reader = /** @type {FileSystemDirectoryEntry} */ (entry).createReader();
  const found = [];
  try {
    // Each call gives some more of them.
    for (;;) {
      /** @type {FileSystemEntry[]} */
      const some = await new Promise((done, fail) => reader.readEntries(done, fail));
      if (some.length === 0) return found.flat();
      for (const inner of some) found.push(await underEntry(inner));
    }
  } catch {
    return [{ name }];
  }
}

/**
 * @param {FileSystemHandle} handle
 * @param {string} name
 * @returns {Promise<Picked[]>}
 */
async function underHandle(handle, name) {
  if (handle instanceof FileSystemFileHandle) return [{ name, open: () => handle.getFile() }];
  const found = [];
  try {
    for await (const inner of /** @type {FileSystemDirectoryHandle} */ (handle).values()) {
      found.push(await underHandle(inner, `${name}/${inner.name}`));
    }
  } catch {
    return [{ name }];
  }
  return found.flat();
}

/**
 * It must be called while the drop's event lasts. Chromium lets a local file search a folder only by its handle.
 * @param {DataTransferItem} item
 * @returns {Promise<Picked[]>}
 */
export async function dropped(item) {
  const [file, entry] = [item.getAsFile(), item.webkitGetAsEntry()];
  if (!entry?.isDirectory) return file ? [picked(file)] : [];
  const handle = await item.getAsFileSystemHandle?.().catch(() => null);
  return inOrder(await (handle ? underHandle(handle, entry.name) : underEntry(entry)));
}
