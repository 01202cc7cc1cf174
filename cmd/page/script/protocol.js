// What passes between the page and the engine. These mirror the Go package session.

/**
 * @typedef {object} Request
 * @property {"open" | "fill" | "whatif" | "download" | "template"} action
 * @property {File[]} [files]
 * @property {string[]} [fields]
 * @property {string} [flows]
 * @property {Moves} [moves]
 * @property {boolean} [simulate]
 */

/** @typedef {{assets: number, rates: number, ebitda: number, netAssets: number, interest: number}} Moves */

/** @typedef {{field: number, message: string}} Notice */

/**
 * @typedef {object} Reply
 * @property {"failed" | "valued" | "collected"} state
 * @property {string} html Markup in which the engine has escaped every text.
 * @property {boolean} hasBenefits
 * @property {boolean} canSimulate
 * @property {Notice[]} [notices]
 * @property {string} name
 * @property {Uint8Array<ArrayBuffer>} [data]
 */

/** @typedef {{progress: number} | {reply: Reply} | {ready: true} | {stopped: true}} Message */

export {};
