// Splits text into words. The server's word splitter builds the index by the same rules, so the two
// must be changed together.

/** The scripts that are indexed without relying on spaces, such as Chinese, Japanese and Thai. */
const UNSPACED_SCRIPTS =
  "\\u0E00-\\u0EFF\\u1000-\\u109F\\u1100-\\u11FF\\u1780-\\u17FF\\u3000-\\u9FFF\\uAC00-\\uD7FF" +
  "\\uF900-\\uFAFF\\uFF66-\\uFFDC\\u{20000}-\\u{3FFFF}";
const LETTER = "[[\\p{L}\\p{Nd}\\p{Mn}\\p{Mc}_]--[\\uFE00-\\uFE0F]]";
const WORD_RUN = new RegExp(
  `([${LETTER}&&[${UNSPACED_SCRIPTS}]]+)|[${LETTER}--[${UNSPACED_SCRIPTS}]]+`,
  "gv",
);
const IDENTIFIER_BOUNDARY = /_+|(?<=\p{Ll})(?=\p{Lu})|(?<=[^_])(?=\p{Lu}\p{Ll})/u;
const WHOLE_SEPARATOR = /^(?:[<.-]|::)$/;
const SEPARATOR = /[<.:-]+/;

/** One word of an excerpt. In a script without spaces, every two characters count as a word. */
export const EXCERPT_WORD = new RegExp(
  `[${UNSPACED_SCRIPTS}]{1,2}|[^\\s${UNSPACED_SCRIPTS}]+`,
  "gu",
);

export interface Word {
  /** In lower case and without accents. */
  term: string;
  start: number;
  end: number;
  /** Whether the word is a whole run of a script that is written without spaces. */
  unspaced: boolean;
}

export function* splitWords(text: string): Generator<Word> {
  for (const { 0: written, 1: unspaced, index: start } of text.matchAll(WORD_RUN)) {
    let term = normalizeTerm(written.replace(/^_+|(?<!_)_+$/g, ""));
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
export function identifierParts(written: string): string[] {
  return written.split(IDENTIFIER_BOUNDARY).map(normalizeTerm);
}

/** The term for two words that a separator joins, such as `Vec<T`. Undefined for other words. */
export function compoundTerm(text: string, first: Word, second: Word): string | undefined {
  const separator = text.slice(first.end, second.start);
  const joined = WHOLE_SEPARATOR.test(separator) && !first.unspaced && !second.unspaced;
  return joined ? first.term + separator + second.term : undefined;
}

export function isCompound(term: string): boolean {
  return SEPARATOR.test(term);
}

export function withoutSeparator(compound: string): string {
  return compound.replace(SEPARATOR, "");
}

function normalizeTerm(written: string): string {
  if (/^\w*$/.test(written)) return written.toLowerCase();
  return written
    .normalize("NFKD")
    .replace(/[\u0300-\u036f]/g, "")
    .normalize("NFC")
    .toLowerCase()
    .replaceAll("ς", "σ")
    .replaceAll(" ", "");
}
