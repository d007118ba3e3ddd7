// Lets the keyboard scroll code, tables and formulas that are wider than the page, in browsers that
// do not make scrolling elements focusable by themselves.

import { decorateAll } from "../shared/decorate";

const REGIONS = "pre, pre > code, .table-wrapper, .math-display";

const observer = new ResizeObserver((entries) => {
  for (const { target } of entries) {
    if (!target.isConnected) observer.unobserve(target);
    else if (target.scrollWidth > target.clientWidth) target.setAttribute("tabindex", "0");
    else target.removeAttribute("tabindex");
  }
});

function observe(region: Element): void {
  // Observing again forces a measurement. The observer would otherwise miss a change to the width
  // of the content alone.
  observer.unobserve(region);
  observer.observe(region);
}

export function initScrollRegions(): void {
  decorateAll(REGIONS, observe);
  // A formula's width is known only after its fonts have loaded.
  document.fonts.addEventListener("loadingdone", () => {
    document.querySelectorAll(`main :is(${REGIONS})`).forEach(observe);
  });
}
