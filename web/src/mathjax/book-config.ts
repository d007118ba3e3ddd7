// Reads what a book's own scripts have configured, in the forms of MathJax 2 and of later versions.

export type Numbering = "none" | "ams" | "all";

export interface BookConfig {
  macros: Record<string, unknown>;
  environments: Record<string, unknown>;
  numbering: Numbering;
  tagSide: string;
  displayAlign: string;
  displayIndent: string;
  /** The names of the TeX extensions that the book asks for. */
  extensions: string[];
}

function valueAt(root: unknown, path: string): unknown {
  return path
    .split(".")
    .reduce((value, key) => (value as Record<string, unknown> | undefined)?.[key], root);
}

/** Every value that the book gives one of these settings, with the most specific last. */
function valuesOf(...paths: string[]): unknown[] {
  // A copy of MathJax that the book loads itself moves the configuration to one of the longer paths.
  return ["MathJax", "MathJax.config", "MathJax.AuthorConfig", "MathJax.Hub.config"]
    .flatMap((root) => paths.map((path) => valueAt(window, `${root}.${path}`)))
    .filter((value) => value !== undefined && value !== null);
}

function textOf(defaultValue: string, ...paths: string[]): string {
  return String(valuesOf(...paths).at(-1) ?? defaultValue);
}

export function readBookConfig(): BookConfig {
  const numbering = textOf("none", "TeX.equationNumbers.autoNumber", "tex.tags").toLowerCase();
  return {
    macros: Object.assign({}, ...valuesOf("TeX.Macros", "tex.macros")),
    environments: Object.assign({}, ...valuesOf("tex.environments")),
    numbering: numbering === "ams" || numbering === "all" ? numbering : "none",
    tagSide: textOf("right", "TeX.TagSide", "tex.tagSide"),
    displayAlign: textOf("center", "displayAlign", "chtml.displayAlign", "output.displayAlign"),
    displayIndent: textOf("0", "displayIndent", "chtml.displayIndent", "output.displayIndent"),
    // An extension is written as "color.js", "TeX/color.js", "[tex]/color" or "color".
    extensions: valuesOf("TeX.extensions", "extensions", "loader.load", "tex.packages.[+]")
      .flat()
      .map((name) => String(name).replace(/^.*\/|\.js$/g, "")),
  };
}
