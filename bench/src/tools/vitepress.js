/** @import { ContentsEntry, Tool } from "../types.js" */
import { cpSync, existsSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { runCommand } from "../child-process.js";
import { HOST } from "../http.js";
import { copyAssets, markdownPathOf } from "../scaled-books.js";
import { createTempFolder, writeWithParents } from "../temp-files.js";
import { escapeHtml, writePages } from "./rival-pages.js";

/** VitePress is in a separate npm package, which is installed only when a run includes it. */
const INSTALL_FOLDER = fileURLToPath(new URL("../../vitepress", import.meta.url));
const PACKAGE = join(INSTALL_FOLDER, "node_modules/vitepress");

/** @type {Tool} */
export const vitepress = {
  name: "VitePress",
  note:
    "has its default theme. So that Vue can compile every page, raw HTML, `{{` and `{attributes}` are text in all of them, " +
    "and images are not imported. Its first answer is an empty page, which scripts fill later. Its export is not timed.",
  contentSelector: "main",
  sidebarSelector: ".VPSidebar a",
  listeningExpression: 'document.querySelector(".VPSidebar a")',
  answersEmpty: true,
  async version() {
    if (!existsSync(PACKAGE)) await runCommand({ argv: ["npm", "ci"], cwd: INSTALL_FOLDER });
    return JSON.parse(readFileSync(join(PACKAGE, "package.json"), "utf8")).version;
  },
  prepare(book) {
    const root = createTempFolder("vitepress");
    const site = { themeConfig: { sidebar: sidebar(book.contents) } };
    writeWithParents(join(root, "package.json"), JSON.stringify({ type: "module" }));
    writeWithParents(join(root, ".vitepress/site.json"), JSON.stringify(site));
    cpSync(join(INSTALL_FOLDER, "config.js"), join(root, ".vitepress/config.js"));
    symlinkSync(join(INSTALL_FOLDER, "node_modules"), join(root, "node_modules"));
    copyAssets(book, join(root, "pages"));
    return writePages(book, root, (path) => join("pages", markdownPathOf(path)));
  },
  serve: ({ root }, port) => ({
    argv: [
      process.execPath,
      join(PACKAGE, "bin/vitepress.js"),
      ...["dev", "--host", HOST, "--port", `${port}`, "--strictPort"],
    ],
    cwd: root,
  }),
};

/** @param {ContentsEntry[]} contents @returns {object[]} */
function sidebar(contents) {
  // VitePress shows six levels, and wraps the top one in a group.
  const items = (/** @type {ContentsEntry[]} */ entries, /** @type {number} */ depth) =>
    entries.flatMap((entry) => item(entry, depth));
  /**
   * @param {ContentsEntry} entry
   * @param {number} depth
   * @returns {object[]}
   */
  const item = ({ title, path, children }, depth) => {
    const own = { text: escapeHtml(title), link: path && `/${path}` };
    const below = items(children, depth + 1);
    return depth < 5 && below.length > 0 ? [{ ...own, items: below }] : [own, ...below];
  };
  return items(contents, 1);
}
