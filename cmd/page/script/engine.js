import { fromBase64 } from "./dom.js";
/** @import {File, Reply, Request, Role} from "./protocol.js" */

/**
 * A file that the user chose. Its bytes are empty if it could not be read, or is too large to be.
 * @typedef {File & {bytes: Uint8Array, role?: Role}} Chosen
 */

/**
 * A reply, with any file to save.
 * @typedef {Reply & {data?: Uint8Array<ArrayBuffer>}} Answer
 */

/** @typedef {{progress: number} | {reply: Answer} | {ready: true} | {stopped: true}} Message */

/** The error of a request that was cancelled. */
export class Cancelled extends Error {}

/** @param {string} packed The engine, gzipped and in base 64. */
async function compile(packed) {
  // A Blob would send the bytes to the browser's main process and back.
  const unpacked = new Response(fromBase64(packed)).body?.pipeThrough(new DecompressionStream("gzip"));
  return WebAssembly.compileStreaming(new Response(unpacked, { headers: { "Content-Type": "application/wasm" } }));
}

/** The Go engine in a worker. It serves one request at a time, and starts afresh if it is stopped. */
export class Engine {
  #module;
  #address = URL.createObjectURL(new Blob([WORKER_SOURCE], { type: "text/javascript" }));
  /** @type {Worker | undefined} */
  #worker;
  /** @type {Promise<unknown>} */
  #queue = Promise.resolve();
  /** @type {(error: Error) => void} */
  #reject = () => {};
  /** Counts the cancellations, each of which also drops what was waiting. */
  #era = 0;

  /** @param {Promise<string>} packed */
  constructor(packed) {
    this.#module = packed.then(compile);
  }

  /** Resolves when the engine can serve. It waits out any cancellation. @returns {Promise<unknown>} */
  ready() {
    return this.#inTurn(() => this.#start()).catch((error) =>
      error instanceof Cancelled ? this.ready() : Promise.reject(error),
    );
  }

  /**
   * @param {Request} request
   * @param {(done: number) => void} [progress]
   * @returns {Promise<Answer>}
   */
  ask(request, progress) {
    return this.#inTurn(async () => {
      const message = await this.#exchange(await this.#start(), request, progress);
      if (!("reply" in message)) throw new Error("no reply");
      return message.reply;
    });
  }

  /** Ends the work in hand, and with it all that the engine held. */
  cancel() {
    this.#era++;
    this.#stop(new Cancelled());
  }

  /**
   * @template T
   * @param {() => Promise<T>} work
   */
  #inTurn(work) {
    const era = this.#era;
    const result = this.#queue.then(() => (era === this.#era ? work() : Promise.reject(new Cancelled())));
    this.#queue = result.catch(() => {});
    return result;
  }

  async #start() {
    if (this.#worker) return this.#worker;
    const [era, module] = [this.#era, await this.#module];
    if (era !== this.#era) throw new Cancelled();
    const worker = (this.#worker = new Worker(this.#address));
    await this.#exchange(worker, module);
    return worker;
  }

  /** @param {Error} error */
  #stop(error) {
    this.#worker?.terminate();
    this.#worker = undefined;
    this.#reject(error);
  }

  /**
   * @param {Worker} worker
   * @param {Request | WebAssembly.Module} sent
   * @param {(done: number) => void} [progress]
   * @returns {Promise<Message>}
   */
  #exchange(worker, sent, progress) {
    return new Promise((resolve, reject) => {
      this.#reject = reject;
      worker.onerror = worker.onmessageerror = () => this.#stop(new Error("stopped"));
      /** @param {MessageEvent<Message>} event */
      worker.onmessage = ({ data }) => {
        if ("progress" in data) progress?.(data.progress);
        else if ("stopped" in data) this.#stop(new Error("stopped"));
        else resolve(data);
      };
      worker.postMessage(sent);
    });
  }
}
