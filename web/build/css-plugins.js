import { readFileSync } from "node:fs";

const OLDER_FORMATS = /,\s*url\([^)]+\.(?:woff|ttf)\) format\("\w+"\)/g;
/** Any length in rem but the value of `--rem` itself. */
const REM_LENGTH = /(?<!--rem: [\d.]*)\b(\d+(?:\.\d+)?)rem\b/g;
const SCHEME_SELECTOR = /^:where\(html, \.swatch\)\.(\w+)/gm;

/**
 * Drops KaTeX's fonts in formats that no supported browser would ask for.
 *
 * @type {import("esbuild").Plugin}
 */
export const woff2OnlyPlugin = {
  name: "woff2-only",
  setup(build) {
    build.onLoad({ filter: /katex\.css$/ }, ({ path }) => ({
      loader: "css",
      contents: readFileSync(path, "utf8").replace(OLDER_FORMATS, ""),
    }));
  },
};

/**
 * Measures Galley's own rem lengths in `--rem`, so that a bundle can change the root's font size
 * to the one that a site's stylesheets were written for.
 *
 * @type {import("esbuild").Plugin}
 */
export const scalableRemPlugin = {
  name: "scalable-rem",
  setup(build) {
    build.onLoad({ filter: /\.css$/ }, ({ path }) =>
      path.includes("node_modules")
        ? undefined
        : {
            loader: "css",
            contents: readFileSync(path, "utf8").replace(REM_LENGTH, "calc($1 * var(--rem, 1rem))"),
          },
    );
  },
};

/**
 * Limits the palettes in schemes.css to screens, and repeats them as a fallback for a reader who
 * has a dark system theme and no JavaScript. The palettes must be repeated because CSS cannot give
 * one rule two selectors under different media queries.
 *
 * @type {import("esbuild").Plugin}
 */
export const schemeFallbackPlugin = {
  name: "schemes-without-script",
  setup(build) {
    build.onLoad({ filter: /[\\/]styles[\\/]schemes\.css$/ }, ({ path }) => {
      const palettes = readFileSync(path, "utf8");
      const automatic = palettes.replace(SCHEME_SELECTOR, (_, name) => {
        const selector = `html[data-dark-scheme="${name}"]:not(.js)`;
        // A book's own page.html may not name a dark scheme.
        return name === "navy"
          ? `${selector}, :root:where(:not([data-dark-scheme], .js))`
          : selector;
      });
      return {
        loader: "css",
        contents: `
          @media screen { ${palettes} }
          @media screen and (prefers-color-scheme: dark) { ${automatic} }`,
      };
    });
  },
};
