// Restores the selection when an update replaces the selected nodes but keeps their text.

/** Runs `change`, and selects the same text again if the change destroyed the selection. */
export function preserveSelection<T>(change: () => T): T {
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
    const start = nearestOccurrence(scope.textContent, text, offset);
    const from = start < 0 ? undefined : boundaryPointAt(scope, start, false);
    const to = from && boundaryPointAt(scope, start + text.length, true);
    if (from && to) selection.setBaseAndExtent(...from, ...to);
  }
  return result;
}

function blockAround({ commonAncestorContainer: node }: Range): Element | null | undefined {
  return (node instanceof Element ? node : node.parentElement)?.closest("main > *, main");
}

/** The occurrence of `text` that is closest to `offset`, or -1. */
function nearestOccurrence(within: string, text: string, offset: number): number {
  const earlier = within.lastIndexOf(text, offset);
  const later = within.indexOf(text, offset);
  if (earlier < 0 || later < 0) return Math.max(earlier, later);
  return offset - earlier < later - offset ? earlier : later;
}

/**
 * Converts an offset in the text of `scope` to a text node and an offset in that node. An offset
 * between two nodes belongs to the first node if `end` is true, and otherwise to the second.
 */
function boundaryPointAt(scope: Element, offset: number, end: boolean): [Node, number] | undefined {
  const walker = document.createTreeWalker(scope, NodeFilter.SHOW_TEXT);
  let remaining = offset;
  while (walker.nextNode()) {
    const { length } = walker.currentNode as Text;
    if (remaining < length || (end && remaining === length)) return [walker.currentNode, remaining];
    remaining -= length;
  }
  return undefined;
}
