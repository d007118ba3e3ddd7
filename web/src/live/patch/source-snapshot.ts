import { matchNodes } from "./match-nodes";

/**
 * An inert copy of the document as the server wrote it. Each node of the copy (a source node) is
 * linked to its counterpart in the open page (a live node).
 *
 * An update is diffed against this snapshot and not against the open page. That preserves what the
 * reader and scripts have changed, such as open `<details>`, highlighting and added buttons.
 */
export class SourceSnapshot {
  readonly source: Element;
  private readonly liveBySource = new WeakMap<Node, Node>();
  private readonly sourceByLive = new WeakMap<Node, Node>();

  /** `ignored` selects the elements that the server's later versions will not hold. */
  constructor(live: Element, ignored: string) {
    this.source = document.implementation.createHTMLDocument().importNode(live, true);
    this.link(this.source, live);
    for (const element of this.source.querySelectorAll(ignored)) element.remove();
  }

  liveOf<T extends Node>(source: T): T | undefined {
    return this.liveBySource.get(source) as T | undefined;
  }

  sourceOf<T extends Node>(live: T): T | undefined {
    return this.sourceByLive.get(live) as T | undefined;
  }

  /** Links two trees of the same shape, node by node. */
  link(source: Node, live: Node): void {
    this.liveBySource.set(source, live);
    this.sourceByLive.set(live, source);
    let from = source.firstChild;
    let to = live.firstChild;
    for (; from && to; from = from.nextSibling, to = to.nextSibling) {
      if (from.nodeName === to.nodeName) this.link(from, to);
    }
  }

  /**
   * Makes the snapshot equal to `original` without touching the open page. Source nodes that have a
   * match in `original` are kept, and so stay linked to their live nodes.
   */
  resetSource(original: Element, source: Element = this.source): void {
    for (const { name } of [...source.attributes]) source.removeAttribute(name);
    for (const attribute of original.attributes)
      source.setAttributeNode(attribute.cloneNode() as Attr);
    const children = matchNodes([...source.childNodes], [...original.childNodes]).map(
      ({ old, next, identical }) => {
        if (old && identical) return old;
        if (!(old instanceof Element && next instanceof Element)) return next;
        this.resetSource(next, old);
        return old;
      },
    );
    source.replaceChildren(...children);
  }
}
