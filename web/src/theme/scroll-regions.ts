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
  // Observing afresh measures again, though only the content's width may have changed.
  observer.unobserve(region);
  observer.observe(region);
}

export function startScrollRegions(): void {
  decorateAll(REGIONS, observe);
  // A formula's width is known only when its fonts have come.
  document.fonts.addEventListener("loadingdone", () => {
    document.querySelectorAll(`main :is(${REGIONS})`).forEach(observe);
  });
}
