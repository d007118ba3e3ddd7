// Builds the templates, assets and manifest into target/classes/galley, for the jar.
// Each step is skipped while its inputs are unchanged.

import { execSync } from "node:child_process";
import { cpSync, mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { runIfChanged } from "./stamp.js";

const OUTPUT = "target/classes/galley";
const SOURCES = [
  "package-lock.json",
  "tsconfig.json",
  "build",
  "inline",
  "labels",
  "src",
  "styles",
  "templates",
];

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

await runIfChanged(["package-lock.json"], "node_modules", "node_modules/.galley-stamp", () => {
  execSync("npm ci --include=dev --prefer-offline --loglevel=error", { stdio: "inherit" });
});

await runIfChanged(SOURCES, OUTPUT, "target/web-stamp", async () => {
  // Imported here and not at the top, because the modules need the packages installed above.
  const { buildAssets } = await import("./assets.js");
  const { inlineScripts } = await import("./inline-scripts.js");
  const { tableFiles } = await import("./tables.js");
  const { bundles, files } = await buildAssets();

  rmSync(OUTPUT, { recursive: true, force: true });
  for (const folder of ["labels", "templates"]) {
    cpSync(folder, join(OUTPUT, folder), { recursive: true });
  }
  for (const { name, text } of files) write(join("assets", name), text);
  const templates = readdirSync("templates", { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".html"))
    .map((name) => name.replaceAll("\\", "/"))
    .sort();
  write("assets.json", JSON.stringify({ bundles, templates }));
  for (const [name, text] of Object.entries(inlineScripts())) write(join("inline", name), text);
  for (const [path, text] of tableFiles()) write(join("tables", path), text);
});

/**
 * @param {string} name a path below the output folder
 * @param {string | Uint8Array} content
 */
function write(name, content) {
  const path = join(OUTPUT, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
}
