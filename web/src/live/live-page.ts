import { emit } from "../shared/events";
import { flashBlocks } from "./flash";
import { DomPatch } from "./patch/dom-patch";
import { changesInteractiveBlock, interactiveElements } from "./patch/interactive-blocks";
import { SourceSnapshot } from "./patch/source-snapshot";
import { preserveScroll } from "./preserve-scroll";
import { preserveSelection } from "./preserve-selection";
import { changesLabels, dropsScript, replacesScript } from "./stale-scripts";

const LIVE_CLIENT_TAG = "[data-galley-live]";
const BLOCK_ELEMENT =
  "p, pre, ul, ol, li, dl, dt, dd, table, thead, tbody, tr, div, section, details, blockquote";
/** A script that runs while the document is being parsed, and so before the live client. */
const EARLY = "script:not([defer][src], [type=module], [data-path])";
/** The book's early scripts. The head always has one of Galley's, which needs no attention. */
const EARLY_SCRIPT = `body ${EARLY}, head ${EARLY} ~ ${EARLY}`;

/** The open page, which is patched in place when the server sends another version of it. */
export class LivePage {
  readonly snapshot = new SourceSnapshot(document.documentElement, LIVE_CLIENT_TAG);
  private updated = false;

  constructor(version: string) {
    if (this.snapshot.source.querySelector(EARLY_SCRIPT)) void this.recoverSource(version);
  }

  /**
   * Patches the page to match `html`, and flashes the changed blocks if `edited` is true. Pass
   * false when the only difference is that "Show changes" was switched on or off.
   */
  update(html: string, edited: boolean): void {
    const next = parsePage(html);
    const { source } = this.snapshot;
    // A page that has just loaded gets its change marks in an update, so those must not reload it.
    const interactive = edited ? interactiveElements(source) : [];
    if (
      [replacesScript, dropsScript, changesLabels].some((test) => test(source, next)) ||
      (edited && changesInteractiveBlock(source, next))
    ) {
      location.reload();
      return;
    }
    this.updated = true;
    const patch = new DomPatch(this.snapshot);
    const apply = () => {
      patch.apply(next);
      const changed = this.sourceBlocks().filter((block) => patch.changed.has(block));
      emit("galley:updated", { blocks: this.liveElementsOf(changed) });
      if (!edited) return;
      const innermost = changed.flatMap((block) => this.innermostChanges(block, patch.changed));
      flashBlocks(this.liveElementsOf(innermost));
    };
    preserveScroll(() => preserveSelection(apply));
    // An edit that moves an element into or out of another element makes the patch replace it.
    if (!interactive.every((element) => source.contains(element))) location.reload();
    void patch.scriptsLoaded()?.then(() => emit("galley:scripts", null));
  }

  /**
   * Finds a block by its path of child indexes from `<main>`. The path is followed in the snapshot,
   * so elements that scripts have added do not shift the indexes.
   */
  blockAt([first = 0, ...rest]: number[]): Element | undefined {
    const blocks = this.sourceBlocks();
    let source = blocks[Math.min(first, blocks.length - 1)];
    for (const index of rest) source = source?.children[index] ?? source;
    return source && this.snapshot.liveOf(source);
  }

  private sourceBlocks(): Element[] {
    return [...(this.snapshot.source.querySelector("main")?.children ?? [])];
  }

  private liveElementsOf(sources: Element[]): Element[] {
    return sources.map((source) => this.snapshot.liveOf(source)).filter(isElement);
  }

  /** The innermost visible rows, items or paragraphs that changed within a block. */
  private innermostChanges(source: Element, changed: Set<Node>): Element[] {
    const parts = [...source.children].filter((child) => changed.has(child));
    const folded = this.snapshot.liveOf(source)?.matches("details:not([open])");
    if (folded || parts.length === 0 || !parts.every((part) => part.matches(BLOCK_ELEMENT)))
      return [source];
    return parts.flatMap((part) => this.innermostChanges(part, changed));
  }

  /**
   * Fetches the page again to correct the snapshot, which was taken after early scripts had changed
   * the document. Otherwise the next update would undo their changes.
   */
  private async recoverSource(version: string): Promise<void> {
    try {
      const source = parsePage(await (await fetch(location.href)).text());
      const sent = source.querySelector<HTMLElement>(`script${LIVE_CLIENT_TAG}`)?.dataset.version;
      if (sent !== version || this.updated) return;
      for (const tag of source.querySelectorAll(LIVE_CLIENT_TAG)) tag.remove();
      this.snapshot.resetSource(source);
    } catch {
      // The server is unreachable, so the snapshot taken at load time stays in use.
    }
  }
}

function isElement(block: Element | undefined): block is Element {
  return block !== undefined;
}

function parsePage(html: string): Element {
  const { documentElement } = new DOMParser().parseFromString(html, "text/html");
  // DOMParser has scripting off, so it parses the content of <noscript> into elements. The open
  // page holds that content as text, and the two must compare as equal.
  for (const noscript of documentElement.querySelectorAll("noscript")) {
    noscript.textContent = noscript.innerHTML;
  }
  return documentElement;
}
