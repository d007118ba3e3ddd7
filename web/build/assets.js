import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { posix, relative } from "node:path";
import { build } from "esbuild";
import { scalableRemPlugin, schemeFallbackPlugin, woff2OnlyPlugin } from "./css-plugins.js";
import { grammarEntryPlugin, grammarsByName } from "./grammars.js";
import { licenceNotices, packagesOf, withDependencies } from "./licences.js";
import { mathPlugin } from "./math-plugin.js";
import { widgetClasses } from "./widgets.js";

/** @typedef {{ name: string, text: string | Uint8Array }} Asset */
/** @typedef {Asset & { packages: string[], referenced: Asset[] }} CompiledAsset */
/** @typedef {{ styles: string[], scripts: string[], files: string[] }} Bundle */

/** Packages that Mermaid's prebuilt script contains but does not list as dependencies. */
const MERMAID_BUNDLED_PACKAGES = ["fastdom", "js-yaml", "langium"];

const ICON_AND_EMOJI_PACKAGES = [
  "@fortawesome/fontawesome-free",
  "@mdi/js",
  "@primer/octicons",
  "emoji-toolkit",
  "gemoji",
  "simple-icons",
];

/**
 * Compiles every asset and groups the assets into the bundles that pages ask for. A bundle with
 * third-party code lists the licences of that code among its files, so an export holds only the
 * notices that it needs.
 *
 * @returns {Promise<{ bundles: Record<string, Bundle>, files: Asset[] }>}
 */
export async function buildAssets() {
  const entryPoints = bundleEntryPoints();
  const languages = grammarsByName();
  /** @type {Record<string, string>} */
  const entries = Object.assign({}, ...entryPoints.values());
  for (const grammar of [...languages.values()].flat()) {
    entries[`languages/${grammar}.js`] = `grammar:${grammar}`;
  }
  const library = readFileSync("node_modules/mermaid/dist/mermaid.min.js");
  const mermaid = withContentHash("mermaid-library.js", library);
  const compiled = await compile(entries, {
    MERMAID_LIBRARY: `"_galley/${mermaid.name}"`,
    WIDGET_CLASSES: JSON.stringify(widgetClasses()),
  });
  /** @param {string} name */
  const output = (name) => compiled.get(name) ?? fail(`no entry point builds ${name}`);

  /** @type {Record<string, { files?: Asset[], packages: string[] }>} */
  const prebuilt = {
    mermaid: {
      files: [mermaid],
      packages: withDependencies(["mermaid", ...MERMAID_BUNDLED_PACKAGES]),
    },
    // The server writes the icons into the pages.
    icons: { packages: withDependencies(["@fortawesome/fontawesome-free"]) },
    material: { packages: withDependencies(ICON_AND_EMOJI_PACKAGES) },
  };

  /** @type {Asset[]} */
  const files = [...compiled.values()];
  /** @type {Record<string, Bundle>} */
  const bundles = {};
  for (const name of new Set([...entryPoints.keys(), ...Object.keys(prebuilt)])) {
    const parts = Object.keys(entryPoints.get(name) ?? {}).map(output);
    const needed = [
      ...parts.flatMap(({ referenced }) => referenced),
      ...(prebuilt[name]?.files ?? []),
    ];
    const packages = [...parts, prebuilt[name]].flatMap((part) => part?.packages ?? []);
    if (packages.length > 0)
      needed.push(withContentHash(`licences-${name}.txt`, licenceNotices(packages)));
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
function bundleEntryPoints() {
  /** @type {Map<string, Record<string, string>>} */
  const entryPoints = new Map();
  for (const folder of readdirSync("src").sort()) {
    const name = folder === "theme" ? "base" : folder;
    const found = [
      [`${name}.js`, `src/${folder}/main.ts`],
      [`${name}.css`, `src/${folder}/main.css`],
      [`${name}.css`, `styles/${name}.css`],
    ].filter(([, source = ""]) => existsSync(source));
    if (found.length > 0) entryPoints.set(name, Object.fromEntries(found));
  }
  return entryPoints;
}

/**
 * @param {Record<string, string>} entries sources by output name
 * @param {Record<string, string>} define
 * @returns {Promise<Map<string, CompiledAsset>>} by output name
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
    plugins: [
      grammarEntryPlugin,
      woff2OnlyPlugin,
      schemeFallbackPlugin,
      mathPlugin,
      scalableRemPlugin,
    ],
  });
  const contents = new Map(
    outputFiles.map((file) => [relative(".", file.path).replaceAll("\\", "/"), file.contents]),
  );
  /** @param {string} name */
  const textOf = (name) => contents.get(name) ?? fail(`${name} was not written`);
  return new Map(
    Object.keys(entries).map((name) => {
      const { inputs, imports } = metafile.outputs[name] ?? fail(`${name} was not built`);
      const referenced = imports
        .filter(({ path }) => contents.has(path))
        .map(({ path }) => ({ name: path, text: textOf(path) }));
      const packages = packagesOf(Object.keys(inputs));
      return [name, { ...withContentHash(name, textOf(name)), packages, referenced }];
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
function withContentHash(name, text) {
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
