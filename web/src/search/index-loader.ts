import { loadIndex, loadTextChunk, type TextChunk } from "./index-files";
import { type SearchHit, SearchIndex } from "./search-index";
import { findMatches } from "./text-matches";

/** Loads the search index and the sections' text lazily, and caches both. */
export class IndexLoader {
  /** The last index that loaded. It keeps answering queries while a later version loads. */
  index: SearchIndex | undefined;
  failed = false;

  private stale = true;
  private loading = false;
  private requestedBefore = false;
  private retriedStaleIndex = false;
  private readonly chunks = new Map<string, Promise<TextChunk | undefined>>();

  constructor(private readonly onLoad: () => void) {}

  /** Marks the index as stale, so that the next `refresh` loads it again. */
  invalidate(): void {
    this.stale = true;
  }

  /** Loads the index if it is missing or stale. */
  async refresh(): Promise<void> {
    if (this.loading) return;
    this.loading = true;
    while (this.stale) {
      this.stale = false;
      try {
        this.setIndex(new SearchIndex(await loadIndex(this.requestedBefore)));
      } catch {
        this.failed = true;
      }
      this.requestedBefore = true;
      this.onLoad();
    }
    this.stale = this.failed;
    this.loading = false;
  }

  private setIndex(index: SearchIndex): void {
    // Warm up the search code. A browser compiles code on first use, and the first keystroke should
    // not wait for that.
    findMatches("A sample_text’s wordsAndParts", index.search("a sample").highlightTerms);
    this.index = index;
    this.failed = false;
    const current = new Set(index.data.texts.map(chunkKey));
    for (const key of this.chunks.keys()) if (!current.has(key)) this.chunks.delete(key);
  }

  /**
   * The text of a hit's section or, if that section is only a heading, of the next section that has
   * text. Empty if the text cannot be loaded.
   */
  async sectionText({ data }: SearchIndex, { page, section }: SearchHit): Promise<string> {
    const number = Math.floor(page / data.pagesPerText);
    const version = data.texts[number] ?? "";
    const key = chunkKey(version, number);
    const loading = this.chunks.get(key) ?? this.loadChunk(number, version);
    this.chunks.set(key, loading);
    const chunk = await loading;
    if (!chunk) this.chunks.delete(key);
    const sections = chunk?.pages[page % data.pagesPerText] ?? [];
    return sections.find((each, n) => n >= section && each !== "") ?? "";
  }

  private async loadChunk(number: number, version: string): Promise<TextChunk | undefined> {
    const chunk = await loadTextChunk(number, version).catch(() => undefined);
    if (!chunk || chunk.version === version) return chunk;
    // The versions differ, so the site has been published again and the index came from a cache.
    if (!this.retriedStaleIndex) {
      this.retriedStaleIndex = true;
      this.invalidate();
      void this.refresh();
    }
    return undefined;
  }
}

function chunkKey(version: string, number: number): string {
  return `${number} ${version}`;
}
