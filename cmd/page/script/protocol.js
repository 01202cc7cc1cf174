// What passes between the page and the engine. A test holds these to their twins in workbook/page/protocol.go.

/**
 * @typedef {object} Request
 * @property {Action} action
 * @property {string} [language]
 * @property {number} [id]
 * @property {Source} [source]
 * @property {Moves} [moves]
 * @property {DownloadKind} [kind]
 */

/** @typedef {"search" | "sort" | "read" | "example" | "show" | "whatif" | "download"} Action */

/** @typedef {"workbook" | "zip" | "csv" | "json" | "template" | "register"} DownloadKind */

/**
 * @typedef {object} Source
 * @property {import("./engine.js").Chosen[]} files
 * @property {import("./engine.js").Chosen[]} [shared]
 * @property {Draft} [draft]
 * @property {boolean} [simulate]
 * @property {boolean} [compare]
 */

/**
 * @typedef {object} File
 * @property {string} name
 * @property {number} size
 * @property {boolean} folder
 * @property {boolean} unreadable
 * @property {number} [slot]
 */

/**
 * @typedef {object} Draft
 * @property {Box[]} boxes
 * @property {Box} pasted
 * @property {KeptScenario[]} kept
 * @property {string[]} overwrite
 */

/**
 * @typedef {object} KeptScenario
 * @property {string} name
 * @property {Moves} moves
 */

/**
 * @typedef {object} Box
 * @property {string} text
 * @property {string} language
 */

/**
 * @typedef {object} Moves
 * @property {number} [contribution]
 * @property {number} dividend
 * @property {number} borrowing
 * @property {number} earnings
 * @property {number} riskyAssets
 * @property {number} rates
 * @property {number} inflation
 * @property {number} longevity
 */

/**
 * @typedef {object} Echo
 * @property {string} text
 * @property {"" | "warning" | "error"} severity
 * @property {boolean} missing
 * @property {boolean} hidden
 */

/**
 * @typedef {object} Sliders
 * @property {number} reach
 * @property {number} paid
 * @property {number} mostPaid
 * @property {boolean} markets
 * @property {boolean} inflation
 */

/**
 * In its markup, the engine has escaped every text.
 * @typedef {object} Reply
 * @property {State} state
 * @property {string} html
 * @property {Role[]} [roles]
 * @property {Echo[]} [echoes]
 * @property {Box[]} [boxes]
 * @property {Box} [pasted]
 * @property {string[]} [formulas]
 * @property {string[]} [told]
 * @property {DownloadKind[]} [downloads]
 * @property {Sliders} [sliders]
 * @property {string[]} [positions]
 * @property {boolean} canSimulate
 * @property {boolean} canCompare
 * @property {string} name
 */

/** @typedef {"done" | "failed" | "faulty" | "unconfirmed" | "forgotten"} State */

/** @typedef {"curve" | "scenarios" | "parameters" | "unused"} Role */

export {};
