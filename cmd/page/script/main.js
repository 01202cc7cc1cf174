// Starts the page, or says why it cannot work here.
import { connectApp } from "./app.js";
import { part } from "./dom.js";
import { Cancelled, Engine } from "./engine.js";
import { connectLanguage } from "./language.js";

/** A preview may run scripts, and yet drop forms, downloads and printing in silence. It has no cookies either. */
function isSandboxed() {
  try {
    return typeof document.cookie !== "string" || (window.top !== window && origin === "null");
  } catch {
    return true;
  }
}

/** The policy of some offices leaves WebAssembly in place, but refuses to compile it. */
function hasWebAssembly() {
  try {
    const emptyModule = new Uint8Array([0, 97, 115, 109, 1, 0, 0, 0]);
    new WebAssembly.Module(emptyModule);
    return typeof DecompressionStream === "function";
  } catch {
    return false;
  }
}

function start() {
  if (isSandboxed()) return;
  part("preview").remove();
  let changed = () => {};
  connectLanguage(() => changed());
  if (!hasWebAssembly()) {
    part("no-webassembly").hidden = false;
    return;
  }
  const engine = new Engine(part("engine").textContent ?? "");
  changed = connectApp(engine);
  engine.ready().then(
    () => (document.body.dataset.ready = String(performance.now())),
    (error) => {
      if (error instanceof Cancelled) return;
      part("damaged").hidden = false;
      part("start").hidden = true;
    },
  );
}

start();
