import { readFileSync, writeFileSync } from "node:fs";

export const MARK = /Saved\d+mark/;
export const FRONT_MATTER = /^\uFEFF?---\r?\n(?:.*\r?\n)*?---\r?\n/;

/**
 * A word that is in no book, and tells which save a page shows.
 * @param {number} n
 */
export function mark(n) {
  return `Saved${n}mark`;
}

/**
 * Gives a chapter a paragraph with mark 0, below its title.
 * @param {string} text
 */
export function marked(text) {
  if (text.includes(mark(0))) return text;
  const front = FRONT_MATTER.exec(text)?.[0].length ?? 0;
  const at = front + (/^\s*#+ .*\n/.exec(text.slice(front))?.[0].length ?? 0);
  return `${text.slice(0, at)}\nThis paragraph holds ${mark(0)} for now.\n\n${text.slice(at)}`;
}

/** Changes one word of a file, in place. */
export class Editor {
  saves = 0;

  /** @param {string} file */
  constructor(file) {
    this.file = file;
    this.original = readFileSync(file, "utf8");
    this.template = marked(this.original);
  }

  /** The time is by the wall clock, which is the one that a browser shares. */
  save() {
    const word = mark(++this.saves);
    const text = this.template.replace(mark(0), word);
    const at = Date.now();
    writeFileSync(this.file, text);
    return { word, at };
  }

  restore() {
    writeFileSync(this.file, this.original);
  }
}
