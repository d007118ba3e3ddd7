import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { posix, relative } from "node:path";
import { build } from "esbuild";
import { grammarEntries, grammarsByName } from "./grammars.js";
import { licenceNotices, packagesOf, withDependencies } from "./licences.js";
import { schemesWithoutScript, woff2Only } from "./styles.js";

/** @typedef {{ name: string, text: string | Uint8Array }} Asset */
/** @typedef {Asset & { packages: string[], needs: Asset[] }} Compiled */
/** @typedef {{ styles: string[], scripts: string[], files: string[] }} Bundle */

/** Mermaid's own build has these compiled in, without depending on them. */
const INSIDE_MERMAID = ["fastdom", "js-yaml", "langium"];

/**
 * Compiles every asset and groups them into the bundles that pages ask for. A bundle that holds
 * others' work has their licences among its files, so an export has just the notices it needs.
 *
 * @returns {Promise<{ bundles: Record<string, Bundle>, files: Asset[] }>}
 */
export async function buildAssets() {
  const features = featureEntries();
  const languages = grammarsByName();
  /** @type {Record<string, string>} */
  const entries = Object.assign({}, ...features.values());
  for (const grammar of [...languages.values()].flat()) {
    entries[`languages/${grammar}.js`] = `grammar:${grammar}`;
  }
  const library = readFileSync("node_modules/mermaid/dist/mermaid.min.js");
  const mermaid = hashed("mermaid-library.js", library);
  const compiled = await compile(entries, { MERMAID_LIBRARY: `"_galley/${mermaid.name}"` });
  /** @param {string} name */
  const output = (name) => compiled.get(name) ?? fail(`no entry point builds ${name}`);

  /** @type {Record<string, { files?: Asset[], packages: string[] }>} */
  const uncompiled = {
    mermaid: { files: [mermaid], packages: withDependencies(["mermaid", ...INSIDE_MERMAID]) },
    // The server writes the icons into the pages.
    icons: { packages: withDependencies(["@fortawesome/fontawesome-free"]) },
  };

  /** @type {Asset[]} */
  const files = [...compiled.values()];
  /** @type {Record<string, Bundle>} */
  const bundles = {};
  for (const name of new Set([...features.keys(), ...Object.keys(uncompiled)])) {
    const parts = Object.keys(features.get(name) ?? {}).map(output);
    const needed = [...parts.flatMap(({ needs }) => needs), ...(uncompiled[name]?.files ?? [])];
    const packages = [...parts, uncompiled[name]].flatMap((part) => part?.packages ?? []);
    if (packages.length > 0) needed.push(hashed(`licences-${name}.txt`, licenceNotices(packages)));
    const names = parts.map((part) => part.name);
    bundles[name] = {
      styles: names.filter((file) => file.endsWith(".css")),
      scripts: names.filter((file) => file.endsWith(".js")),
      files: needed.map((file) => file.name),
    };
    files.push(...needed);
  }

  const highlight = bundles.highlight ?? fail("there is no highlighter");
  for (const [name, grammars] of languages) {
    const scripts = grammars.map((grammar) => output(`languages/${grammar}.js`).name);
    bundles[`language:${name}`] = { ...highlight, scripts: [...highlight.scripts, ...scripts] };
  }
  return { bundles, files };
}

/** Each `src/NAME` with a `main.ts` or `main.css` is the bundle `NAME`; the theme's is `base`. */
function featureEntries() {
  /** @type {Map<string, Record<string, string>>} */
  const features = new Map();
  for (const folder of readdirSync("src").sort()) {
    const name = folder === "theme" ? "base" : folder;
    const found = [
      [`${name}.js`, `src/${folder}/main.ts`],
      [`${name}.css`, `src/${folder}/main.css`],
      [`${name}.css`, `styles/${name}.css`],
    ].filter(([, source = ""]) => existsSync(source));
    if (found.length > 0) features.set(name, Object.fromEntries(found));
  }
  return features;
}

/**
 * @param {Record<string, string>} entries sources by output name
 * @param {Record<string, string>} define
 * @returns {Promise<Map<string, Compiled>>} by output name
 */
async function compile(entries, define) {
  const { outputFiles, metafile } = await build({
    entryPoints: Object.entries(entries).map(([name, source]) => ({
      in: source,
      out: name.replace(/\.\w+$/, ""),
    })),
    absWorkingDir: process.cwd(),
    outdir: ".",
    write: false,
    metafile: true,
    bundle: true,
    minify: true,
    define,
    // Browsers refuse modules on file:// pages.
    format: "iife",
    target: ["chrome120", "firefox125", "safari17"],
    loader: { ".woff2": "file" },
    assetNames: "fonts/[name]-[hash]",
    legalComments: "none",
    logLevel: "warning",
    plugins: [grammarEntries, woff2Only, schemesWithoutScript],
  });
  const contents = new Map(
    outputFiles.map((file) => [relative(".", file.path).replaceAll("\\", "/"), file.contents]),
  );
  /** @param {string} name */
  const textOf = (name) => contents.get(name) ?? fail(`${name} was not written`);
  return new Map(
    Object.keys(entries).map((name) => {
      const { inputs, imports } = metafile.outputs[name] ?? fail(`${name} was not built`);
      const needs = imports
        .filter(({ path }) => contents.has(path))
        .map(({ path }) => ({ name: path, text: textOf(path) }));
      const packages = packagesOf(Object.keys(inputs));
      return [name, { ...hashed(name, textOf(name)), packages, needs }];
    }),
  );
}

/**
 * Names an asset after its content alone, so that the name is the same on every machine.
 *
 * @param {string} name
 * @param {Asset["text"]} text
 * @returns {Asset}
 */
function hashed(name, text) {
  const hash = createHash("sha256").update(text).digest("hex").slice(0, 8);
  const extension = posix.extname(name);
  return { name: `${name.slice(0, -extension.length)}-${hash}${extension}`, text };
}

/**
 * @param {string} message
 * @returns {never}
 */
function fail(message) {
  throw new Error(message);
}
