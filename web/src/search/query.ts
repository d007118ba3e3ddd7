import { compoundTerm, splitWords, type Word } from "./words";

/** Limits the work, so that a pasted paragraph does not freeze the page. */
const MAX_TERMS = 24;

export interface QueryTerm {
  term: string;
  /** Whether the term may also match as part of a longer word, or with typos. */
  fuzzy: boolean;
}

export interface Query {
  terms: QueryTerm[];
  /** Compound terms, such as `vec<t`. They raise the rank of a hit but never add a hit. */
  compounds: string[];
}

export function parseQuery(text: string): Query {
  const terms = new Map<string, boolean>();
  const compounds = new Set<string>();
  let previous: Word | undefined;
  for (const word of splitWords(text)) {
    if (word.unspaced) {
      for (const term of bigrams(word.term)) terms.set(term, false);
    } else {
      // A single letter, as in Vec<T>, must match exactly unless the reader is still typing it.
      terms.set(word.term, word.term.length > 1 || word.end === text.length);
    }
    const compound = previous && compoundTerm(text, previous, word);
    if (compound) compounds.add(compound);
    previous = word;
  }
  return {
    terms: [...terms].slice(0, MAX_TERMS).map(([term, fuzzy]) => ({ term, fuzzy })),
    compounds: [...compounds].slice(0, MAX_TERMS),
  };
}

/** Each pair of adjacent characters in `run`, or `run` itself if it is one character long. */
function bigrams(run: string): string[] {
  const characters = [...run];
  return characters.length === 1 ? [run] : characters.slice(1).map((c, n) => characters[n] + c);
}
