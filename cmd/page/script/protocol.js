// What passes between the page and the engine. These mirror workbook/page/protocol.go.

/**
 * @typedef {object} Request
 * @property {"sort" | "read" | "example" | "show" | "whatif" | "download"} action
 * @property {string} [language]
 * @property {number} [id]
 * @property {Source} [source]
 * @property {Moves} [moves]
 * @property {string} [kind]
 */

/**
 * @typedef {object} Source
 * @property {Chosen[]} files
 * @property {Chosen[]} [shared]
 * @property {Draft} [draft]
 * @property {boolean} [simulate]
 * @property {boolean} [compare]
 */

/**
 * A file that the user chose. Its bytes are empty if it could not be read, or is too large to be.
 * @typedef {{name: string, size: number, folder: boolean, unreadable: boolean, bytes: Uint8Array, role?: string}} Chosen
 */

/** @typedef {{boxes: Box[], pasted: string, kept: {name: string, moves: Moves}[]}} Draft */

/** @typedef {{text: string, language: string}} Box */

/**
 * @typedef {{dividend: number, borrowing: number, earnings: number, riskyAssets: number, rates: number,
 *   inflation: number, longevity: number}} Moves
 */

/** @typedef {{text: string, severity: "" | "warning" | "error", missing: boolean}} Echo */

/** @typedef {{reach: number, markets: boolean, inflation: boolean}} Sliders */

/**
 * @typedef {object} Reply
 * @property {"done" | "failed" | "faulty" | "forgotten"} state
 * @property {string} html Markup in which the engine has escaped every text.
 * @property {string[]} [roles]
 * @property {Echo[]} [echoes]
 * @property {Box[]} [boxes]
 * @property {string[]} [told]
 * @property {string[]} [downloads]
 * @property {Sliders} [sliders]
 * @property {string[]} [positions]
 * @property {boolean} canSimulate
 * @property {boolean} canCompare
 * @property {string} name
 * @property {Uint8Array<ArrayBuffer>} [data]
 */

/** @typedef {{progress: number} | {reply: Reply} | {ready: true} | {stopped: true}} Message */

export {};
