// Scales down what is too wide for paper and cannot wrap, such as a table with many columns.
// print.css holds the styles for the attributes that are set here.

import { on } from "../shared/events";
import { onPrintingChange } from "../shared/printing";

export const MEASURING_ATTRIBUTE = "data-paper-measuring";
/** How a table saves room: "compact" narrows its cells, and "break-words" also breaks their words. */
const TABLE_ATTRIBUTE = "data-paper-table";

/** A table that would be smaller than this breaks its words first, which keeps it legible. */
const MIN_TABLE_SCALE = 0.5;

const UNBREAKABLE =
  "main :is(table, .math-display, .math-inline, svg:not([viewBox], svg *, .katex *))";
/** Any other content is scaled with the whole block that holds it. */
const BLOCKS = "main > :not(.print-chapter), .print-chapter > *, main [style*=overflow]";

/** Borders and text do not shrink exactly in proportion, so the scaled elements are measured again. */
const PASSES = ["main table", UNBREAKABLE, UNBREAKABLE, UNBREAKABLE, BLOCKS, BLOCKS];

const scaled = new Map<HTMLElement, { scale: number; originalZoom: string }>();

/** The width that the element's nearest block ancestor offers it, in the window's pixels. */
function availableWidth(element: Element): number {
  let block = element.parentElement;
  while (block && block.clientWidth === 0) block = block.parentElement;
  if (!block) return Number.POSITIVE_INFINITY;
  const { paddingLeft, paddingRight } = getComputedStyle(block);
  const padding = Number.parseFloat(paddingLeft) + Number.parseFloat(paddingRight);
  return (block.clientWidth - padding) * (block.currentCSSZoom ?? 1);
}

/** The factor by which the element has to shrink, which is 1 if it fits. */
function fittingFactor(element: Element): number {
  const content = element.scrollWidth * (element.currentCSSZoom ?? 1);
  const needed = Math.max(content, element.getBoundingClientRect().width);
  const available = availableWidth(element);
  return needed > available + 2 && available > 0 ? available / needed : 1;
}

function shrink(element: HTMLElement, factor: number): void {
  const state = scaled.get(element) ?? { scale: 1, originalZoom: element.style.zoom };
  scaled.set(element, state);
  if (element.matches(`table:not([${TABLE_ATTRIBUTE}])`)) {
    element.setAttribute(TABLE_ATTRIBUTE, "compact");
    return;
  }
  state.scale *= factor * 0.99;
  if (state.scale < MIN_TABLE_SCALE && element.getAttribute(TABLE_ATTRIBUTE) === "compact") {
    element.setAttribute(TABLE_ATTRIBUTE, "break-words");
    state.scale = MIN_TABLE_SCALE;
  }
  element.style.zoom = String(state.scale);
}

function restore(): void {
  for (const [element, { originalZoom }] of scaled) {
    element.style.zoom = originalZoom;
    element.removeAttribute(TABLE_ATTRIBUTE);
  }
  scaled.clear();
}

/** Scales down everything that is too wide for the current layout. */
export function shrinkWideContent(): void {
  for (const selector of PASSES) {
    // Everything is measured before anything is changed, so that a pass lays out the page once.
    const measured = [...document.querySelectorAll<HTMLElement>(selector)].map(
      (element) => [element, fittingFactor(element)] as const,
    );
    for (const [element, factor] of measured) if (factor < 1) shrink(element, factor);
  }
}

function fit(): void {
  const { scrollX, scrollY } = window;
  restore();
  document.documentElement.setAttribute(MEASURING_ATTRIBUTE, "");
  shrinkWideContent();
  document.documentElement.removeAttribute(MEASURING_ATTRIBUTE);
  scrollTo({ left: scrollX, top: scrollY, behavior: "instant" });
}

export function initPaperFit(): void {
  // The `pdf` bundle sets the attribute for good, and fits the page once, when all of it is drawn.
  if (document.documentElement.hasAttribute(MEASURING_ATTRIBUTE)) return;
  let isPrinting = false;
  const update = () => (isPrinting ? fit() : restore());
  onPrintingChange((printing) => {
    isPrinting = printing;
    update();
  });
  // Printing starts with the window's layout. Some browsers tell when the paper's has replaced it.
  matchMedia("print").addEventListener("change", update);
  // A tool that makes a PDF may load the page with the print styles on.
  on("galley:rendered", update);
  document.fonts.addEventListener("loadingdone", update);
  addEventListener("load", update);
}
