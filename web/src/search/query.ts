import { pair, type Word, words } from "./words";

/** A pasted paragraph should not hold up the page. */
const MOST_TERMS = 24;

export interface Sought {
  term: string;
  /** Whether it may be the start of a longer word, or be mistyped. */
  loose: boolean;
}

export interface Query {
  sought: Sought[];
  /** Terms that only raise the rank of what the others find. */
  pairs: string[];
}

export function parse(text: string): Query {
  const sought = new Map<string, boolean>();
  const pairs = new Set<string>();
  let before: Word | undefined;
  for (const word of words(text)) {
    if (word.unspaced) {
      for (const term of neighbours(word.term)) sought.set(term, false);
    } else {
      // A single letter, as in Vec<T>, means itself, unless it is still being typed.
      sought.set(word.term, word.term.length > 1 || word.end === text.length);
    }
    const joined = before && pair(text, before, word);
    if (joined) pairs.add(joined);
    before = word;
  }
  return {
    sought: [...sought].slice(0, MOST_TERMS).map(([term, loose]) => ({ term, loose })),
    pairs: [...pairs].slice(0, MOST_TERMS),
  };
}

/** Each two characters that follow one another, or the only one. */
function neighbours(run: string): string[] {
  const characters = [...run];
  return characters.length === 1 ? [run] : characters.slice(1).map((c, n) => characters[n] + c);
}
