import { readdirSync } from "node:fs";
import { basename, resolve } from "node:path";

const MATHJAX_FONT_FOLDERS = ["mathjax-tex-font", "mathjax-mhchem-font-extension"].map(
  (name) => `node_modules/@mathjax/${name}/chtml/woff2`,
);

/**
 * Fits KaTeX's chemistry and MathJax into bundles.
 *
 * @type {import("esbuild").Plugin}
 */
export const mathPlugin = {
  name: "math",
  setup(build) {
    // The chemistry extension imports KaTeX, and would bring a second copy of it.
    build.onResolve({ filter: /^\.\.\/katex\.mjs$/ }, () => ({
      path: resolve("src/chemistry/macro-collector.ts"),
    }));
    // The TeX font is the font of mdBook's MathJax, and a fraction of the default font's size.
    build.onResolve({ filter: /^#default-font\// }, ({ path }) => ({
      path: resolve(path.replace("#default-font", "node_modules/@mathjax/mathjax-tex-font/mjs")),
    }));
    build.onResolve({ filter: /^mathjax:fonts$/ }, ({ path }) => ({ namespace: "mathjax", path }));
    build.onLoad({ filter: /./, namespace: "mathjax" }, () => ({
      loader: "css",
      resolveDir: process.cwd(),
      contents: MATHJAX_FONT_FOLDERS.flatMap(fontFaces).join("\n"),
    }));
  },
};

/**
 * MathJax names each font family after its file, except the family for line breaks.
 *
 * @param {string} folder
 */
function fontFaces(folder) {
  return readdirSync(folder)
    .sort()
    .map((file) => {
      const family = basename(file, ".woff2").toUpperCase().replace("TEX-BRK", "BRK");
      return `@font-face { font-family: ${family}; src: url("./${folder}/${file}"); }`;
    });
}
