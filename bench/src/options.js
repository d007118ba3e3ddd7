import { statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { MEASURES } from "./measures/all.js";

const CHECKOUT = fileURLToPath(new URL("../..", import.meta.url));
const TOOLS = ["galley", "vitepress", "hugo", "mkdocs"];
const MEASURE_NAMES = MEASURES.map(({ name }) => name);

export const USAGE = `Usage: bench/run BOOK [options]
       bench/run --quick

  --tools LIST     ${TOOLS.join(",")}
  --measures LIST  ${MEASURE_NAMES.join(",")}
  --scales LIST    copies of the book (1,10)
  --samples N      edits for each figure (30)
  --runs N         starts or exports for each figure (5)
  --budget S       seconds after which a series takes no further sample (25)
  --edits N        edits of the soak (5000)
  --page FILE      the chapter to edit (overview.md, else the one of median size)
  --galley PATH    the launcher (this checkout's)
  --json FILE      also write every sample as JSON
  --quick          Galley alone, on sample/, with the fewest samples
`;

const FULL_DEFAULTS = {
  tools: TOOLS.join(),
  scales: "1,10",
  samples: "30",
  runs: "5",
  edits: "5000",
};
const QUICK_DEFAULTS = { tools: "galley", scales: "1", samples: "2", runs: "1", edits: "40" };

/** @param {string[]} args */
export function parseOptions(args) {
  const text = /** @type {const} */ ({ type: "string" });
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      tools: text,
      measures: text,
      scales: text,
      samples: text,
      runs: text,
      budget: text,
      edits: text,
      page: text,
      galley: text,
      json: text,
      quick: { type: "boolean" },
    },
  });
  const given = { ...(values.quick ? QUICK_DEFAULTS : FULL_DEFAULTS), ...values };
  const book = positionals[0] ?? (given.quick ? resolve(CHECKOUT, "sample") : undefined);
  if (book === undefined || positionals.length > 1) throw new Error("name one book");
  requireFolder(book);
  if (given.json) requireFolder(dirname(given.json));
  const scales = given.scales.split(",").map((scale) => parseCount("scales", scale));
  return {
    book: resolve(book),
    tools: parseChoices("tools", given.tools, TOOLS),
    measures: parseChoices("measures", given.measures ?? MEASURE_NAMES.join(), MEASURE_NAMES),
    scales: [...new Set(scales)].sort((a, b) => a - b),
    samples: parseCount("samples", given.samples),
    runs: parseCount("runs", given.runs),
    budgetMs: parseCount("budget", given.budget ?? "25") * 1000,
    edits: parseCount("edits", given.edits),
    idleMs: given.quick ? 500 : 10_000,
    page: given.page,
    galley: resolve(given.galley ?? resolve(CHECKOUT, "galley")),
    json: given.json,
    quick: given.quick ?? false,
  };
}

/** @param {string} path */
function requireFolder(path) {
  if (!statSync(path, { throwIfNoEntry: false })?.isDirectory()) {
    throw new Error(`${path} is not a folder`);
  }
}

/** @param {string} option @param {string} value */
function parseCount(option, value) {
  if (/^[1-9]\d*$/.test(value)) return Number(value);
  throw new Error(`--${option} takes whole numbers from 1, not "${value}"`);
}

/**
 * @param {string} option
 * @param {string} list
 * @param {string[]} known
 */
function parseChoices(option, list, known) {
  const names = list.split(",");
  const unknown = names.find((name) => !known.includes(name));
  if (unknown === undefined) return names;
  throw new Error(`--${option} takes ${known.join(", ")}, not "${unknown}"`);
}
