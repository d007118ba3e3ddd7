import { Idiomorph } from "idiomorph";
import { isStylesheet, scheduleStylesheetRemoval, trackStylesheetLoad } from "../stylesheets";
import { patchAttributes } from "./attributes";
import { commonAffixLengths, isBlankText, matchNodes, type NodeMatch } from "./match-nodes";
import { ScriptRunner } from "./script-runner";
import type { SourceSnapshot } from "./source-snapshot";
import { findStationaryNodes } from "./stationary-nodes";

/**
 * One update of the page. Diffs the snapshot against the next version, and applies the differences
 * to both the snapshot and the open page.
 */
export class DomPatch {
  /** The source nodes that are new or have changed. */
  readonly changed = new Set<Node>();
  private readonly scripts: ScriptRunner;

  constructor(private readonly snapshot: SourceSnapshot) {
    this.scripts = new ScriptRunner(snapshot);
  }

  /** `next` is the `<html>` element of the next version. Inserted nodes are moved out of it. */
  apply(next: Element): void {
    this.patchElement(this.snapshot.source, next, document.documentElement);
    this.scripts.run();
  }

  /** Resolves when the added scripts have loaded. Undefined if there are none to wait for. */
  scriptsLoaded(): Promise<unknown> | undefined {
    return this.scripts.loaded();
  }

  private patchElement(source: Element, next: Element, live: Element): void {
    patchAttributes(source, next, live);

    const oldNodes = [...source.childNodes];
    const matches = matchNodes(oldNodes, [...next.childNodes]);
    const edits = matches.filter(({ identical }) => !identical);
    const stationary = findStationaryNodes(oldNodes, matches);
    const matched = new Set(matches.map(({ old }) => old));
    const edited = new Set(edits.map(({ old }) => old));

    const touched = oldNodes.filter(
      (old) => !isBlankText(old) && (edited.has(old) || !stationary.has(old)),
    );
    if (touched.some((old) => !this.liveWithin(live, old))) {
      this.morphChildren(source, next, live);
      return;
    }

    for (const old of oldNodes) if (!matched.has(old)) this.remove(old, live);
    for (const match of edits) this.patchNode(match);
    this.insertAndMove(source, matches, stationary, live);
    if (live instanceof HTMLMediaElement && edits.some(({ next }) => next.nodeName === "SOURCE")) {
      live.load();
    }
  }

  private patchNode({ old, next }: NodeMatch): void {
    this.changed.add(old ?? next);
    const live = old && this.snapshot.liveOf(old);
    if (old instanceof Element && live instanceof Element) {
      this.patchElement(old, next as Element, live);
    } else if (old instanceof CharacterData && live instanceof CharacterData) {
      // Replacing only what differs keeps a selection in the rest.
      old.data = next.nodeValue ?? "";
      const { prefix, suffix } = commonAffixLengths(live.data, old.data);
      live.replaceData(
        prefix,
        live.length - prefix - suffix,
        old.data.slice(prefix, old.length - suffix),
      );
    }
  }

  /** Inserts the new children and moves those that are out of order. */
  private insertAndMove(
    source: Element,
    matches: NodeMatch[],
    stationary: Set<Node>,
    parent: Element,
  ): void {
    let previousSource: ChildNode | undefined;
    let previous: ChildNode | undefined;
    for (const { old, next } of matches) {
      const node = old ?? next;
      if (stationary.has(node)) {
        previous = this.liveWithin(parent, node) ?? previous;
      } else {
        const live = this.liveWithin(parent, node) ?? this.createLiveNode(node);
        const placed = this.outermostWrapper(live, parent);
        insertAfter(source, previousSource, node);
        insertAfter(parent, previous && this.outermostWrapper(previous, parent), placed);
        previous = live;
      }
      previousSource = node;
    }
  }

  private createLiveNode(source: ChildNode): ChildNode {
    const live = document.importNode(source, true);
    this.snapshot.link(source, live);
    if (isStylesheet(live)) trackStylesheetLoad(live);
    if (live instanceof Element) this.scripts.collect(live);
    return live;
  }

  private remove(source: ChildNode, parent: Element): void {
    const live = this.liveWithin(parent, source);
    source.remove();
    if (isStylesheet(live)) scheduleStylesheetRemoval(live);
    else if (live) this.outermostWrapper(live, parent).remove();
  }

  /**
   * The fallback for an element whose children a script has replaced, as the highlighter does.
   * There are no live nodes to apply the differences to, so the children are morphed into the next
   * version and lose the script's changes.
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
    this.snapshot.link(source, live);
  }

  private liveWithin(parent: Element, source: ChildNode): ChildNode | undefined {
    const live = this.snapshot.liveOf(source);
    return live && parent.contains(live) ? live : undefined;
  }

  /** The node, or the outermost element that a script has wrapped around it alone. */
  private outermostWrapper(live: ChildNode, parent: Element): ChildNode {
    const wrapper = live.parentElement;
    if (!wrapper || wrapper === parent) return live;
    const shared = [...wrapper.children].some(
      (child) => child !== live && this.snapshot.sourceOf(child),
    );
    return shared ? live : this.outermostWrapper(wrapper, parent);
  }
}

function insertAfter(parent: Element, previous: ChildNode | undefined, node: Node): void {
  if (previous) previous.after(node);
  else parent.prepend(node);
}
