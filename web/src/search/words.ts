// Reads text by the rules of the server's `search/Words.java`, which made the index.

const UNSPACED =
  "\\u0E00-\\u0EFF\\u1000-\\u109F\\u1100-\\u11FF\\u1780-\\u17FF\\u3000-\\u9FFF\\uAC00-\\uD7FF" +
  "\\uF900-\\uFAFF\\uFF66-\\uFFDC\\u{20000}-\\u{3FFFF}";
const LETTER = "[[\\p{L}\\p{Nd}\\p{Mn}\\p{Mc}_]--[\\uFE00-\\uFE0F]]";
const RUN = new RegExp(`([${LETTER}&&[${UNSPACED}]]+)|[${LETTER}--[${UNSPACED}]]+`, "gv");
const PART_START = /_+|(?<=\p{Ll})(?=\p{Lu})|(?<=[^_])(?=\p{Lu}\p{Ll})/u;
const JOINT = /^(?:[<.-]|::)$/;
const IN_JOINT = /[<.:-]+/;

/** What an excerpt counts as a word: two characters of a script that has no spaces. */
export const EXCERPT_WORD = new RegExp(`[${UNSPACED}]{1,2}|[^\\s${UNSPACED}]+`, "gu");

export interface Word {
  /** In lower case and without accents. */
  term: string;
  start: number;
  end: number;
  /** Whether it is a whole run of a script that is written without spaces. */
  unspaced: boolean;
}

export function* words(text: string): Generator<Word> {
  for (const { 0: written, 1: unspaced, index: start } of text.matchAll(RUN)) {
    let term = fold(written.replace(/^_+|(?<!_)_+$/g, ""));
    let end = start + written.length;
    if (term.length === 1 && !unspaced) {
      const signs = ["++", "#"].find((sign) => text.startsWith(sign, end)) ?? "";
      term += signs;
      end += signs.length;
    }
    if (term) yield { term, start, end, unspaced: unspaced !== undefined };
  }
}

/** The terms for the parts of `snake_case` or `camelCase`. */
export function parts(written: string): string[] {
  return written.split(PART_START).map(fold);
}

/** The term for two words that are written as one, such as `Vec<T`. */
export function pair(text: string, first: Word, second: Word): string | undefined {
  const joint = text.slice(first.end, second.start);
  const joined = JOINT.test(joint) && !first.unspaced && !second.unspaced;
  return joined ? first.term + joint + second.term : undefined;
}

export function isPair(term: string): boolean {
  return IN_JOINT.test(term);
}

export function withoutJoint(pair: string): string {
  return pair.replace(IN_JOINT, "");
}

function fold(written: string): string {
  if (/^\w*$/.test(written)) return written.toLowerCase();
  return written
    .normalize("NFKD")
    .replace(/[\u0300-\u036f]/g, "")
    .normalize("NFC")
    .toLowerCase()
    .replaceAll("ς", "σ")
    .replaceAll(" ", "");
}
