// Decides which old child each new child is a version of.

export interface Pair {
  next: ChildNode;
  /** Absent for a new node. */
  old?: ChildNode | undefined;
  /** Whether the two are equal all the way down. */
  same: boolean;
}

/** How many leftover nodes of its kind a changed node is compared with. */
const CANDIDATES = 24;
/** Scripts take over elements of these classes, so another element cannot be edited into one. */
const WIDGETS = ["math-inline", "math-display", "mermaid", "tabs", "tab"];

/** Returns a pair for each of `nexts`, in order. No old node is used twice. */
export function pair(olds: ChildNode[], nexts: ChildNode[]): Pair[] {
  const pairs: Pair[] = nexts.map((next) => ({ next, same: false }));
  const take = (from: number, to: number): boolean => {
    const old = olds[from];
    const entry = pairs[to];
    if (!old || !entry || !old.isEqualNode(entry.next)) return false;
    entry.old = old;
    entry.same = true;
    return true;
  };

  // Most edits are in one place, and these two loops settle all the rest.
  let start = 0;
  while (take(start, start)) start++;
  let oldEnd = olds.length;
  let nextEnd = nexts.length;
  while (Math.min(oldEnd, nextEnd) > start && take(oldEnd - 1, nextEnd - 1)) {
    oldEnd--;
    nextEnd--;
  }

  // White space between blocks is all alike, and cheaper to make again than to keep in order.
  const free = new Map(
    olds
      .slice(start, oldEnd)
      .filter((old) => !isBlank(old))
      .map((old) => [old, markupOf(old)]),
  );
  const middle = pairs.slice(start, nextEnd).filter(({ next }) => !isBlank(next));
  pairSimilar(free, pairEqual(free, middle));
  return pairs;
}

export function isBlank(node: Node): boolean {
  return node instanceof Text && node.data.trim() === "";
}

/** Pairs nodes that are the same, taking them from `free`, and returns the pairs still open. */
function pairEqual(free: Map<ChildNode, string>, pairs: Pair[]): Pair[] {
  const byMarkup = new Map<string, ChildNode[]>();
  for (const [old, markup] of [...free].reverse()) {
    const same = byMarkup.get(markup);
    if (same) same.push(old);
    else byMarkup.set(markup, [old]);
  }
  for (const entry of pairs) {
    entry.old = byMarkup.get(markupOf(entry.next))?.pop();
    if (entry.old) entry.same = free.delete(entry.old);
  }
  return pairs.filter(({ old }) => !old);
}

/** Pairs nodes of one kind, the most alike first. */
function pairSimilar(free: Map<ChildNode, string>, pairs: Pair[]): void {
  const olds = [...free];
  const candidates = pairs.flatMap((entry, index) => {
    if (!isEditable(entry.next)) return [];
    const markup = markupOf(entry.next);
    const kind = kindOf(entry.next);
    const first = Math.max(0, Math.min(index - CANDIDATES / 2, olds.length - CANDIDATES));
    return olds
      .slice(first, first + CANDIDATES)
      .filter(([old]) => kindOf(old) === kind && isEditable(old))
      .map(([old, oldMarkup]) => {
        const { head, tail } = commonEnds(oldMarkup, markup);
        return { entry, old, score: head + tail };
      });
  });
  for (const { entry, old } of candidates.sort((a, b) => b.score - a.score)) {
    if (!entry.old && free.delete(old)) entry.old = old;
  }
}

function kindOf(node: Node): string {
  const widget = node instanceof Element && WIDGETS.find((name) => node.classList.contains(name));
  return widget ? `${node.nodeName}.${widget}` : node.nodeName;
}

/** Whether a change can be made to the node itself. The others act on it only when new. */
function isEditable(node: Node): boolean {
  if (node instanceof Element) return !node.matches("script, link, template, source");
  return node instanceof CharacterData;
}

function markupOf(node: Node): string {
  return node instanceof Element ? node.outerHTML : `${node.nodeName}${node.nodeValue}`;
}

/** The lengths of the start and of the end that two texts share. The two never overlap. */
export function commonEnds(a: string, b: string): { head: number; tail: number } {
  const shortest = Math.min(a.length, b.length);
  let head = 0;
  while (head < shortest && a[head] === b[head]) head++;
  let tail = 0;
  while (head + tail < shortest && a[a.length - 1 - tail] === b[b.length - 1 - tail]) tail++;
  return { head, tail };
}
