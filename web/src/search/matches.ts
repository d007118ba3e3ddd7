import { SHORTEST_INNER } from "./dictionary";
import { parts, words } from "./words";

export interface Match {
  start: number;
  end: number;
  /** The term that it answers to, and whether it is that and no more. */
  term: string;
  exact: boolean;
}

/** Where `text` has what `terms` would find, in order and without overlaps. */
export function matches(text: string, terms: string[], most = Infinity): Match[] {
  const found: Match[] = [];
  for (const { term: word, start, end, unspaced } of words(text)) {
    const written = text.slice(start, end);
    if (unspaced) {
      found.push(...inRun(written, start, terms));
    } else if (!endsContraction(text, start, end)) {
      const all = /_|.\p{Lu}/u.test(written) ? [word, ...parts(written)] : [word];
      const term = terms.includes(word) ? word : terms.find((each) => finds(each, all));
      if (term) found.push({ start, end, term, exact: term === word });
    }
    if (found.length >= most) break;
  }
  return found;
}

/** The t of "can't" is not the T that a reader looks for. */
function endsContraction(text: string, start: number, end: number): boolean {
  return end - start === 1 && /^\p{L}['’]$/u.test(text.slice(Math.max(0, start - 2), start));
}

function finds(term: string, wordAndParts: string[]): boolean {
  if (term.length >= SHORTEST_INNER) return wordAndParts[0]?.includes(term) ?? false;
  return term.length > 1 && wordAndParts.some((part) => part.startsWith(term));
}

function inRun(run: string, offset: number, terms: string[]): Match[] {
  const found: Match[] = [];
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

/** The terms to mark for a text, be it a query's marks or the parameter of a link. */
export function termsOf(text: string): string[] {
  return [...new Set([...words(text)].map(({ term }) => term))];
}
