import type { LanguageFn } from "highlight.js";
import type { RenderOutcome } from "./render-error";
import type { Typesetter } from "./typesetter";

/**
 * The custom events on `document` through which the bundles and a book's own scripts communicate,
 * each with the type of its `detail`.
 */
interface EventDetails {
  /** The page was updated in place; `blocks` are the new and changed children of `<main>`. */
  "galley:updated": { blocks: Element[] };
  /** The scripts that an update added to the page have all run. */
  "galley:scripts": null;
  /** The table of contents changed; `html` is the new list. */
  "galley:contents": { html: string };
  /** Something in the book was saved, on this page or another. */
  "galley:changed": null;
  /** Every formula, or every diagram, is up to date; `outcomes` lists them all in order. */
  "galley:rendered": { kind: "formula" | "diagram"; outcomes: RenderOutcome[] };
  /** A highlighting grammar has loaded. */
  "galley:grammar": { name: string; define: LanguageFn };
  /** The bundle `name`, which typesets formulas, is ready. */
  "galley:typesetter": { name: string; typesetter: Typesetter };
  /** The chemistry commands for KaTeX have loaded. */
  "galley:chemistry": { macros: Record<string, string | object> };
  /** Something outside the page's formulas may have changed how they are typeset. */
  "galley:typeset": null;
}

export function emit<Name extends keyof EventDetails>(
  name: Name,
  detail: EventDetails[Name],
): void {
  document.dispatchEvent(new CustomEvent(name, { detail }));
}

export function on<Name extends keyof EventDetails>(
  name: Name,
  listener: (detail: EventDetails[Name]) => void,
): void {
  document.addEventListener(name, (event) =>
    listener((event as CustomEvent<EventDetails[Name]>).detail),
  );
}
