// The worker holds the engine, so that the page never waits for it.
/** @import {Message} from "./engine.js" */
/** @import {Request} from "./protocol.js" */

/** @param {Message} message */
const tell = (message) => postMessage(message);

/** @param {WebAssembly.Module} module */
async function start(module) {
  const go = new Go();
  go.env.GOGC = "off"; // while it builds its tables; its main function turns the collector on
  void go.run(await WebAssembly.instantiate(module, go.importObject));
  tell({ ready: true });
}

/** @param {Request} request */
async function serve(request) {
  // The bytes go beside the text, and each file says which are its own.
  /** @type {Uint8Array[]} */
  const contents = [];
  const text = JSON.stringify(request, (_, value) =>
    value?.bytes ? { ...value, bytes: undefined, slot: contents.push(value.bytes) - 1 } : value,
  );
  let shown = 0;
  const reply = sponsorbook(text, contents, (progress) => {
    if (progress - shown >= 0.005) {
      shown = progress;
      tell({ progress });
    }
  });
  postMessage({ reply }, { transfer: reply.data ? [reply.data.buffer] : [] });
}

/** @param {MessageEvent<WebAssembly.Module | Request>} event */
onmessage = ({ data }) => {
  (data instanceof WebAssembly.Module ? start(data) : serve(/** @type {Request} */ (data))).catch(() =>
    tell({ stopped: true }),
  );
};
