/** @import { Book, Chapter, ContentsEntry } from "./types.js" */
import { appendFileSync, cpSync, existsSync, readFileSync, statSync } from "node:fs";
import { basename, dirname, join, relative, resolve } from "node:path";
import { runCommand } from "./child-process.js";
import { withInitialMarker } from "./editor.js";
import { createTempFolder, writeWithParents } from "./temp-files.js";

/** @typedef {{kind: string, title: string, url: string, children: DumpedEntry[]}} DumpedEntry */
/**
 * @typedef {object} Dump
 * @property {{book: {src: string}}} settings
 * @property {DumpedEntry[]} contents
 * @property {{url: string, source: string, title: string, listed: boolean}[]} pages
 */

const INCLUDE = /(?<!\\)(\{\{#(?:include|rustdoc_include|playground)\s+)([^\s:}"]+)/g;

/** Temporary copies of one book, made on demand. The book at scale n has each chapter n times. */
export class ScaledBooks {
  /** @param {Book} base */
  constructor(base) {
    this.base = base;
    this.books = new Map([[1, base]]);
  }

  /**
   * Copies the book and lists its chapters with `galley dump`, so that every tool gets the same
   * chapters.
   * @param {string} original
   * @param {string} galley
   * @param {string | undefined} page
   */
  static async open(original, galley, page) {
    const root = createTempFolder("book");
    copyFolder(original, root);
    const dumped = await runCommand({ argv: [galley, "dump", root, "--no-run"] }, [0, 1]);
    if (dumped.stdout === "") throw dumped.errorWithLog("cannot read the book");
    const dump = /** @type {Dump} */ (JSON.parse(dumped.stdout));
    const src = dump.settings.book.src;
    const chapters = dump.pages
      .filter(({ listed, source }) => listed && existsSync(join(root, source)))
      .map(({ url, source, title }) => ({ path: decodeURIComponent(url), source, title }));
    if ([src, ...chapters.map(({ source }) => source)].some((path) => isOutside(root, path))) {
      throw new Error("the book has chapters outside its folder, so it cannot be copied");
    }
    const edited = chooseEditedChapter(chapters, root, src, page);
    const file = join(root, edited.source);
    writeWithParents(file, withInitialMarker(readFileSync(file, "utf8")));
    const contents = toContents(dump.contents, new Set(chapters.map(({ path }) => path)));
    return new ScaledBooks({ root, src, scale: 1, contents, chapters, edited });
  }

  /** @param {number} scale */
  atScale(scale) {
    const book = this.books.get(scale) ?? scaleBook(this.base, scale);
    this.books.set(scale, book);
    return book;
  }
}

/**
 * Copies a folder. Symbolic links are copied as files, so that no edit can reach the original.
 * @param {string} from
 * @param {string} to
 * @param {(path: string) => boolean} [wanted]
 */
export function copyFolder(from, to, wanted = () => true) {
  const skipped = (/** @type {string} */ path) =>
    [".git", "node_modules"].includes(basename(path)) ||
    !existsSync(path) ||
    existsSync(join(path, ".galley-manifest.json"));
  cpSync(from, to, {
    recursive: true,
    dereference: true,
    filter: (path) => path === from || (!skipped(path) && wanted(path)),
  });
}

/**
 * Copies the files of a book's source folder that are not Markdown.
 * @param {Book} book
 * @param {string} to
 */
export function copyAssets({ root, src }, to) {
  copyFolder(resolve(root, src), to, (path) => !/\.md$|\/\.[^/]*$|\/book\.toml$/.test(path));
}

/** @param {string} root @param {string} path */
function isOutside(root, path) {
  return relative(root, resolve(root, path)).split("/")[0] === "..";
}

/**
 * @param {Chapter[]} chapters
 * @param {string} root
 * @param {string} src
 * @param {string} [page]
 */
function chooseEditedChapter(chapters, root, src, page) {
  const name = page ?? "overview.md";
  const named = chapters.find(({ source }) => [join(name), join(src, name)].includes(source));
  if (page && !named) throw new Error(`--page: ${page} is not a chapter of the book`);
  const size = (/** @type {Chapter} */ { source }) => statSync(join(root, source)).size;
  const chosen = named ?? chapters.toSorted((a, b) => size(a) - size(b))[chapters.length >> 1];
  if (!chosen) throw new Error("the book has no chapters");
  return chosen;
}

/**
 * @param {DumpedEntry[]} dumped
 * @param {Set<string>} paths
 * @returns {ContentsEntry[]}
 */
function toContents(dumped, paths) {
  return dumped.flatMap(({ kind, title, url, children }) => {
    const entry = { title, children: toContents(children, paths) };
    const path = kind === "chapter" ? decodeURIComponent(url) : "";
    if (paths.has(path)) return [{ ...entry, path }];
    return entry.children.length > 0 ? [entry] : [];
  });
}

/**
 * A copy of the book with its chapters repeated, each repetition in its own folder.
 * @param {Book} book
 * @param {number} scale
 * @returns {Book}
 */
function scaleBook(book, scale) {
  const root = createTempFolder("book");
  copyFolder(book.root, root);
  const chapters = [...book.chapters];
  const contents = [...book.contents];
  for (let n = 2; n <= scale; n++) {
    const folder = `copy-${n}`;
    copyAssets(book, join(root, book.src, folder));
    for (const { title, path, source: original } of book.chapters) {
      const source = join(book.src, folder, markdownPathOf(path));
      const text = readFileSync(join(book.root, original), "utf8").replace(
        INCLUDE,
        (_, start, file) => start + relative(dirname(source), join(dirname(original), file)),
      );
      writeWithParents(join(root, source), text);
      chapters.push({ title, path: `${folder}/${path}`, source });
    }
    contents.push(...prefixPaths(book.contents, folder));
  }
  const summary = join(root, book.src, "SUMMARY.md");
  const added = contents.slice(book.contents.length);
  if (existsSync(summary)) appendFileSync(summary, `\n\n# Copies\n\n${summaryMarkdown(added, "")}`);
  return { ...book, root, scale, chapters, contents };
}

/** @param {string} path */
export function markdownPathOf(path) {
  return path.replace(/\.html$/, ".md");
}

/**
 * @param {ContentsEntry[]} contents
 * @param {string} folder
 * @returns {ContentsEntry[]}
 */
function prefixPaths(contents, folder) {
  return contents.map(({ title, path, children }) => ({
    title,
    path: path && `${folder}/${path}`,
    children: prefixPaths(children, folder),
  }));
}

/**
 * @param {ContentsEntry[]} contents
 * @param {string} indent
 * @returns {string}
 */
function summaryMarkdown(contents, indent) {
  return contents
    .map(({ title, path, children }) => {
      const link = `[${title.replace(/[\\[\]<>`*_&]/g, "\\$&")}](${path ? `<${markdownPathOf(path)}>` : ""})`;
      return `${indent}- ${link}\n${summaryMarkdown(children, `${indent}  `)}`;
    })
    .join("");
}
