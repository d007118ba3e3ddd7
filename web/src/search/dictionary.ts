import type { Sought } from "./query";
import { typosIn } from "./typos";
import { isPair, withoutJoint } from "./words";

/** From this length, a word is also found inside another, as `HashMap` is in `FxHashMap`. */
export const SHORTEST_INNER = 5;

const MOST_CORRECTIONS = 8;

/** A term of the index by its number, and how well it fits what was typed, from 0 to 1. */
export type Fit = [number: number, fit: number];

export interface Reading {
  fits: Fit[];
  /** What to mark in a text: the word as typed, or the words that it was taken for. */
  marks: string[];
}

/** The terms of the index, in order. */
export class Dictionary {
  private readonly terms: string[];
  /** Each keystroke asks again for the words before it. */
  private readonly corrections = new Map<string, Reading>();

  constructor(
    terms: string,
    private readonly expand: boolean,
  ) {
    this.terms = terms === "" ? [] : terms.split(" ");
  }

  numberOf(term: string): number | undefined {
    const at = this.firstFrom(term);
    return this.terms[at] === term ? at : undefined;
  }

  /** The terms that a word of a query stands for. It is corrected only if the book lacks it. */
  read({ term: word, loose }: Sought): Reading {
    const exact = this.numberOf(word);
    const fits: Fit[] = exact === undefined ? [] : [[exact, 1]];
    if (loose && this.expand) this.addLonger(word, fits);
    if (fits.length > 0 || !loose) return { fits, marks: [word] };
    const corrected = this.corrections.get(word) ?? this.correct(word);
    this.corrections.set(word, corrected);
    return corrected;
  }

  private addLonger(word: string, fits: Fit[]): void {
    const add = (term: string, number: number, most: number) => {
      if (term === word || isPair(term)) return;
      fits.push([number, most * (0.4 + (0.6 * word.length) / term.length)]);
    };
    for (let at = this.firstFrom(word); this.terms[at]?.startsWith(word); at++) {
      add(this.terms[at] ?? "", at, 0.7);
    }
    if (word.length < SHORTEST_INNER) return;
    this.terms.forEach((term, number) => {
      if (term.length > word.length && term.indexOf(word) > 0) add(term, number, 0.3);
    });
  }

  private correct(word: string): Reading {
    const typos = typosIn(word, this.expand);
    const fits: Fit[] = [];
    this.terms.forEach((term, number) => {
      const count = typos(term);
      // Of the pairs, only the word itself with a joint in it will do: type-check for typecheck.
      if (count === undefined || (isPair(term) && withoutJoint(term) !== word)) return;
      fits.push([number, 1 / (1 + count * count)]);
    });
    const best = fits.sort((a, b) => b[1] - a[1]).slice(0, MOST_CORRECTIONS);
    return { fits: best, marks: best.map(([number]) => this.terms[number] ?? "") };
  }

  private firstFrom(term: string): number {
    let low = 0;
    let high = this.terms.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((this.terms[middle] ?? "") < term) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
