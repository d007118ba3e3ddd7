// Material's annotations: each item of the numbered list after a block becomes a popover, which a
// marker in the block opens. The items stay in their list, where live updates patch them and where
// they are printed. An item without a marker remains on show.

import { brandingValue } from "../shared/branding";
import { on } from "../shared/events";
import { addMarkers, MARKER } from "./markers";

const MARGIN = 8;

/** The block that `list` annotates. The output of a run block may stand between the two. */
function annotatedBlock(list: Element): Element | undefined {
  let block = list.previousElementSibling;
  if (block?.matches(".result")) block = block.previousElementSibling;
  const code = brandingValue("annotate") ? ", pre:not(.mermaid), .code-file, .highlight" : "";
  return block?.matches(`.annotate${code}`) ? block : undefined;
}

function annotate(): void {
  const items = new Map<HTMLButtonElement, HTMLLIElement>();
  for (const list of document.querySelectorAll("main ol")) {
    const block = annotatedBlock(list);
    if (!block) continue;
    const listed = [...list.querySelectorAll<HTMLLIElement>(":scope > li")];
    // Hidden items would not be counted.
    for (const [index, item] of listed.entries()) item.value = index + 1;
    addMarkers(block, listed.length);
    for (const marker of block.querySelectorAll<HTMLButtonElement>(MARKER)) {
      const item = listed[Number(marker.dataset.number) - 1];
      // A block may hold another that has its own list, which comes first.
      if (item && !items.has(marker)) items.set(marker, item);
    }
  }
  for (const marker of document.querySelectorAll<HTMLButtonElement>(MARKER)) {
    const item = items.get(marker);
    if (!item) {
      marker.replaceWith(marker.textContent);
      continue;
    }
    item.classList.add("annotation");
    item.popover = "auto";
    marker.popoverTargetElement = item;
  }
  const used = new Set<Element>(items.values());
  for (const item of document.querySelectorAll<HTMLElement>("li.annotation")) {
    if (used.has(item)) continue;
    item.classList.remove("annotation");
    item.popover = null;
  }
  placeOpenItems();
}

/** Puts each open item below its marker, or above if there is more room. */
function placeOpenItems(): void {
  for (const item of document.querySelectorAll<HTMLElement>("li.annotation:popover-open")) {
    const markers = [...document.querySelectorAll<HTMLButtonElement>(MARKER)].filter(
      (marker) => marker.popoverTargetElement === item,
    );
    const marker = markers.find((each) => each === document.activeElement) ?? markers[0];
    if (!marker) continue;
    const { left, top, bottom } = marker.getBoundingClientRect();
    const { clientWidth, clientHeight } = document.documentElement;
    const { offsetWidth, offsetHeight } = item;
    const above = bottom + offsetHeight + MARGIN > clientHeight && top > offsetHeight + MARGIN;
    const x = Math.max(MARGIN, Math.min(left - MARGIN, clientWidth - offsetWidth - MARGIN));
    const y = above ? top - offsetHeight - MARGIN : bottom + MARGIN;
    item.style.setProperty("--position", `${x}px ${y}px`);
  }
}

export function initAnnotations(): void {
  // The highlighter, which handles the same events, must have found the comments first.
  const schedule = () => requestAnimationFrame(annotate);
  document.addEventListener("DOMContentLoaded", schedule);
  on("galley:updated", schedule);
  on("galley:scripts", schedule);
  for (const type of ["beforetoggle", "scroll", "resize"]) {
    addEventListener(type, () => requestAnimationFrame(placeOpenItems), { capture: true });
  }
}
