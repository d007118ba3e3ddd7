/** @import { Entry, Tool } from "../types.js" */
import { join } from "node:path";
import { versionOf } from "../child.js";
import { HOST } from "../http.js";
import { copyAssets, markdownOf } from "../library.js";
import { newFolder, write } from "../scratch.js";
import { escaped, writePages } from "./pages.js";

/** @type {Tool} */
export const mkdocs = {
  name: "MkDocs",
  note: "has its default theme, whose menu lists every page, with search and without highlighting.",
  content: "[role=main]",
  sidebar: ".navbar a",
  // Its page asks for what changed since it was built, so it misses nothing.
  listening: "true",
  version: () => versionOf("mkdocs", "--version"),
  prepare(book) {
    const root = newFolder("mkdocs");
    const settings = {
      site_name: "Book",
      use_directory_urls: false,
      theme: { name: "mkdocs", highlightjs: false },
      nav: nav(book.contents),
    };
    write(join(root, "mkdocs.yml"), JSON.stringify(settings));
    copyAssets(book, join(root, "docs"));
    return writePages(book, root, (path) => join("docs", markdownOf(path)));
  },
  serve: ({ root }, port) => ({
    argv: ["mkdocs", "serve", "--dev-addr", `${HOST}:${port}`],
    cwd: root,
  }),
  build: ({ root }, out) => ({ argv: ["mkdocs", "build", "--site-dir", out], cwd: root }),
};

/**
 * A section cannot be a page too, so its page comes first in it.
 * @param {Entry[]} contents
 * @returns {object[]}
 */
function nav(contents) {
  return contents.flatMap(({ title, path, children }) => {
    /** @type {object[]} */
    const own = path ? [{ [escaped(title)]: markdownOf(path) }] : [];
    return children.length > 0 ? [{ [escaped(title)]: [...own, ...nav(children)] }] : own;
  });
}
