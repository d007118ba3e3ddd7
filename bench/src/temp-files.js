import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

/** The folder that holds everything that a run writes. It is deleted when the run ends. */
export const TEMP_ROOT = realpathSync(mkdtempSync(join(tmpdir(), "galley-bench-")));
process.on("exit", () => removeFolder(TEMP_ROOT));

/** @param {string} name */
export function createTempFolder(name) {
  return mkdtempSync(join(TEMP_ROOT, `${name}-`));
}

/** @param {string} folder */
export function removeFolder(folder) {
  rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
}

/** @param {string} file @param {string} text */
export function writeWithParents(file, text) {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text);
}
