import { MIN_INFIX_LENGTH } from "./term-dictionary";
import { identifierParts, splitWords } from "./words";

export interface TextMatch {
  start: number;
  end: number;
  /** The query term that matched, and whether the word is exactly that term. */
  term: string;
  exact: boolean;
}

/** Finds the words of `text` that `terms` match, in order and without overlaps. */
export function findMatches(text: string, terms: string[], limit = Infinity): TextMatch[] {
  const found: TextMatch[] = [];
  for (const { term: word, start, end, unspaced } of splitWords(text)) {
    const written = text.slice(start, end);
    if (unspaced) {
      found.push(...matchesInUnspacedRun(written, start, terms));
    } else if (!endsContraction(text, start, end)) {
      const all = /_|.\p{Lu}/u.test(written) ? [word, ...identifierParts(written)] : [word];
      const term = terms.includes(word) ? word : terms.find((each) => matchesPartially(each, all));
      if (term) found.push({ start, end, term, exact: term === word });
    }
    if (found.length >= limit) break;
  }
  return found;
}

/**
 * Whether a one-letter word ends a contraction. A search for "T" must not match the t of "can't".
 */
function endsContraction(text: string, start: number, end: number): boolean {
  return end - start === 1 && /^\p{L}['’]$/u.test(text.slice(Math.max(0, start - 2), start));
}

function matchesPartially(term: string, wordAndParts: string[]): boolean {
  if (term.length >= MIN_INFIX_LENGTH) return wordAndParts[0]?.includes(term) ?? false;
  return term.length > 1 && wordAndParts.some((part) => part.startsWith(term));
}

function matchesInUnspacedRun(run: string, offset: number, terms: string[]): TextMatch[] {
  const found: TextMatch[] = [];
  for (let at = 0; at < run.length; at++) {
    const term = terms.find((each) => run.startsWith(each, at));
    if (!term) continue;
    const start = offset + at;
    const last = found.at(-1);
    if (last && last.end >= start) last.end = Math.max(last.end, start + term.length);
    else found.push({ start, end: start + term.length, term, exact: true });
  }
  return found;
}

/** The distinct terms of a text, such as a query's highlight terms or a link's parameter. */
export function termsOf(text: string): string[] {
  return [...new Set([...splitWords(text)].map(({ term }) => term))];
}
