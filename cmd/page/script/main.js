// Starts the page, or says why it cannot work here.
import { again, connectApp } from "./app.js";
import { part } from "./dom.js";
import { Engine } from "./engine.js";
import { connectLanguage } from "./language.js";
import { connectWork } from "./work.js";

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

/** The engine comes last in the file, so that the form can be used while it is still being read. */
async function packedEngine() {
  await new Promise((done) => document.addEventListener("DOMContentLoaded", done));
  return part("engine").textContent ?? "";
}

function start() {
  if (isSandboxed()) return;
  part("preview").remove();
  const works = hasWebAssembly();
  connectLanguage(() => works && void again());
  if (!works) {
    part("no-webassembly").hidden = false;
    return;
  }
  const engine = new Engine(packedEngine());
  engine.ready().then(
    () => (document.body.dataset.ready = String(performance.now())),
    () => {
      part("damaged").hidden = false;
      part("start").hidden = true;
    },
  );
  connectWork(engine);
  connectApp();
  requestAnimationFrame(() => (document.body.dataset.usable = String(performance.now())));
}

start();
