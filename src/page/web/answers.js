// The shapes of the server's answers, for the type checker alone. Figures come as text, ready to show.

/** @typedef {[number, number]} Point */
/** @typedef {[number, number, number, number]} Box Two opposite corners, the lesser first. */
/** @typedef {"info" | "pass" | "warn" | "needs-input" | "fail" | "error"} Status */
/** @typedef {{status: Status | null, ratio: string | null}} Grade */

/** @typedef {"folder" | "workbook" | "book" | "drawing"} Kind */
/** @typedef {{path: string, folder: string, name: string, kind: Kind, time?: number}} Entry */
/**
 * @typedef {object} Folder
 * @property {string} path
 * @property {string | null} parent
 * @property {Entry | null} picked
 * @property {Entry[]} entries
 * @property {number} more
 * @property {{name: string, path: string}[]} places
 */

/** @typedef {{kind: string, text: string, after?: string, parts?: Term[]}} Term */
/** @typedef {{sign: string, math: Term}[]} Formula */
/** @typedef {{name: string, tone: string, formula: Formula, remark: string | null}} Step */
/** @typedef {{givens?: Step[], step?: Step, note?: string, tone?: string}} Line */
/** @typedef {{lines: Line[], diagram: Scene | null}} Working */
/**
 * @typedef {object} Scene Greys run from 0 for black to 255 for white.
 * @property {Box | null} bounds
 * @property {{d: string, fill: number | null, pen: {width: number, grey: number, dash: number[]} | null}[]} shapes
 * @property {{text: string, at: Point, size: number, turned: boolean, bold: boolean}[]} lettering
 */

/**
 * @typedef {object} Target What to show: a thing and one of its checks, or a fault of the input.
 * @property {string | null} [level]
 * @property {string} [pick]
 * @property {number | null} [pier]
 * @property {string} [rule]
 * @property {string} [case]
 * @property {number} [fault]
 */
/**
 * @typedef {object} Task
 * @property {string} title
 * @property {string} about
 * @property {string | null} cell
 * @property {Target | null} target
 * @property {string | null} [ratio]
 * @property {{formula?: Formula, text?: string} | null} [breach]
 * @property {string[]} [hints]
 * @property {string[] | null} [remedies]
 */
/** @typedef {{status: Status, hasMore: boolean, items: Task[]}[]} Todo */
/** @typedef {{count: number, items: {name: string, from: Grade | null, to: Grade | null}[]}} Moves */
/** @typedef {{earlierVerdict: string | null, worse: Moves, better: Moves}} Changes */
/** @typedef {Grade & {name: string, place: string | null, target: Target | null}} Topic */

/** @typedef {{kind: string, d: string, pick?: string, pier?: number | null, status?: Status, shade?: number}} Shape */
/** @typedef {Grade & {pick: string | null, thing: Thing | null, name: string, at: Point, away: Point}} Tag */
/** @typedef {"wall" | "slab" | "beam" | "column" | "strip" | "pad"} Thing */
/**
 * @typedef {object} Level
 * @property {string} key
 * @property {string} name
 * @property {boolean} isStorey
 * @property {Shape[]} shapes
 * @property {Tag[]} tags
 * @property {{fault: number, at: Point, error: boolean}[]} faults
 */
/** @typedef {{bounds: Box | null, axes: {name: string, d: string, at: Point}[], shades: string[], levels: Level[]}} Plan */
/**
 * @typedef {object} Checked
 * @property {number | null} saved
 * @property {string} revision
 * @property {string} project
 * @property {"pass" | "incomplete" | "fail" | "invalid"} verdict
 * @property {string} verdictName
 * @property {{status: Status, count: number}[] | null} counts
 * @property {Topic[]} topics
 * @property {Todo} todo
 * @property {boolean} wantsRemedies
 * @property {Changes | null} changes
 * @property {Plan} plan
 */

/** @typedef {Grade & {key: string, finding: number, name: string, values: {name: string, value: Term}[] | null}} Case */
/** @typedef {Grade & {rule: string, title: string, clause: string, explanation: string, cases: Case[]}} Rule */
/**
 * @typedef {object} Member
 * @property {string} title
 * @property {string | null} caveat
 * @property {Grade & {number: number | null}} grade
 * @property {string | null} cell
 * @property {(Grade & {number: number})[]} piers
 * @property {Scene | null} elevation
 * @property {Rule[]} loads
 * @property {Rule[]} checks
 */

/** @typedef {"book" | "checked" | "drawings" | "design"} Output */
/** @typedef {{output: Output, files: Entry[], time: number, current: boolean | null}} Made */
/** @typedef {{same: boolean, lines: string[]}} Comparison */
/**
 * @typedef {object} Book
 * @property {Entry} file
 * @property {string} project
 * @property {string} parcel
 * @property {string} revision
 * @property {string} date
 * @property {string} version
 * @property {Entry | null} workbook
 */

/** @typedef {{name: string, off: boolean, lines: number, d: string}} Layer */
/** @typedef {{bounds: Box, layers: Layer[]}} Drawing */
/** @typedef {{name: string, parts: {colour: string, key: string | null, scene: Scene}[]}} Traced */
/**
 * @typedef {object} Survey
 * @property {string[]} layers
 * @property {string} unit
 * @property {{key: string, name: string, note: string | null}[]} units
 * @property {{box: Box, title: string | null, size: string}[]} plans
 * @property {Box[]} taken
 * @property {string | null} doubt
 * @property {string | null} obstacle
 * @property {Traced[]} storeys
 * @property {string[]} notes
 */

/**
 * @typedef {object} Answers By question.
 * @property {{changed: boolean}} wait
 * @property {Folder} folder
 * @property {{file: Entry, notices: string[]}} create
 * @property {object} launch
 * @property {Checked} check
 * @property {Todo} remedies
 * @property {Member | null} element
 * @property {Working | null} working
 * @property {Made[]} outputs
 * @property {{done: string[], problems: string[], notices: string[]}} make
 * @property {{step: string | null}} progress
 * @property {Book} book
 * @property {Comparison} verify
 * @property {Comparison} compare
 * @property {{file: Entry, lines: string[], notices: string[]}} register
 * @property {Drawing} drawing
 * @property {Survey} survey
 * @property {{file: Entry, notices: string[]}} import
 */

export {};
