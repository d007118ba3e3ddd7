/** @import { Measure, MeasureContext } from "../types.js" */
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { runCommand } from "../child-process.js";
import { markerWord } from "../editor.js";
import { collectSamples } from "../samples.js";
import { createTempFolder, removeFolder } from "../temp-files.js";

/** @type {Measure} */
export const exportMeasure = {
  name: "export",
  scales: "each",
  includesRivals: true,
  async take(context) {
    if (!context.tool.build) return [];
    const { runs, budgetMs } = context.options;
    const samples = await collectSamples(runs, budgetMs, () => exportOnce(context));
    return [{ name: "export", unit: "ms", samples }];
  },
};

/**
 * Times an export into an empty folder, and checks that the export is complete.
 * @param {MeasureContext} context
 */
export async function exportOnce({ tool, site, book }) {
  if (!tool.build) throw new Error(`${tool.name} does not export`);
  const out = createTempFolder("export");
  const started = performance.now();
  await runCommand(tool.build(site, out));
  const ms = performance.now() - started;
  const missing = book.chapters.find(({ path }) => !existsSync(join(out, path)));
  if (missing) throw new Error(`the export lacks ${missing.path}`);
  for (const path of [site.path, ...(tool.alsoExports ?? [])]) {
    if (!new RegExp(markerWord(0), "i").test(readFileSync(join(out, path), "latin1"))) {
      throw new Error(`the exported ${path} lacks the edited chapter's text`);
    }
  }
  removeFolder(out);
  return ms;
}
