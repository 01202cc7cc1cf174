// Go's wasm_exec.js stands before the worker's script.
declare class Go {
  env: { GOGC?: string };
  importObject: WebAssembly.Imports;
  run(instance: WebAssembly.Instance): Promise<void>;
}

// The engine sets this.
declare function sponsorbook(
  request: string,
  files: Uint8Array[],
  progress: (done: number) => void,
): import("./engine.js").Answer;

// The builder fills these in.
declare const WORKER_SOURCE: string;
declare const MAX_FILE_SIZE: number;
declare const VERSION: string;

interface Uint8ArrayConstructor {
  fromBase64?(text: string): Uint8Array<ArrayBuffer>;
}

interface DataTransferItem {
  getAsFileSystemHandle?(): Promise<FileSystemHandle | null>;
}
