/** @import { Measure, Trial } from "../types.js" */
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { run } from "../child.js";
import { mark } from "../editor.js";
import { series } from "../samples.js";
import { newFolder, remove } from "../scratch.js";

/** @type {Measure} */
export const exporting = {
  name: "export",
  scales: "each",
  race: true,
  async take(trial) {
    if (!trial.tool.build) return [];
    const { runs, budgetMs } = trial.options;
    const samples = await series(runs, budgetMs, () => exportOnce(trial));
    return [{ name: "export", unit: "ms", samples }];
  },
};

/**
 * Times an export into an empty folder, and checks it.
 * @param {Trial} trial
 */
export async function exportOnce({ tool, site, book }) {
  if (!tool.build) throw new Error(`${tool.name} does not export`);
  const out = newFolder("export");
  const started = performance.now();
  await run(tool.build(site, out));
  const ms = performance.now() - started;
  const missing = book.chapters.find(({ path }) => !existsSync(join(out, path)));
  if (missing) throw new Error(`the export lacks ${missing.path}`);
  for (const path of [site.path, ...(tool.alsoExports ?? [])]) {
    if (!new RegExp(mark(0), "i").test(readFileSync(join(out, path), "latin1"))) {
      throw new Error(`the exported ${path} lacks the edited chapter's text`);
    }
  }
  remove(out);
  return ms;
}
