import { pair } from "./pair";

/**
 * An inert copy of the document as the server wrote it, each node linked to its live counterpart.
 *
 * Comparing the next version with this source, and not with the live page, is what leaves alone all
 * that the reader and scripts have done since: open `<details>`, highlighting, added buttons.
 */
export class Mirror {
  readonly source: Element;
  private readonly lives = new WeakMap<Node, Node>();
  private readonly sources = new WeakMap<Node, Node>();

  /** `ignored` selects the elements that the server's later versions will not hold. */
  constructor(live: Element, ignored: string) {
    this.source = document.implementation.createHTMLDocument().importNode(live, true);
    this.link(this.source, live);
    for (const element of this.source.querySelectorAll(ignored)) element.remove();
  }

  liveOf<T extends Node>(source: T): T | undefined {
    return this.lives.get(source) as T | undefined;
  }

  sourceOf<T extends Node>(live: T): T | undefined {
    return this.sources.get(live) as T | undefined;
  }

  /** Links two trees of the same shape, node by node. */
  link(source: Node, live: Node): void {
    this.lives.set(source, live);
    this.sources.set(live, source);
    let from = source.firstChild;
    let to = live.firstChild;
    for (; from && to; from = from.nextSibling, to = to.nextSibling) {
      if (from.nodeName === to.nodeName) this.link(from, to);
    }
  }

  /** Makes the source equal to `truth` without touching the live page. */
  correct(truth: Element, source: Element = this.source): void {
    for (const { name } of [...source.attributes]) source.removeAttribute(name);
    for (const attribute of truth.attributes)
      source.setAttributeNode(attribute.cloneNode() as Attr);
    const children = pair([...source.childNodes], [...truth.childNodes]).map(
      ({ old, next, same }) => {
        if (old && same) return old;
        if (!(old instanceof Element && next instanceof Element)) return next;
        this.correct(next, old);
        return old;
      },
    );
    source.replaceChildren(...children);
  }
}
