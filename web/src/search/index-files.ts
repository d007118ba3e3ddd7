// Loads the search files that the server's index writer generates. The files are scripts that set a
// global, so that search also works on a page opened from the disk.

import { loadScript } from "../shared/load-script";
import { siteRoot } from "../shared/urls";

declare global {
  interface Window {
    galleySearch?: unknown;
  }
}

const FORMAT_VERSION = 1;

export type PageData = [url: string, trail: string[], sections: [id: string, title: string][]];

export interface IndexData {
  format: number;
  limit: number;
  excerptWords: number;
  allWords: boolean;
  expand: boolean;
  pagesPerText: number;
  /** The version of each text chunk. A chunk holds the text of `pagesPerText` pages. */
  texts: string[];
  pages: PageData[];
  /** The sorted terms, separated by spaces. */
  terms: string;
  /** The posting list of each term, in the same order, separated by spaces. */
  postings: string;
}

export interface TextChunk {
  version: string;
  /** The text of each section of each page. */
  pages: string[][];
}

export async function loadIndex(bypassCache: boolean): Promise<IndexData> {
  const data = await loadDataScript<IndexData>(`index.js${bypassCache ? `?t=${Date.now()}` : ""}`);
  if (data.format !== FORMAT_VERSION) throw new Error("the search index is of another version");
  return data;
}

export function loadTextChunk(number: number, version: string): Promise<TextChunk> {
  return loadDataScript(`text-${number}.js?v=${version}`);
}

/**
 * All search files set the same global. That is safe because no other script can run between the
 * end of a file's script and the read below.
 */
async function loadDataScript<Data>(name: string): Promise<Data> {
  await loadScript(new URL(`_galley/search/${name}`, siteRoot));
  const data = window.galleySearch;
  window.galleySearch = undefined;
  if (!data) throw new Error(`${name} is not a search file`);
  return data as Data;
}
