/** @import { FigureResult } from "./types.js" */
import { GROWTH_FIGURES } from "./measures/growth.js";
import { LIBRARY_CLASSES } from "./measures/library.js";
import { HEAP_MB } from "./measures/memory.js";
import { SOCKET_COUNT } from "./measures/sockets.js";

/**
 * A figure may be at most `factor` times its base: another figure, or a fixed `limit`.
 * @typedef {object} Target
 * @property {string} text
 * @property {number} factor
 * @property {number} [limit]
 * @property {{name?: string, tool?: string, scale?: number}} [base] Selects the base figure. A
 *   field that is left out is the same as in the figure being checked.
 * @property {number} [scale] Limits the target to this scale.
 * @property {"p95"} [of] The statistic to check, if not the median.
 */

/**
 * @param {number} factor
 * @param {string} tool
 * @param {number} [scale]
 * @returns {Target}
 */
const relativeToRival = (factor, tool, scale) => ({
  text: `${factor} × ${tool}`,
  factor,
  base: { tool },
  scale,
});
/**
 * @param {number} limit
 * @param {string} unit
 * @returns {Target}
 */
const atMost = (limit, unit) => ({ text: `${limit} ${unit}`, factor: 1, limit });
/** @param {string} name @returns {Target} */
const noGrowth = (name) => ({
  text: "1.1 × before",
  factor: 1.1,
  base: { name: `${name}-before` },
});
const LINEAR_GROWTH = {
  text: "10 × its own at a tenth of the size",
  factor: 10,
  base: { scale: 1 },
  scale: 10,
};
const RELATIVE_TO_EDIT = { text: "3 × the usual edit", factor: 3, base: { name: "edit" } };

/**
 * Each figure's title and Galley's targets for it, in the order of the report.
 * @type {Record<string, [string, ...Target[]]>}
 */
export const FIGURES = {
  edit: [
    "Save to screen",
    relativeToRival(0.5, "VitePress", 1),
    relativeToRival(0.25, "VitePress", 10),
    { text: "1.3 × its own at one copy", factor: 1.3, base: { scale: 1 }, scale: 10 },
  ],
  start: ["Start to first answer", relativeToRival(1, "VitePress")],
  export: ["Export", relativeToRival(4, "Hugo", 1), relativeToRival(1, "Hugo", 10)],
  first: ["First edit after start", RELATIVE_TO_EDIT],
  busy: ["Edit during the background render", RELATIVE_TO_EDIT],
  "java-last": ["Save to output, last of ten Java blocks", atMost(300, "ms")],
  "java-first": ["Save to last output, first of ten Java blocks", atMost(300, "ms")],
  "library-body": [
    `Save of a library class to output in the browser, of ${LIBRARY_CLASSES} classes`,
    atMost(1000, "ms"),
  ],
  "library-method": [
    "Save of a library class to output, with a renamed method",
    atMost(1000, "ms"),
  ],
  "library-constant": [
    "Save of a library class to output, with a constant that 30 classes use",
    atMost(1000, "ms"),
  ],
  heap: [`Live heap, having served and exported with -Xmx${HEAP_MB}m`, atMost(HEAP_MB, "MB")],
  resident: ["Resident memory", atMost(250, "MB")],
  idle: ["Idle CPU, of one core", atMost(1, "%")],
  "soak-heap": ["Soak: heap after GC", noGrowth("soak-heap")],
  "soak-threads": ["Soak: threads", noGrowth("soak-threads")],
  "soak-files": ["Soak: open files", noGrowth("soak-files")],
  "soak-equal": ["Soak: files compared with a fresh export, all equal"],
  sockets: [`Save to the last of ${SOCKET_COUNT} sockets`, atMost(250, "ms")],
  search: ["Search keystroke", { ...atMost(50, "ms at the 95th percentile"), of: "p95" }],
  ...Object.fromEntries(GROWTH_FIGURES.map(({ name, title }) => [name, [title, LINEAR_GROWTH]])),
};

/**
 * Compares each of Galley's figures with its targets.
 * @param {FigureResult[]} results
 */
export function checkTargets(results) {
  return Object.entries(FIGURES).flatMap(([name, [, ...targets]]) =>
    results
      .filter((result) => result.name === name && result.tool === "Galley")
      .flatMap((result) =>
        targets
          .filter(({ scale }) => scale === undefined || scale === result.scale)
          .map((target) => checkTarget(result, target, results)),
      ),
  );
}

/**
 * @param {FigureResult} result
 * @param {Target} target
 * @param {FigureResult[]} results
 */
function checkTarget(result, target, results) {
  const { name, tool, scale } = { ...result, ...target.base };
  const base =
    target.limit ??
    results.find((each) => each.name === name && each.tool === tool && each.scale === scale)
      ?.median;
  const value = result[target.of ?? "median"];
  const ratio = base === undefined ? undefined : value / base;
  return {
    name: result.name,
    pages: result.pages,
    unit: result.unit,
    target: target.text,
    value,
    base,
    ratio,
    verdict: ratio === undefined ? "not compared" : ratio <= target.factor ? "met" : "missed",
  };
}
