/** @import { Entry, Tool } from "../types.js" */
import { join } from "node:path";
import { versionOf } from "../child.js";
import { HOST, urlOf } from "../http.js";
import { copyAssets } from "../library.js";
import { newFolder, write } from "../scratch.js";
import { escaped, writePages } from "./pages.js";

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
  content: "main",
  sidebar: "nav a",
  listening: "window.LiveReload?.connector.protocol",
  version: () => versionOf("hugo", "version"),
  prepare(book) {
    const root = newFolder("hugo");
    write(join(root, "config.json"), JSON.stringify(SETTINGS));
    write(join(root, "layouts/_default/single.html"), LAYOUT);
    write(join(root, "layouts/partials/sidebar.html"), sidebar(book.contents));
    copyAssets(book, join(root, "static"));
    return writePages(
      book,
      root,
      // An index.md would turn the pages beside it into its resources.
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

/** @param {Entry[]} contents @returns {string} */
function sidebar(contents) {
  const items = contents.map(({ title, path, children }) => {
    const label = path ? `<a href="${urlOf("/", path)}">${escaped(title)}</a>` : escaped(title);
    return `<li>${label}${sidebar(children)}</li>`;
  });
  return items.length > 0 ? `<ol>${items.join("")}</ol>` : "";
}
