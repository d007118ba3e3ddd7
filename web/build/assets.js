import { createHash } from "node:crypto";
import { posix } from "node:path";
import { build } from "esbuild";
import { grammarEntries, grammarsByName } from "./grammars.js";
import { licenceNotices } from "./licences.js";

/** @typedef {{ name: string, text: string }} Asset */
/** @typedef {{ styles: string[], scripts: string[], files: string[] }} Bundle */

const ENTRIES = {
  "base.js": "src/theme/main.ts",
  "base.css": "styles/base.css",
  "highlight.js": "src/highlight/main.ts",
  "live.js": "src/live/main.ts",
  "live.css": "styles/live.css",
};

/**
 * Compiles every asset and groups them into the bundles that pages ask for.
 *
 * @returns {Promise<{ bundles: Record<string, Bundle>, files: Asset[] }>}
 */
export async function buildAssets() {
  const languages = grammarsByName();
  /** @type {Record<string, string>} */
  const entries = { ...ENTRIES };
  for (const grammar of [...languages.values()].flat()) {
    entries[`languages/${grammar}.js`] = `grammar:${grammar}`;
  }
  const assets = await compile(entries);
  assets.set("licences.txt", hashed("licences.txt", licenceNotices()));

  /** @param {string[]} names */
  const bundle = (...names) => {
    const files = names.map((name) => {
      const asset = assets.get(name);
      if (!asset) throw new Error(`no entry point builds ${name}`);
      return asset.name;
    });
    return {
      styles: files.filter((file) => file.endsWith(".css")),
      scripts: files.filter((file) => file.endsWith(".js")),
      files: files.filter((file) => !/\.(css|js)$/.test(file)),
    };
  };

  /** @type {Record<string, Bundle>} */
  const bundles = {
    base: bundle("base.css", "base.js", "licences.txt"),
    live: bundle("live.css", "live.js"),
  };
  for (const [name, grammars] of languages) {
    const scripts = grammars.map((grammar) => `languages/${grammar}.js`);
    bundles[`language:${name}`] = bundle("highlight.js", ...scripts);
  }
  return { bundles, files: [...assets.values()] };
}

/**
 * @param {Record<string, string>} entries sources by output name
 * @returns {Promise<Map<string, Asset>>} assets by output name
 */
async function compile(entries) {
  const { outputFiles } = await build({
    entryPoints: Object.entries(entries).map(([name, source]) => ({
      in: source,
      out: name.replace(/\.\w+$/, ""),
    })),
    absWorkingDir: process.cwd(),
    outdir: ".",
    write: false,
    bundle: true,
    minify: true,
    // Browsers refuse modules on file:// pages.
    format: "iife",
    target: ["chrome120", "firefox121", "safari17"],
    legalComments: "none",
    logLevel: "warning",
    plugins: [grammarEntries],
  });
  return new Map(
    outputFiles.map(({ path, text }) => {
      const name = path.slice(process.cwd().length + 1).replaceAll("\\", "/");
      return [name, hashed(name, text)];
    }),
  );
}

/**
 * Names an asset after its content alone, so that the name is the same on every machine.
 *
 * @param {string} name
 * @param {string} text
 * @returns {Asset}
 */
function hashed(name, text) {
  const hash = createHash("sha256").update(text).digest("hex").slice(0, 8);
  const extension = posix.extname(name);
  return { name: `${name.slice(0, -extension.length)}-${hash}${extension}`, text };
}
