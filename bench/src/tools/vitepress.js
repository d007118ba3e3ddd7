/** @import { Entry, Tool } from "../types.js" */
import { cpSync, existsSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { run } from "../child.js";
import { HOST } from "../http.js";
import { copyAssets, markdownOf } from "../library.js";
import { newFolder, write } from "../scratch.js";
import { escaped, writePages } from "./pages.js";

/** A package of its own, which only a run with VitePress installs. */
const HOME = fileURLToPath(new URL("../../vitepress", import.meta.url));
const PACKAGE = join(HOME, "node_modules/vitepress");

/** @type {Tool} */
export const vitepress = {
  name: "VitePress",
  note:
    "has its default theme. So that Vue can compile every page, raw HTML, `{{` and `{attributes}` are text in all of them, " +
    "and images are not imported. Its first answer is an empty page, which scripts fill later. Its export is not timed.",
  content: "main",
  sidebar: ".VPSidebar a",
  listening: 'document.querySelector(".VPSidebar a")',
  answersEmpty: true,
  async version() {
    if (!existsSync(PACKAGE)) await run({ argv: ["npm", "ci"], cwd: HOME });
    return JSON.parse(readFileSync(join(PACKAGE, "package.json"), "utf8")).version;
  },
  prepare(book) {
    const root = newFolder("vitepress");
    const site = { themeConfig: { sidebar: sidebar(book.contents) } };
    write(join(root, "package.json"), JSON.stringify({ type: "module" }));
    write(join(root, ".vitepress/site.json"), JSON.stringify(site));
    cpSync(join(HOME, "config.js"), join(root, ".vitepress/config.js"));
    symlinkSync(join(HOME, "node_modules"), join(root, "node_modules"));
    copyAssets(book, join(root, "pages"));
    return writePages(book, root, (path) => join("pages", markdownOf(path)));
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

/** @param {Entry[]} contents @returns {object[]} */
function sidebar(contents) {
  // VitePress shows six levels, and wraps the top one in a group.
  const items = (/** @type {Entry[]} */ entries, /** @type {number} */ depth) =>
    entries.flatMap((entry) => item(entry, depth));
  /**
   * @param {Entry} entry
   * @param {number} depth
   * @returns {object[]}
   */
  const item = ({ title, path, children }, depth) => {
    const own = { text: escaped(title), link: path && `/${path}` };
    const below = items(children, depth + 1);
    return depth < 5 && below.length > 0 ? [{ ...own, items: below }] : [own, ...below];
  };
  return items(contents, 1);
}
