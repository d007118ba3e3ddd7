// Marks the words of a search on the page that a result leads to. They are CSS highlights, which
// leave the document as it is for live updates, the highlighter and the book's own scripts.

import { reveal } from "../shared/reveal";
import { matches, termsOf } from "./matches";

/** mdBook's name, so that links which people have shared keep their marks. */
export const PARAMETER = "highlight";

const NAME = "galley-search";

export function startMarks(): void {
  const terms = termsOf(new URLSearchParams(location.search).get(PARAMETER) ?? "");
  const main = document.querySelector("main");
  if (terms.length === 0 || !main || !("highlights" in CSS)) return;
  const mark = () => {
    const highlight = new Highlight();
    const ranges = rangesIn(main, terms);
    for (const range of ranges) highlight.add(range);
    CSS.highlights.set(NAME, highlight);
    return ranges;
  };
  unfoldFirst(mark());

  let frame = 0;
  const changes = new MutationObserver(() => {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(mark);
  });
  changes.observe(main, { childList: true, characterData: true, subtree: true });

  document.addEventListener("keydown", function clear({ key, defaultPrevented }) {
    if (key !== "Escape" || defaultPrevented || document.querySelector("dialog[open]")) return;
    document.removeEventListener("keydown", clear);
    changes.disconnect();
    cancelAnimationFrame(frame);
    CSS.highlights.delete(NAME);
    const url = new URL(location.href);
    url.searchParams.delete(PARAMETER);
    history.replaceState(history.state, "", url);
  });
}

function rangesIn(main: Element, terms: string[]): StaticRange[] {
  const ranges: StaticRange[] = [];
  const texts = document.createTreeWalker(main, NodeFilter.SHOW_TEXT);
  for (let node = texts.nextNode(); node; node = texts.nextNode()) {
    for (const { start, end } of matches(node.nodeValue ?? "", terms)) {
      const ends = { startContainer: node, startOffset: start, endContainer: node, endOffset: end };
      ranges.push(new StaticRange(ends));
    }
  }
  return ranges;
}

/** What the reader came for may be in a folded block or a tab of the section. */
function unfoldFirst(ranges: StaticRange[]): void {
  const section = headingOf(location.hash.slice(1));
  const first = ranges.find(
    ({ startContainer }) =>
      !section ||
      section.compareDocumentPosition(startContainer) & Node.DOCUMENT_POSITION_FOLLOWING,
  );
  const holder = first?.startContainer.parentElement;
  if (holder) reveal(holder);
}

function headingOf(fragment: string): Element | null {
  try {
    return document.getElementById(decodeURIComponent(fragment));
  } catch {
    return null;
  }
}
