import { Idiomorph } from "idiomorph";
import { addingStylesheet, isStylesheet, retireStylesheet } from "../stylesheets";
import { patchAttributes } from "./attributes";
import type { Mirror } from "./mirror";
import { staying } from "./order";
import { commonEnds, isBlank, type Pair, pair } from "./pair";
import { Scripts } from "./scripts";

/** One update: applies the difference between the mirror's source and the next version to both. */
export class Patch {
  /** The source nodes that are new or have changed. */
  readonly changed = new Set<Node>();
  private readonly scripts: Scripts;

  constructor(private readonly mirror: Mirror) {
    this.scripts = new Scripts(mirror);
  }

  /** Takes the nodes it needs out of `next`, a new `<html>` element. */
  apply(next: Element): void {
    this.patchElement(this.mirror.source, next, document.documentElement);
    this.scripts.run();
  }

  /** Settles when the added scripts have loaded; absent if there are none to wait for. */
  scriptsLoaded(): Promise<unknown> | undefined {
    return this.scripts.loaded();
  }

  private patchElement(source: Element, next: Element, live: Element): void {
    patchAttributes(source, next, live);

    const olds = [...source.childNodes];
    const pairs = pair(olds, [...next.childNodes]);
    const edits = pairs.filter(({ same }) => !same);
    const stay = staying(olds, pairs);
    const paired = new Set(pairs.map(({ old }) => old));
    const edited = new Set(edits.map(({ old }) => old));

    const touched = olds.filter((old) => !isBlank(old) && (edited.has(old) || !stay.has(old)));
    if (touched.some((old) => !this.liveWithin(live, old))) {
      this.morphChildren(source, next, live);
      return;
    }

    for (const old of olds) if (!paired.has(old)) this.remove(old, live);
    for (const edit of edits) this.edit(edit);
    this.arrange(source, pairs, stay, live);
    if (live instanceof HTMLMediaElement && edits.some(({ next }) => next.nodeName === "SOURCE")) {
      live.load();
    }
  }

  private edit({ old, next }: Pair): void {
    this.changed.add(old ?? next);
    const live = old && this.mirror.liveOf(old);
    if (old instanceof Element && live instanceof Element) {
      this.patchElement(old, next as Element, live);
    } else if (old instanceof CharacterData && live instanceof CharacterData) {
      // Replacing only what differs keeps a selection in the rest.
      old.data = next.nodeValue ?? "";
      const { head, tail } = commonEnds(live.data, old.data);
      live.replaceData(head, live.length - head - tail, old.data.slice(head, old.length - tail));
    }
  }

  /** Inserts the new children and moves those that are out of order. */
  private arrange(source: Element, pairs: Pair[], stay: Set<Node>, parent: Element): void {
    let previousSource: ChildNode | undefined;
    let previous: ChildNode | undefined;
    for (const { old, next } of pairs) {
      const node = old ?? next;
      if (stay.has(node)) {
        previous = this.liveWithin(parent, node) ?? previous;
      } else {
        const live = this.liveWithin(parent, node) ?? this.create(node);
        const placed = this.withWrappers(live, parent);
        insertAfter(source, previousSource, node);
        insertAfter(parent, previous && this.withWrappers(previous, parent), placed);
        previous = live;
      }
      previousSource = node;
    }
  }

  private create(source: ChildNode): ChildNode {
    const live = document.importNode(source, true);
    this.mirror.link(source, live);
    if (isStylesheet(live)) addingStylesheet(live);
    if (live instanceof Element) this.scripts.collect(live);
    return live;
  }

  private remove(source: ChildNode, parent: Element): void {
    const live = this.liveWithin(parent, source);
    source.remove();
    if (isStylesheet(live)) retireStylesheet(live);
    else if (live) this.withWrappers(live, parent).remove();
  }

  /**
   * For children that a script has replaced, as the highlighter does, so that there is no node to
   * apply the difference to. Their live state gives way to the new version.
   */
  private morphChildren(source: Element, next: Element, live: Element): void {
    source.replaceChildren(...next.childNodes);
    for (const node of source.querySelectorAll("*")) this.changed.add(node);
    const content = [...document.importNode(source, true).childNodes];
    if (source.childElementCount === 0) {
      live.replaceChildren(...content);
    } else {
      Idiomorph.morph(live, content, {
        morphStyle: "innerHTML",
        callbacks: {
          beforeAttributeUpdated: (name, element) =>
            !(name === "open" && element instanceof HTMLDetailsElement),
        },
      });
    }
    this.mirror.link(source, live);
  }

  private liveWithin(parent: Element, source: ChildNode): ChildNode | undefined {
    const live = this.mirror.liveOf(source);
    return live && parent.contains(live) ? live : undefined;
  }

  /** The node, or the outermost element that a script has wrapped around it alone. */
  private withWrappers(live: ChildNode, parent: Element): ChildNode {
    const wrapper = live.parentElement;
    if (!wrapper || wrapper === parent) return live;
    const shared = [...wrapper.children].some(
      (child) => child !== live && this.mirror.sourceOf(child),
    );
    return shared ? live : this.withWrappers(wrapper, parent);
  }
}

function insertAfter(parent: Element, previous: ChildNode | undefined, node: Node): void {
  if (previous) previous.after(node);
  else parent.prepend(node);
}
