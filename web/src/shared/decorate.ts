import { on } from "./events";

/**
 * Calls `decorate` for each element of the chapter that matches, now and whenever the preview
 * changes the block that holds it. It may be given the same element any number of times.
 */
export function decorateAll(selector: string, decorate: (element: HTMLElement) => void): void {
  const visit = (scope: Element) => {
    if (scope.matches(selector)) decorate(scope as HTMLElement);
    for (const element of scope.querySelectorAll<HTMLElement>(selector)) decorate(element);
  };
  document.querySelectorAll("main").forEach(visit);
  on("galley:updated", ({ blocks }) => blocks.forEach(visit));
}

/** Listens on the document, so that it also serves elements that an update brings. */
export function onClick(selector: string, listener: (element: HTMLElement) => void): void {
  document.addEventListener("click", ({ target }) => {
    const element = target instanceof Element && target.closest<HTMLElement>(selector);
    if (element) listener(element);
  });
}
