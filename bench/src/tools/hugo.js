/** @import { ContentsEntry, Tool } from "../types.js" */
import { join } from "node:path";
import { versionOf } from "../child-process.js";
import { HOST, urlOf } from "../http.js";
import { copyAssets } from "../scaled-books.js";
import { createTempFolder, writeWithParents } from "../temp-files.js";
import { escapeHtml, writePages } from "./rival-pages.js";

const SETTINGS = {
  baseURL: "/",
  disableKinds: ["home", "section", "taxonomy", "term", "RSS", "sitemap"],
  markup: { highlight: { codeFences: false }, goldmark: { renderer: { unsafe: true } } },
};

const LAYOUT = `<!doctype html>
<html><head><meta charset="utf-8"><title>{{ .Title }}</title></head>
<body><nav style="float: left; width: 300px">{{ partialCached "sidebar.html" . }}</nav>
<main style="margin-left: 320px">{{ .Content }}</main></body></html>
`;

/** @type {Tool} */
export const hugo = {
  name: "Hugo",
  note: "has a bare layout with a cached sidebar, and no highlighting or search. What would open a shortcode is text.",
  contentSelector: "main",
  sidebarSelector: "nav a",
  listeningExpression: "window.LiveReload?.connector.protocol",
  version: () => versionOf("hugo", "version"),
  prepare(book) {
    const root = createTempFolder("hugo");
    writeWithParents(join(root, "config.json"), JSON.stringify(SETTINGS));
    writeWithParents(join(root, "layouts/_default/single.html"), LAYOUT);
    writeWithParents(join(root, "layouts/partials/sidebar.html"), sidebarHtml(book.contents));
    copyAssets(book, join(root, "static"));
    return writePages(
      book,
      root,
      // Hugo would treat the pages beside an index.md as resources of that page.
      (path) => join("content", path.replace(/\.html$/, "-page.md")),
      (text, { title, path }) =>
        `---\n${JSON.stringify({ title, url: `/${path}` })}\n---\n${text.replace(/\{\{(?=[<%])/g, "{{ ")}`,
    );
  },
  serve: ({ root }, port) => ({
    argv: ["hugo", "server", "--bind", HOST, "--port", `${port}`, "--baseURL", `http://${HOST}/`],
    cwd: root,
  }),
  build: ({ root }, out) => ({ argv: ["hugo", "--destination", out], cwd: root }),
};

/** @param {ContentsEntry[]} contents @returns {string} */
function sidebarHtml(contents) {
  const items = contents.map(({ title, path, children }) => {
    const label = path
      ? `<a href="${urlOf("/", path)}">${escapeHtml(title)}</a>`
      : escapeHtml(title);
    return `<li>${label}${sidebarHtml(children)}</li>`;
  });
  return items.length > 0 ? `<ol>${items.join("")}</ol>` : "";
}
