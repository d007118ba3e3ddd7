import { readFileSync, writeFileSync } from "node:fs";

export const MARKER_PATTERN = /Saved\d+mark/;
export const FRONT_MATTER = /^\uFEFF?---\r?\n(?:.*\r?\n)*?---\r?\n/;

/**
 * The marker of the nth save: a word that occurs in no book, and so tells which save a page shows.
 * @param {number} n
 */
export function markerWord(n) {
  return `Saved${n}mark`;
}

/**
 * Inserts a paragraph with marker 0 below a chapter's title.
 * @param {string} text
 */
export function withInitialMarker(text) {
  if (text.includes(markerWord(0))) return text;
  const front = FRONT_MATTER.exec(text)?.[0].length ?? 0;
  const at = front + (/^\s*#+ .*\n/.exec(text.slice(front))?.[0].length ?? 0);
  return `${text.slice(0, at)}\nThis paragraph holds ${markerWord(0)} for now.\n\n${text.slice(at)}`;
}

/** Simulates an author, who changes one word of a file with each save. */
export class FileEditor {
  saves = 0;

  /** @param {string} file */
  constructor(file) {
    this.file = file;
    this.original = readFileSync(file, "utf8");
    this.template = withInitialMarker(this.original);
  }

  /** Saves the next marker. The time is from the wall clock, which the browser can read too. */
  save() {
    const word = markerWord(++this.saves);
    const text = this.template.replace(markerWord(0), word);
    const at = Date.now();
    writeFileSync(this.file, text);
    return { word, at };
  }

  restore() {
    writeFileSync(this.file, this.original);
  }
}
