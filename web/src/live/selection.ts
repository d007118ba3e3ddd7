// Puts the selection back when an update replaced the nodes under it but left its text.

/** Runs `change`, and selects the same text again if that lost it. */
export function keepSelection<T>(change: () => T): T {
  const selection = getSelection();
  const range = selection && !selection.isCollapsed ? selection.getRangeAt(0) : undefined;
  const scope = range && blockAround(range);
  if (!selection || !range || !scope) return change();

  const text = range.toString();
  const before = new Range();
  before.setStart(scope, 0);
  before.setEnd(range.startContainer, range.startOffset);
  const offset = before.toString().length;

  const result = change();

  if (text !== "" && range.toString() !== text && scope.isConnected) {
    const start = nearest(scope.textContent, text, offset);
    const from = start < 0 ? undefined : pointAt(scope, start, false);
    const to = from && pointAt(scope, start + text.length, true);
    if (from && to) selection.setBaseAndExtent(...from, ...to);
  }
  return result;
}

function blockAround({ commonAncestorContainer: node }: Range): Element | null | undefined {
  return (node instanceof Element ? node : node.parentElement)?.closest("main > *, main");
}

/** The occurrence of `text` that is closest to `offset`, or -1. */
function nearest(within: string, text: string, offset: number): number {
  const earlier = within.lastIndexOf(text, offset);
  const later = within.indexOf(text, offset);
  if (earlier < 0 || later < 0) return Math.max(earlier, later);
  return offset - earlier < later - offset ? earlier : later;
}

/** An offset between two text nodes is in the first if it is an `end`, else in the second. */
function pointAt(scope: Element, offset: number, end: boolean): [Node, number] | undefined {
  const walker = document.createTreeWalker(scope, NodeFilter.SHOW_TEXT);
  let left = offset;
  while (walker.nextNode()) {
    const { length } = walker.currentNode as Text;
    if (left < length || (end && left === length)) return [walker.currentNode, left];
    left -= length;
  }
  return undefined;
}
