import { loadIndex, loadText, type TextData } from "./files";
import { type Hit, Index } from "./index";
import { matches } from "./matches";

/** The index and the sections' texts, each loaded when first needed. */
export class Library {
  /** The last one that loaded. It goes on answering while a newer one is on its way. */
  index: Index | undefined;
  failed = false;

  private outdated = true;
  private loading = false;
  private asked = false;
  private suspectedCache = false;
  private readonly texts = new Map<string, Promise<TextData | undefined>>();

  constructor(private readonly loaded: () => void) {}

  /** The book has changed. */
  outdate(): void {
    this.outdated = true;
  }

  /** Loads the index unless the one at hand is current. */
  async refresh(): Promise<void> {
    if (this.loading) return;
    this.loading = true;
    while (this.outdated) {
      this.outdated = false;
      try {
        this.use(new Index(await loadIndex(this.asked)));
      } catch {
        this.failed = true;
      }
      this.asked = true;
      this.loaded();
    }
    this.outdated = this.failed;
    this.loading = false;
  }

  private use(index: Index): void {
    // A browser compiles code when it first runs, which the first keystroke should not wait for.
    matches("A sample_text’s wordsAndParts", index.search("a sample").marks);
    this.index = index;
    this.failed = false;
    const current = new Set(index.data.texts.map(keyOf));
    for (const key of this.texts.keys()) if (!current.has(key)) this.texts.delete(key);
  }

  /** For a heading with no text of its own, what follows it. Empty if it cannot be had. */
  async text({ data }: Index, { page, section }: Hit): Promise<string> {
    const number = Math.floor(page / data.pagesPerText);
    const version = data.texts[number] ?? "";
    const key = keyOf(version, number);
    const loading = this.texts.get(key) ?? this.loadText(number, version);
    this.texts.set(key, loading);
    const text = await loading;
    if (!text) this.texts.delete(key);
    const sections = text?.pages[page % data.pagesPerText] ?? [];
    return sections.find((each, n) => n >= section && each !== "") ?? "";
  }

  private async loadText(number: number, version: string): Promise<TextData | undefined> {
    const text = await loadText(number, version).catch(() => undefined);
    if (!text || text.version === version) return text;
    // The site was published again, and the index came from a cache.
    if (!this.suspectedCache) {
      this.suspectedCache = true;
      this.outdate();
      void this.refresh();
    }
    return undefined;
  }
}

function keyOf(version: string, number: number): string {
  return `${number} ${version}`;
}
