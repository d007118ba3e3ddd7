/** @import { ContentsEntry, Tool } from "../types.js" */
import { join } from "node:path";
import { versionOf } from "../child-process.js";
import { HOST } from "../http.js";
import { copyAssets, markdownPathOf } from "../scaled-books.js";
import { createTempFolder, writeWithParents } from "../temp-files.js";
import { escapeHtml, writePages } from "./rival-pages.js";

/** @type {Tool} */
export const mkdocs = {
  name: "MkDocs",
  note: "has its default theme, whose menu lists every page, with search and without highlighting.",
  contentSelector: "[role=main]",
  sidebarSelector: ".navbar a",
  // An MkDocs page polls for changes since its build time, so it never misses an edit.
  listeningExpression: "true",
  version: () => versionOf("mkdocs", "--version"),
  prepare(book) {
    const root = createTempFolder("mkdocs");
    const settings = {
      site_name: "Book",
      use_directory_urls: false,
      theme: { name: "mkdocs", highlightjs: false },
      nav: nav(book.contents),
    };
    writeWithParents(join(root, "mkdocs.yml"), JSON.stringify(settings));
    copyAssets(book, join(root, "docs"));
    return writePages(book, root, (path) => join("docs", markdownPathOf(path)));
  },
  serve: ({ root }, port) => ({
    argv: ["mkdocs", "serve", "--dev-addr", `${HOST}:${port}`],
    cwd: root,
  }),
  build: ({ root }, out) => ({ argv: ["mkdocs", "build", "--site-dir", out], cwd: root }),
};

/**
 * In MkDocs a section cannot also be a page, so a chapter becomes the first page of its section.
 * @param {ContentsEntry[]} contents
 * @returns {object[]}
 */
function nav(contents) {
  return contents.flatMap(({ title, path, children }) => {
    /** @type {object[]} */
    const own = path ? [{ [escapeHtml(title)]: markdownPathOf(path) }] : [];
    return children.length > 0 ? [{ [escapeHtml(title)]: [...own, ...nav(children)] }] : own;
  });
}
