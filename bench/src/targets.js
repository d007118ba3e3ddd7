/** @import { Result } from "./types.js" */
import { HEAP_MB } from "./measures/memory.js";
import { SOCKETS } from "./measures/sockets.js";

/**
 * A figure may be at most `factor` times its base: another figure, or a fixed `limit`.
 * @typedef {object} Target
 * @property {string} text
 * @property {number} factor
 * @property {number} [limit]
 * @property {{name?: string, tool?: string, scale?: number}} [base] What differs from the figure.
 * @property {number} [scale] The only one that it holds for.
 * @property {"p95"} [of] Instead of the median.
 */

/**
 * @param {number} factor
 * @param {string} tool
 * @param {number} [scale]
 * @returns {Target}
 */
const rival = (factor, tool, scale) => ({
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
const flat = (name) => ({ text: "1.1 × before", factor: 1.1, base: { name: `${name}-before` } });
const USUAL = { text: "3 × the usual edit", factor: 3, base: { name: "edit" } };

/**
 * Each figure's title and Galley's targets for it, in the order of the report.
 * @type {Record<string, [string, ...Target[]]>}
 */
export const FIGURES = {
  edit: [
    "Save to screen",
    rival(0.5, "VitePress", 1),
    rival(0.25, "VitePress", 10),
    { text: "1.3 × its own at one copy", factor: 1.3, base: { scale: 1 }, scale: 10 },
  ],
  start: ["Start to first answer", rival(1, "VitePress")],
  export: ["Export", rival(4, "Hugo", 1), rival(1, "Hugo", 10)],
  first: ["First edit after start", USUAL],
  busy: ["Edit during the background render", USUAL],
  "java-last": ["Save to output, last of ten Java blocks", atMost(300, "ms")],
  "java-first": ["Save to last output, first of ten Java blocks", atMost(300, "ms")],
  heap: [`Live heap, having served and exported with -Xmx${HEAP_MB}m`, atMost(HEAP_MB, "MB")],
  resident: ["Resident memory", atMost(250, "MB")],
  idle: ["Idle CPU, of one core", atMost(1, "%")],
  "soak-heap": ["Soak: heap after GC", flat("soak-heap")],
  "soak-threads": ["Soak: threads", flat("soak-threads")],
  "soak-files": ["Soak: open files", flat("soak-files")],
  "soak-equal": ["Soak: files compared with a fresh export, all equal"],
  sockets: [`Save to the last of ${SOCKETS} sockets`, atMost(250, "ms")],
  search: ["Search keystroke", { ...atMost(50, "ms at the 95th percentile"), of: "p95" }],
};

/**
 * How each of Galley's figures stands to its targets.
 * @param {Result[]} results
 */
export function judge(results) {
  return Object.entries(FIGURES).flatMap(([name, [, ...targets]]) =>
    results
      .filter((result) => result.name === name && result.tool === "Galley")
      .flatMap((result) =>
        targets
          .filter(({ scale }) => scale === undefined || scale === result.scale)
          .map((target) => verdict(result, target, results)),
      ),
  );
}

/**
 * @param {Result} result
 * @param {Target} target
 * @param {Result[]} results
 */
function verdict(result, target, results) {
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
