// The worker holds the engine, so that the page never waits for it.
/** @import {Message, Request} from "./protocol.js" */

/** @param {Message} message */
const tell = (message) => postMessage(message);

/** @param {WebAssembly.Module} module */
async function start(module) {
  const go = new Go();
  void go.run(await WebAssembly.instantiate(module, go.importObject));
  tell({ ready: true });
}

/** @param {Request} request */
async function serve(request) {
  const files = request.files ?? [];
  // An oversized file is never read. The engine refuses it by its size.
  const contents = await Promise.all(
    files.map(async (file) => new Uint8Array(await (file.size > MAX_FILE_SIZE ? new Blob() : file).arrayBuffer())),
  );
  const text = JSON.stringify({ ...request, files: files.map(({ name, size }) => ({ name, size })) });
  let shown = 0;
  const reply = sponsorbook(text, contents, (progress) => {
    if (progress - shown >= 0.005) {
      shown = progress;
      tell({ progress });
    }
  });
  tell({ reply });
}

/** @param {MessageEvent<WebAssembly.Module | Request>} event */
onmessage = ({ data }) => {
  (data instanceof WebAssembly.Module ? start(data) : serve(/** @type {Request} */ (data))).catch(() =>
    tell({ stopped: true }),
  );
};
