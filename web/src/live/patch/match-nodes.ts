// The diff step of the DOM patcher: matches the children of an element in the next version of the
// page with its children in the previous version.

export interface NodeMatch {
  next: ChildNode;
  /** Absent if `next` is an inserted node. */
  old?: ChildNode | undefined;
  /** Whether `old` and `next` are deeply equal. */
  identical: boolean;
}

/** How many of the nearby unmatched old nodes a changed node is compared with. */
const MAX_CANDIDATES = 24;
/**
 * The classes of the elements that scripts take over. Such an element is never patched into another
 * kind of element, or the reverse. The build collects the classes from each bundle's
 * `widgets.json`.
 */
declare const WIDGET_CLASSES: string[];

/** Returns a match for each of `nextNodes`, in order. No old node is used twice. */
export function matchNodes(oldNodes: ChildNode[], nextNodes: ChildNode[]): NodeMatch[] {
  const matches: NodeMatch[] = nextNodes.map((next) => ({ next, identical: false }));
  const matchIfIdentical = (from: number, to: number): boolean => {
    const old = oldNodes[from];
    const match = matches[to];
    if (!old || !match || !old.isEqualNode(match.next)) return false;
    match.old = old;
    match.identical = true;
    return true;
  };

  // Most edits are in one place, so matching the common prefix and suffix leaves little to do.
  let start = 0;
  while (matchIfIdentical(start, start)) start++;
  let oldEnd = oldNodes.length;
  let nextEnd = nextNodes.length;
  while (Math.min(oldEnd, nextEnd) > start && matchIfIdentical(oldEnd - 1, nextEnd - 1)) {
    oldEnd--;
    nextEnd--;
  }

  // White space between blocks is left unmatched, because recreating it is cheaper than keeping it
  // in order.
  const unmatched = new Map(
    oldNodes
      .slice(start, oldEnd)
      .filter((old) => !isBlankText(old))
      .map((old) => [old, markupOf(old)]),
  );
  const middle = matches.slice(start, nextEnd).filter(({ next }) => !isBlankText(next));
  matchSimilar(unmatched, matchIdentical(unmatched, middle));
  return matches;
}

export function isBlankText(node: Node): boolean {
  return node instanceof Text && node.data.trim() === "";
}

/**
 * Matches identical nodes, removes them from `unmatched`, and returns the entries that still have
 * no old node.
 */
function matchIdentical(unmatched: Map<ChildNode, string>, matches: NodeMatch[]): NodeMatch[] {
  const byMarkup = new Map<string, ChildNode[]>();
  for (const [old, markup] of [...unmatched].reverse()) {
    const group = byMarkup.get(markup);
    if (group) group.push(old);
    else byMarkup.set(markup, [old]);
  }
  for (const match of matches) {
    match.old = byMarkup.get(markupOf(match.next))?.pop();
    if (match.old) match.identical = unmatched.delete(match.old);
  }
  return matches.filter(({ old }) => !old);
}

/** Matches changed nodes with old nodes of the same kind, the most similar first. */
function matchSimilar(unmatched: Map<ChildNode, string>, matches: NodeMatch[]): void {
  const oldNodes = [...unmatched];
  const candidates = matches.flatMap((match, index) => {
    if (!isPatchable(match.next)) return [];
    const markup = markupOf(match.next);
    const kind = kindOf(match.next);
    const first = Math.max(
      0,
      Math.min(index - MAX_CANDIDATES / 2, oldNodes.length - MAX_CANDIDATES),
    );
    return oldNodes
      .slice(first, first + MAX_CANDIDATES)
      .filter(([old]) => kindOf(old) === kind && isPatchable(old))
      .map(([old, oldMarkup]) => {
        const { prefix, suffix } = commonAffixLengths(oldMarkup, markup);
        return { match, old, score: prefix + suffix };
      });
  });
  for (const { match, old } of candidates.sort((a, b) => b.score - a.score)) {
    if (!match.old && unmatched.delete(old)) match.old = old;
  }
}

/** Only nodes of the same kind are matched. The kind is the node name plus any widget class. */
function kindOf(node: Node): string {
  const widget =
    node instanceof Element && WIDGET_CLASSES.find((name) => node.classList.contains(name));
  return widget ? `${node.nodeName}.${widget}` : node.nodeName;
}

/**
 * Whether the node can be changed in place. The excluded elements take effect only when they are
 * inserted, so they must be replaced.
 */
function isPatchable(node: Node): boolean {
  if (node instanceof Element) return !node.matches("script, link, template, source");
  return node instanceof CharacterData;
}

function markupOf(node: Node): string {
  return node instanceof Element ? node.outerHTML : `${node.nodeName}${node.nodeValue}`;
}

/** The lengths of the common prefix and the common suffix of two strings, which never overlap. */
export function commonAffixLengths(a: string, b: string): { prefix: number; suffix: number } {
  const shortest = Math.min(a.length, b.length);
  let prefix = 0;
  while (prefix < shortest && a[prefix] === b[prefix]) prefix++;
  let suffix = 0;
  while (prefix + suffix < shortest && a[a.length - 1 - suffix] === b[b.length - 1 - suffix])
    suffix++;
  return { prefix, suffix };
}
