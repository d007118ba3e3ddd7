// The left and right arrow keys turn to the previous and next chapter.

import { hasModifierKey, horizontalArrowKeys } from "./keyboard";

/** Elements that use the arrow keys themselves, including any region that scrolls sideways. */
const USES_ARROW_KEYS =
  "input, textarea, select, video, audio, [tabindex='0']:not(img), [role=slider]";
const OPEN_OVERLAY = "dialog[open], .scheme-menu:popover-open";

function onKey(event: KeyboardEvent): void {
  if (!event.key?.startsWith("Arrow") || event.defaultPrevented || hasModifierKey(event)) return;
  const [target] = event.composedPath();
  if (
    target instanceof HTMLElement &&
    (target.isContentEditable || target.matches(USES_ARROW_KEYS))
  ) {
    return;
  }
  if (document.querySelector(OPEN_OVERLAY)) return;

  const rel = ["prev", "next"][horizontalArrowKeys(document.body).indexOf(event.key)];
  const link = rel && document.querySelector<HTMLAnchorElement>(`.pager a[rel="${rel}"]`);
  if (!link) return;
  event.preventDefault();
  link.click();
}

export function initArrowKeys(): void {
  // Listen on the window, so that a book's own listeners run first.
  addEventListener("keydown", onKey);
}
