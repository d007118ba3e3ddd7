// MathJax searches the whole page in mdBook, so the chapters' names may have formulas too.

import { element } from "../shared/element";

const TITLES = 'nav[aria-label="Table of contents"], nav.pager';

/** Turns each match of `pattern` in the sidebar and the pager into a formula. Its groups hold the TeX. */
export function markFormulasInTitles(pattern: string): void {
  const formula = new RegExp(pattern);
  for (const nav of document.querySelectorAll(TITLES)) {
    const walker = document.createTreeWalker(nav, NodeFilter.SHOW_TEXT);
    while (walker.nextNode()) {
      const text = walker.currentNode as Text;
      const match = formula.exec(text.data);
      if (!match || text.parentElement?.closest("code, .math")) continue;
      const rest = new Text(text.data.slice(match.index + match[0].length));
      const tex = match.slice(1).join("");
      text.replaceWith(
        element(
          "span",
          {},
          text.data.slice(0, match.index),
          element("span", { class: "math math-inline" }, tex),
          rest,
        ),
      );
      walker.currentNode = rest.previousSibling as Node;
    }
  }
}
