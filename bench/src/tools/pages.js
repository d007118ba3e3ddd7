/** @import { Book, Chapter, Site } from "../types.js" */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { FRONT_MATTER } from "../editor.js";
import { write } from "../scratch.js";

/**
 * Writes a book's chapters for a rival. Their front matter is dropped, as its keys are Galley's.
 * @param {Book} book
 * @param {string} root
 * @param {(path: string) => string} fileOf from `root`
 * @param {(text: string, chapter: Chapter) => string} [adapt]
 * @returns {Site}
 */
export function writePages(book, root, fileOf, adapt = (text) => text) {
  for (const chapter of book.chapters) {
    const text = readFileSync(join(book.root, chapter.source), "utf8").replace(FRONT_MATTER, "");
    write(join(root, fileOf(chapter.path)), adapt(text, chapter));
  }
  return { root, file: join(root, fileOf(book.edited.path)), path: book.edited.path };
}

/**
 * Each rival takes the titles in its sidebar for HTML.
 * @param {string} text
 */
export function escaped(text) {
  return text.replace(/[&<>"{]/g, (character) => `&#${character.charCodeAt(0)};`);
}
