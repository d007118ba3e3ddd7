import { emit } from "../shared/events";
import { mark } from "./mark";
import { Mirror } from "./patch/mirror";
import { Patch } from "./patch/patch";
import { keepSelection } from "./selection";
import { replacesScript } from "./stale-scripts";

const INJECTED = "[data-galley-live]";
/** Scripts that run while the document is being parsed, and so before the live client. */
const EARLY_SCRIPT = "body script:not([defer][src], [type=module])";

/** The open page, which takes new versions of itself in place. */
export class LivePage {
  readonly mirror = new Mirror(document.documentElement, INJECTED);
  private updated = false;

  constructor(version: string) {
    if (this.mirror.source.querySelector(EARLY_SCRIPT)) void this.recoverSource(version);
  }

  update(html: string): void {
    const next = parse(html);
    if (replacesScript(this.mirror.source, next)) {
      location.reload();
      return;
    }
    this.updated = true;
    const patch = new Patch(this.mirror);
    const blocks = keepSelection(() => {
      patch.apply(next);
      const changed = this.blocks((source) => patch.changed.has(source)).filter(isElement);
      emit("galley:updated", { blocks: changed });
      return changed;
    });
    mark(blocks);
    void patch.scriptsLoaded()?.then(() => emit("galley:scripts", null));
  }

  /** The block that the server counts as this one, whatever scripts have added around it. */
  block(index: number): Element | undefined {
    const blocks = this.blocks(() => true);
    return blocks[Math.max(0, Math.min(index, blocks.length - 1))];
  }

  private blocks(wanted: (source: Element) => boolean): (Element | undefined)[] {
    const sources = [...(this.mirror.source.querySelector("main")?.children ?? [])];
    return sources.filter(wanted).map((source) => this.mirror.liveOf(source));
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
