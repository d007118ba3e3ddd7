// The script of an interactive block has bound its handlers to the elements that the page had when
// the script ran. Prose can be patched around those elements, but any change to them or to the
// script needs a reload.

const SCRIPT = "script[data-interactive]";
/** The elements that a script is likely to look for. */
const ADDRESSABLE =
  "[id], [class], [name], button, input, select, textarea, canvas, svg, form, label, output";
/** Markup that Galley gives an id or a class. */
const PROSE =
  ":is(h1, h2, h3, h4, h5, h6, pre > code, pre span, pre.linenos, .code-file, .result, .result *, " +
  ".heading-link, .math-inline, .math-display, .galley-page-running)";
const WAITS_FOR_LOAD = /DOMContentLoaded|onload|"load"/;

/** A page's interactive scripts and the elements that they may use, or none without such a script. */
export function interactiveElements(page: Element): Element[] {
  if (!page.querySelector(SCRIPT)) return [];
  return [...page.querySelectorAll(`main :is(${SCRIPT}, ${ADDRESSABLE}):not(${PROSE})`)];
}

/** The markup of an element, without the paragraphs that the element may be a container of. */
function markupOf(element: Element): string {
  return (element.querySelector("p") ? (element.cloneNode() as Element) : element).outerHTML;
}

/** Whether patching `page` into `next` would leave an interactive block dead, doubled or stale. */
export function changesInteractiveBlock(page: Element, next: Element): boolean {
  const elements = interactiveElements(page);
  if (elements.length === 0) {
    return [...next.querySelectorAll(SCRIPT)].some(({ textContent }) =>
      WAITS_FOR_LOAD.test(textContent),
    );
  }
  return interactiveElements(next).map(markupOf).join() !== elements.map(markupOf).join();
}
