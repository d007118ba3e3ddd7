// Lets the keyboard scroll code and tables that are wider than the page, in browsers that do not
// make scrolling elements focusable by themselves.

import { on } from "../shared/events";

const REGIONS = "pre, .table-wrapper";

const observer = new ResizeObserver((entries) => {
  for (const { target } of entries) {
    if (!target.isConnected) observer.unobserve(target);
    else if (target.scrollWidth > target.clientWidth) target.setAttribute("tabindex", "0");
    else target.removeAttribute("tabindex");
  }
});

function observe(block: Element): void {
  const regions = block.matches(REGIONS) ? [block] : block.querySelectorAll(REGIONS);
  for (const region of regions) {
    // Observing afresh measures again, though only the content's width may have changed.
    observer.unobserve(region);
    observer.observe(region);
  }
}

export function startScrollRegions(): void {
  document.querySelectorAll("main").forEach(observe);
  on("galley:updated", ({ blocks }) => blocks.forEach(observe));
}
