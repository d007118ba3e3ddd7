// Loads what the server's `search/Index.java` writes.

import { loadScript } from "../shared/load-script";
import { root } from "../shared/site";

declare global {
  interface Window {
    galleySearch?: unknown;
  }
}

const FORMAT = 1;

export type PageData = [url: string, trail: string[], sections: [id: string, title: string][]];

export interface IndexData {
  format: number;
  limit: number;
  excerptWords: number;
  allWords: boolean;
  expand: boolean;
  pagesPerText: number;
  /** The version of each file of texts. */
  texts: string[];
  pages: PageData[];
  /** In order, with spaces between. */
  terms: string;
  /** One list for each term, with spaces between. */
  postings: string;
}

export interface TextData {
  version: string;
  /** The text of each section of each page. */
  pages: string[][];
}

/** `afresh` gets past the browser's cache. */
export async function loadIndex(afresh: boolean): Promise<IndexData> {
  const data = await load<IndexData>(`index.js${afresh ? `?t=${Date.now()}` : ""}`);
  if (data.format !== FORMAT) throw new Error("the search index is of another version");
  return data;
}

export function loadText(number: number, version: string): Promise<TextData> {
  return load(`text-${number}.js?v=${version}`);
}

/** No other script can run between the end of this one and the taking of its data. */
async function load<Data>(name: string): Promise<Data> {
  await loadScript(new URL(`_galley/search/${name}`, root));
  const data = window.galleySearch;
  window.galleySearch = undefined;
  if (!data) throw new Error(`${name} is not a search file`);
  return data as Data;
}
