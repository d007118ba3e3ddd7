/** @import { Book, Chapter, Entry } from "./types.js" */
import { appendFileSync, cpSync, existsSync, readFileSync, statSync } from "node:fs";
import { basename, dirname, join, relative, resolve } from "node:path";
import { run } from "./child.js";
import { marked } from "./editor.js";
import { newFolder, write } from "./scratch.js";

/** @typedef {{kind: string, title: string, url: string, children: DumpedEntry[]}} DumpedEntry */
/**
 * @typedef {object} Dump
 * @property {{book: {src: string}}} settings
 * @property {DumpedEntry[]} contents
 * @property {{url: string, source: string, title: string, listed: boolean}[]} pages
 */

const INCLUDE = /(?<!\\)(\{\{#(?:include|rustdoc_include|playground)\s+)([^\s:}"]+)/g;

/** The copies of one book, at each scale that is asked for. */
export class Library {
  /** @param {Book} single */
  constructor(single) {
    this.single = single;
    this.books = new Map([[1, single]]);
  }

  /**
   * Galley says what the chapters are, so every tool gets the same ones.
   * @param {string} original
   * @param {string} galley
   * @param {string | undefined} page
   */
  static async open(original, galley, page) {
    const root = newFolder("book");
    copy(original, root);
    const dumped = await run({ argv: [galley, "dump", root, "--no-run"] }, [0, 1]);
    if (dumped.stdout === "") throw dumped.failure("cannot read the book");
    const dump = /** @type {Dump} */ (JSON.parse(dumped.stdout));
    const src = dump.settings.book.src;
    const chapters = dump.pages
      .filter(({ listed, source }) => listed && existsSync(join(root, source)))
      .map(({ url, source, title }) => ({ path: decodeURIComponent(url), source, title }));
    if ([src, ...chapters.map(({ source }) => source)].some((path) => leaves(root, path))) {
      throw new Error("the book has chapters outside its folder, so it cannot be copied");
    }
    const edited = choose(chapters, root, src, page);
    const file = join(root, edited.source);
    write(file, marked(readFileSync(file, "utf8")));
    const contents = entries(dump.contents, new Set(chapters.map(({ path }) => path)));
    return new Library({ root, src, scale: 1, contents, chapters, edited });
  }

  /** @param {number} scale */
  at(scale) {
    const book = this.books.get(scale) ?? multiplied(this.single, scale);
    this.books.set(scale, book);
    return book;
  }
}

/**
 * Symbolic links become files, so that no edit can reach the original through one.
 * @param {string} from
 * @param {string} to
 * @param {(path: string) => boolean} [wanted]
 */
export function copy(from, to, wanted = () => true) {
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
 * Copies what is not Markdown from a book's sources.
 * @param {Book} book
 * @param {string} to
 */
export function copyAssets({ root, src }, to) {
  copy(resolve(root, src), to, (path) => !/\.md$|\/\.[^/]*$|\/book\.toml$/.test(path));
}

/** @param {string} root @param {string} path */
function leaves(root, path) {
  return relative(root, resolve(root, path)).split("/")[0] === "..";
}

/**
 * @param {Chapter[]} chapters
 * @param {string} root
 * @param {string} src
 * @param {string} [page]
 */
function choose(chapters, root, src, page) {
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
 * @returns {Entry[]}
 */
function entries(dumped, paths) {
  return dumped.flatMap(({ kind, title, url, children }) => {
    const entry = { title, children: entries(children, paths) };
    const path = kind === "chapter" ? decodeURIComponent(url) : "";
    if (paths.has(path)) return [{ ...entry, path }];
    return entry.children.length > 0 ? [entry] : [];
  });
}

/**
 * The book, with the further copies in folders of their own.
 * @param {Book} book
 * @param {number} scale
 * @returns {Book}
 */
function multiplied(book, scale) {
  const root = newFolder("book");
  copy(book.root, root);
  const chapters = [...book.chapters];
  const contents = [...book.contents];
  for (let n = 2; n <= scale; n++) {
    const folder = `copy-${n}`;
    copyAssets(book, join(root, book.src, folder));
    for (const { title, path, source: original } of book.chapters) {
      const source = join(book.src, folder, markdownOf(path));
      const text = readFileSync(join(book.root, original), "utf8").replace(
        INCLUDE,
        (_, start, file) => start + relative(dirname(source), join(dirname(original), file)),
      );
      write(join(root, source), text);
      chapters.push({ title, path: `${folder}/${path}`, source });
    }
    contents.push(...moved(book.contents, folder));
  }
  const summary = join(root, book.src, "SUMMARY.md");
  const added = contents.slice(book.contents.length);
  if (existsSync(summary)) appendFileSync(summary, `\n\n# Copies\n\n${listed(added, "")}`);
  return { ...book, root, scale, chapters, contents };
}

/** @param {string} path */
export function markdownOf(path) {
  return path.replace(/\.html$/, ".md");
}

/**
 * @param {Entry[]} contents
 * @param {string} folder
 * @returns {Entry[]}
 */
function moved(contents, folder) {
  return contents.map(({ title, path, children }) => ({
    title,
    path: path && `${folder}/${path}`,
    children: moved(children, folder),
  }));
}

/**
 * @param {Entry[]} contents
 * @param {string} indent
 * @returns {string}
 */
function listed(contents, indent) {
  return contents
    .map(({ title, path, children }) => {
      const link = `[${title.replace(/[\\[\]<>`*_&]/g, "\\$&")}](${path ? `<${markdownOf(path)}>` : ""})`;
      return `${indent}- ${link}\n${listed(children, `${indent}  `)}`;
    })
    .join("");
}
