import { on } from "./events";

/**
 * Calls `decorate` for each element of the chapter that matches `selector`, at once and again
 * whenever a live update changes the block around the element. `decorate` must be idempotent.
 */
export function decorateAll(selector: string, decorate: (element: HTMLElement) => void): void {
  const visit = (scope: Element) => {
    if (scope.matches(selector)) decorate(scope as HTMLElement);
    for (const element of scope.querySelectorAll<HTMLElement>(selector)) decorate(element);
  };
  document.querySelectorAll("main").forEach(visit);
  on("galley:updated", ({ blocks }) => blocks.forEach(visit));
}

/** Handles clicks on elements that match `selector`, including those that a live update adds. */
export function delegateClick(selector: string, listener: (element: HTMLElement) => void): void {
  document.addEventListener("click", ({ target }) => {
    const element = target instanceof Element && target.closest<HTMLElement>(selector);
    if (element) listener(element);
  });
}
