/** @import { Browser } from "playwright-core" */
/** @import { Report } from "./report.js" */
/** @import { Measure, Options, Site, Tool } from "./types.js" */
import { availableParallelism, cpus, machine, totalmem, type } from "node:os";
import { basename } from "node:path";
import { launchBrowser } from "./browser-tab.js";
import { stopAllProcesses, versionOf } from "./child-process.js";
import { jdkProgram } from "./jvm-probe.js";
import { MEASURES } from "./measures/all.js";
import { summarize } from "./samples.js";
import { ScaledBooks } from "./scaled-books.js";
import { checkTargets } from "./targets.js";
import { createGalleyTool } from "./tools/galley.js";
import { hugo } from "./tools/hugo.js";
import { mkdocs } from "./tools/mkdocs.js";
import { vitepress } from "./tools/vitepress.js";

/**
 * Takes the chosen measures, one tool at a time.
 * @param {Options} options
 * @param {(line: string) => void} logProgress
 */
export async function runBenchmark(options, logProgress) {
  const galleyTool = createGalleyTool(options.galley);
  logProgress("preparing");
  // The launcher may build Galley on first use. This call keeps that build out of the measurements.
  if (!(await galleyTool.version())) throw new Error(`cannot run ${options.galley}`);
  const books = await ScaledBooks.open(options.book, options.galley, options.page);
  const report = await createEmptyReport(options, books);
  const tools = await availableTools([galleyTool, vitepress, hugo, mkdocs], options, report);
  /** @type {Promise<Browser> | undefined} */
  let launched;
  const browser = () => (launched ??= launchBrowser());
  /** @type {Map<string, Site>} */
  const sites = new Map();
  let passed = 0;

  for (const measure of MEASURES.filter(({ name }) => options.measures.includes(name))) {
    for (const scale of scalesOf(measure, options.scales)) {
      for (const tool of tools.filter((each) => measure.includesRivals || each === galleyTool)) {
        const book = books.atScale(scale);
        const what = `${measure.name}, ${tool.name}, ${book.chapters.length} pages`;
        logProgress(what);
        try {
          const site = sites.get(tool.name + scale) ?? tool.prepare(book);
          sites.set(tool.name + scale, site);
          const figures = await measure.take({ tool, book, site, options, books, browser });
          for (const { book: used = book, ...figure } of figures) {
            const size = { scale: used.scale, pages: used.chapters.length };
            const summary = summarize(figure.samples);
            if (!Number.isFinite(summary.median)) throw new Error(`${figure.name} has no figure`);
            report.results.push({ ...figure, tool: tool.name, ...size, ...summary });
          }
          if (figures.length > 0) passed++;
        } catch (error) {
          report.failed.push(`${what}: ${messageOf(error).split("\n")[0]}`);
          logProgress(`failed: ${messageOf(error)}`);
          await stopAllProcesses();
        }
      }
    }
  }
  const chromium = await launched?.catch(() => undefined);
  if (chromium) report.versions.Chromium = chromium.version();
  await chromium?.close();
  return { report: { ...report, targets: checkTargets(report.results) }, passed };
}

/** @param {unknown} error */
export function messageOf(error) {
  return error instanceof Error ? error.message : String(error);
}

/** @param {Measure} measure @param {number[]} scales in order */
function scalesOf(measure, scales) {
  return { each: scales, smallest: scales.slice(0, 1), largest: scales.slice(-1) }[measure.scales];
}

/**
 * @param {Tool[]} tools
 * @param {Options} options
 * @param {Report} report
 */
async function availableTools(tools, options, report) {
  const found = [];
  for (const tool of tools.filter(({ name }) => options.tools.includes(name.toLowerCase()))) {
    try {
      const version = await tool.version();
      if (!version) throw new Error("it is not installed");
      report.versions[tool.name] = version;
      report.notes.push(`${tool.name} ${tool.note}`);
      found.push(tool);
    } catch (error) {
      report.skipped.push(`${tool.name}: ${messageOf(error).split("\n")[0]}`);
    }
  }
  return found;
}

/**
 * @param {Options} options
 * @param {ScaledBooks} books
 * @returns {Promise<Report>}
 */
async function createEmptyReport(options, books) {
  const processor = `${availableParallelism()} cores of ${cpus()[0]?.model.trim() ?? "an unknown processor"}`;
  const javaOptions = process.env.GALLEY_JAVA_OPTS;
  return {
    format: 1,
    book: basename(options.book),
    page: books.base.edited.source,
    hardware: `${processor}, ${Math.round(totalmem() / 2 ** 30)} GiB, ${type()} ${machine()}`,
    versions: {
      Java: (await versionOf(jdkProgram("java"), "-version")) ?? "unknown",
      Node: process.versions.node,
    },
    notes: [
      ...(options.quick ? ["This is a quick run, whose figures mean nothing."] : []),
      ...(options.measures.includes("soak") ? [`The soak makes ${options.edits} edits.`] : []),
      ...(javaOptions ? [`GALLEY_JAVA_OPTS is \`${javaOptions}\`.`] : []),
    ],
    results: [],
    targets: [],
    skipped: [],
    failed: [],
  };
}
