import { type Match, matches } from "./matches";
import { EXCERPT_WORD } from "./words";

/** Only so much of a section is looked through, which keeps a keystroke quick. */
const MOST_CHARACTERS = 50_000;
const MOST_MATCHES = 60;
const USUAL_WORD = 6;
/** A text such as a hash has no spaces to cut at. */
const LONGEST_WORD = 30;

/** `count` words of `text`, from just before where it has most of `terms` together. */
export function excerpt(text: string, terms: string[], count: number): string {
  const found = matches(text.slice(0, MOST_CHARACTERS), terms, MOST_MATCHES);
  const at = densest(found, count * USUAL_WORD)?.start ?? 0;
  const lead = Math.floor(count / 5);
  const from = Math.max(0, at - lead * LONGEST_WORD);
  const near = [...text.slice(from, at + count * LONGEST_WORD).matchAll(EXCERPT_WORD)];
  const first = Math.max(0, near.findLastIndex(({ index }) => from + index <= at) - lead);
  const shown = near.slice(first, first + count);
  const last = shown.at(-1);
  if (!shown[0] || !last) return "";
  const start = from + shown[0].index;
  const end = from + last.index + last[0].length;
  return (start > 0 ? "… " : "") + text.slice(start, end) + (end < text.length ? " …" : "");
}

function densest(found: Match[], reach: number): Match | undefined {
  let best: Match | undefined;
  let most = 0;
  for (const match of found) {
    const near = found.filter(({ start }) => start >= match.start && start < match.start + reach);
    const score = new Set(near.map(({ term }) => term)).size + (match.exact ? 0.5 : 0);
    if (score > most) [best, most] = [match, score];
  }
  return best;
}
