import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

/** Everything that a run writes is in here, and goes when it ends. */
export const SCRATCH = realpathSync(mkdtempSync(join(tmpdir(), "galley-bench-")));
process.on("exit", () => remove(SCRATCH));

/** @param {string} name */
export function newFolder(name) {
  return mkdtempSync(join(SCRATCH, `${name}-`));
}

/** @param {string} folder */
export function remove(folder) {
  rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
}

/** @param {string} file @param {string} text */
export function write(file, text) {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text);
}
