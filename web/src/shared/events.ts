import type { LanguageFn } from "highlight.js";

/** The events, on `document`, through which the bundles and a book's own scripts talk. */
interface Events {
  /** The page was updated in place; `blocks` are the new and changed children of `<main>`. */
  "galley:updated": { blocks: Element[] };
  /** The scripts that an update added to the page have all run. */
  "galley:scripts": null;
  /** The table of contents changed; `html` is the new list. */
  "galley:contents": { html: string };
  /** Something in the book was saved, on this page or another. */
  "galley:changed": null;
  /** A highlighting grammar has loaded. */
  "galley:grammar": { name: string; define: LanguageFn };
}

export function emit<Name extends keyof Events>(name: Name, detail: Events[Name]): void {
  document.dispatchEvent(new CustomEvent(name, { detail }));
}

export function on<Name extends keyof Events>(
  name: Name,
  listener: (detail: Events[Name]) => void,
): void {
  document.addEventListener(name, (event) => listener((event as CustomEvent<Events[Name]>).detail));
}
