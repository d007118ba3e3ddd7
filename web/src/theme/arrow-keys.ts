// The left and right arrow keys turn to the previous and next chapter.

import { inlineKeys, isModified } from "./roving";

/** Where the arrow keys already mean something. That includes whatever scrolls sideways. */
const OWN_KEYS = "input, textarea, select, video, audio, [tabindex='0']:not(img), [role=slider]";
const ON_TOP = "dialog[open], .scheme-menu:popover-open";

function onKey(event: KeyboardEvent): void {
  if (!event.key?.startsWith("Arrow") || event.defaultPrevented || isModified(event)) return;
  const [target] = event.composedPath();
  if (target instanceof HTMLElement && (target.isContentEditable || target.matches(OWN_KEYS))) {
    return;
  }
  if (document.querySelector(ON_TOP)) return;

  const rel = ["prev", "next"][inlineKeys(document.body).indexOf(event.key)];
  const link = rel && document.querySelector<HTMLAnchorElement>(`.pager a[rel="${rel}"]`);
  if (!link) return;
  event.preventDefault();
  link.click();
}

export function startArrowKeys(): void {
  // On the window, so that a book's own listeners come first.
  addEventListener("keydown", onKey);
}
