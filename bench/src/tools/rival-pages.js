/** @import { Book, Chapter, Site } from "../types.js" */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { FRONT_MATTER } from "../editor.js";
import { writeWithParents } from "../temp-files.js";

/**
 * Writes a book's chapters for a rival. Their front matter is dropped, as its keys are Galley's.
 * @param {Book} book
 * @param {string} root
 * @param {(path: string) => string} fileOf maps a page's path to its file, relative to `root`
 * @param {(text: string, chapter: Chapter) => string} [adapt]
 * @returns {Site}
 */
export function writePages(book, root, fileOf, adapt = (text) => text) {
  for (const chapter of book.chapters) {
    const text = readFileSync(join(book.root, chapter.source), "utf8").replace(FRONT_MATTER, "");
    writeWithParents(join(root, fileOf(chapter.path)), adapt(text, chapter));
  }
  return { root, file: join(root, fileOf(book.edited.path)), path: book.edited.path };
}

/**
 * Escapes a title, because every rival treats the titles in its sidebar as HTML.
 * @param {string} text
 */
export function escapeHtml(text) {
  return text.replace(/[&<>"{]/g, (character) => `&#${character.charCodeAt(0)};`);
}
