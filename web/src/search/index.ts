import { Dictionary, type Fit } from "./dictionary";
import type { IndexData, PageData } from "./files";
import { parse } from "./query";

const BASE = 32;
const LEADING_DIGIT = "0".charCodeAt(0);
const LAST_DIGIT = "]".charCodeAt(0);
const PAIR_BOOST = 3;

/** A section, by the number of its page and its number within that. */
export interface Hit {
  page: number;
  section: number;
  data: PageData;
}

export interface Answer {
  /** The best first, up to the book's limit. */
  hits: Hit[];
  total: number;
  /** The terms to mark in what was found. */
  marks: string[];
}

/** Answers queries. The server has done the weighing; see its `search/Postings.java`. */
export class Index {
  private readonly dictionary: Dictionary;
  private readonly postings: string[];
  private readonly sections: Hit[];

  constructor(readonly data: IndexData) {
    this.dictionary = new Dictionary(data.terms, data.expand);
    this.postings = data.postings.split(" ");
    this.sections = data.pages.flatMap((page, number) =>
      page[2].map((_, section) => ({ page: number, section, data: page })),
    );
  }

  /** Sections that have more of the words come first, and then those in which they weigh more. */
  search(text: string): Answer {
    const { sought, pairs } = parse(text);
    const readings = sought.map((word) => this.dictionary.read(word));
    const scores = new Float64Array(this.sections.length);
    const matched = new Uint8Array(this.sections.length);
    for (const { fits } of readings) this.score(fits, scores, matched);
    for (const pair of pairs) {
      const number = this.dictionary.numberOf(pair);
      if (number !== undefined) this.score([[number, PAIR_BOOST]], scores);
    }
    const needed = Math.max(1, this.data.allWords ? sought.length : 1);
    const found: number[] = [];
    matched.forEach((count, section) => {
      if (count >= needed) found.push(section);
    });
    const ahead = (a: number, b: number) =>
      (matched[a] ?? 0) - (matched[b] ?? 0) || (scores[a] ?? 0) - (scores[b] ?? 0);
    return {
      hits: best(found, this.data.limit, ahead).flatMap((section) => this.sections[section] ?? []),
      total: found.length,
      marks: readings.flatMap(({ marks }) => marks),
    };
  }

  /** A word counts once in a section, by its best term, and for more if few sections have it. */
  private score(fits: Fit[], scores: Float64Array, matched?: Uint8Array): void {
    const weights = new Float64Array(scores.length);
    const having: number[] = [];
    for (const [number, fit] of fits) {
      eachPosting(this.postings[number] ?? "", (section, weight) => {
        const before = weights[section] ?? 0;
        if (before === 0) having.push(section);
        weights[section] = Math.max(before, weight * fit);
      });
    }
    const rarity = Math.log(1 + scores.length / having.length);
    for (const section of having) {
      scores[section] = (scores[section] ?? 0) + (weights[section] ?? 0) * rarity;
      if (matched) matched[section] = (matched[section] ?? 0) + 1;
    }
  }
}

function eachPosting(list: string, visit: (section: number, weight: number) => void): void {
  let section = 0;
  let place = 1;
  for (let at = 0; at < list.length; at++) {
    const digit = list.charCodeAt(at);
    if (digit < LAST_DIGIT) {
      section += (digit - LEADING_DIGIT) * place;
      place *= BASE;
    } else {
      section += (digit - LAST_DIGIT) * place;
      place = 1;
      visit(section, (list.charCodeAt(++at) - LAST_DIGIT) ** 2);
    }
  }
}

/** The first `count` in order, without sorting the thousands behind them. Ties keep their order. */
function best(all: number[], count: number, ahead: (a: number, b: number) => number): number[] {
  const kept: number[] = [];
  for (const item of all) {
    let at = kept.length;
    while (at > 0 && ahead(item, kept[at - 1] ?? 0) > 0) at--;
    if (at < count) kept.splice(at, 0, item);
    if (kept.length > count) kept.pop();
  }
  return kept;
}
