import { emit } from "../shared/events";
import { mark } from "./mark";
import { Mirror } from "./patch/mirror";
import { Patch } from "./patch/patch";
import { keepScroll } from "./scroll";
import { keepSelection } from "./selection";
import { dropsScript, replacesScript } from "./stale-scripts";

const INJECTED = "[data-galley-live]";
const BLOCK =
  "p, pre, ul, ol, li, dl, dt, dd, table, thead, tbody, tr, div, section, details, blockquote";
/** Scripts that run while the document is being parsed, and so before the live client. */
const EARLY_SCRIPT = "body script:not([defer][src], [type=module])";

/** The open page, which takes new versions of itself in place. */
export class LivePage {
  readonly mirror = new Mirror(document.documentElement, INJECTED);
  private updated = false;

  constructor(version: string) {
    if (this.mirror.source.querySelector(EARLY_SCRIPT)) void this.recoverSource(version);
  }

  /** `edited` is false if only the marks of "Show changes" come or go, which need no more attention. */
  update(html: string, edited: boolean): void {
    const next = parse(html);
    if (replacesScript(this.mirror.source, next) || dropsScript(this.mirror.source, next)) {
      location.reload();
      return;
    }
    this.updated = true;
    const patch = new Patch(this.mirror);
    const apply = () => {
      patch.apply(next);
      const changed = this.blocks().filter((source) => patch.changed.has(source));
      emit("galley:updated", { blocks: this.shown(changed) });
      if (edited)
        mark(this.shown(changed.flatMap((source) => this.innermost(source, patch.changed))));
    };
    keepScroll(() => keepSelection(apply));
    void patch.scriptsLoaded()?.then(() => emit("galley:scripts", null));
  }

  /** The block that the server counts as this one, whatever scripts have added around it. */
  block([first = 0, ...rest]: number[]): Element | undefined {
    const blocks = this.blocks();
    let source = blocks[Math.min(first, blocks.length - 1)];
    for (const index of rest) source = source?.children[index] ?? source;
    return source && this.mirror.liveOf(source);
  }

  private blocks(): Element[] {
    return [...(this.mirror.source.querySelector("main")?.children ?? [])];
  }

  private shown(sources: Element[]): Element[] {
    return sources.map((source) => this.mirror.liveOf(source)).filter(isElement);
  }

  /** The rows, items or paragraphs that changed in a block, as far down as the reader can see. */
  private innermost(source: Element, changed: Set<Node>): Element[] {
    const parts = [...source.children].filter((child) => changed.has(child));
    const folded = this.mirror.liveOf(source)?.matches("details:not([open])");
    if (folded || parts.length === 0 || !parts.every((part) => part.matches(BLOCK)))
      return [source];
    return parts.flatMap((part) => this.innermost(part, changed));
  }

  /** Tells what early scripts did from what the server wrote, so that an update does not undo it. */
  private async recoverSource(version: string): Promise<void> {
    try {
      const source = parse(await (await fetch(location.href)).text());
      const sent = source.querySelector<HTMLElement>(`script${INJECTED}`)?.dataset.version;
      if (sent !== version || this.updated) return;
      for (const tag of source.querySelectorAll(INJECTED)) tag.remove();
      this.mirror.correct(source);
    } catch {
      // The server has gone; the page as first seen will do.
    }
  }
}

function isElement(block: Element | undefined): block is Element {
  return block !== undefined;
}

function parse(html: string): Element {
  const { documentElement } = new DOMParser().parseFromString(html, "text/html");
  // This parser has scripting off, so it makes elements of what the open page holds as text.
  for (const noscript of documentElement.querySelectorAll("noscript")) {
    noscript.textContent = noscript.innerHTML;
  }
  return documentElement;
}
