/** @import { Result } from "./types.js" */
import { FIGURES } from "./targets.js";

/**
 * @typedef {object} Report
 * @property {1} format
 * @property {string} book
 * @property {string} page
 * @property {string} hardware
 * @property {Record<string, string>} versions
 * @property {string[]} notes
 * @property {Result[]} results
 * @property {ReturnType<typeof import("./targets.js").judge>} targets
 * @property {string[]} skipped
 * @property {string[]} failed
 */

/** @param {Report} report */
export function markdown(report) {
  const versions = Object.entries(report.versions).map((pair) => pair.join(" "));
  const sections = [
    `Book: ${report.book}, editing \`${report.page}\`. ${report.hardware}. ${versions.join(", ")}.`,
    figures(report.results),
    targets(report.targets),
    [
      ...report.notes,
      ...report.skipped.map((reason) => `Skipped: ${reason}`),
      ...report.failed.map((reason) => `**Failed:** ${reason}`),
    ]
      .map((line) => `- ${line}`)
      .join("\n"),
  ];
  return `${sections.filter((section) => section !== "").join("\n\n")}\n`;
}

/** @param {Result[]} results */
function figures(results) {
  const tools = [...new Set(results.map(({ tool }) => tool))];
  const rows = Object.keys(FIGURES).flatMap((name) => {
    const named = results.filter((result) => result.name === name);
    return [...new Set(named.map(({ pages }) => pages))].map((pages) => [
      ...heading(name, pages),
      ...tools.map((tool) =>
        cell(named.find((each) => each.tool === tool && each.pages === pages)),
      ),
    ]);
  });
  return table(["Median (95th percentile, samples)", "Pages", ...tools], rows);
}

/** @param {Report["targets"]} verdicts */
function targets(verdicts) {
  const rows = verdicts.map(({ name, pages, unit, target, value, base, ratio, verdict }) => [
    ...heading(name, pages),
    target,
    amount(value, unit),
    base === undefined ? "" : amount(base, unit),
    ratio?.toFixed(2) ?? "",
    verdict === "missed" ? "**missed**" : verdict,
  ]);
  return table(["Target", "Pages", "At most", "Galley", "Against", "Ratio", "Result"], rows);
}

/**
 * The Java blocks are a book of their own.
 * @param {string} name
 * @param {number} pages
 */
function heading(name, pages) {
  return [FIGURES[name]?.[0] ?? name, name.startsWith("java") ? "1" : amount(pages, "")];
}

/** @param {Result | undefined} result */
function cell(result) {
  if (!result) return "";
  const { median, p95, unit, samples } = result;
  const spread = unit === "ms" ? ` (${amount(p95, "")}, n=${samples.length})` : "";
  return amount(median, unit) + spread;
}

/** @param {number} value @param {string} unit */
function amount(value, unit) {
  const digits = { maximumFractionDigits: value < 100 ? 1 : 0 };
  return `${value.toLocaleString("en", digits)} ${unit}`.trim();
}

/** @param {string[]} head @param {string[][]} rows */
function table(head, rows) {
  if (rows.length === 0) return "";
  return [head, head.map(() => "---"), ...rows].map((row) => `| ${row.join(" | ")} |`).join("\n");
}
