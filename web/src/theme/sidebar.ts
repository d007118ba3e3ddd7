// Fills the sidebar from the list that all pages share.

import { on } from "../shared/events";
import { chapterUrl, siteHref } from "../shared/urls";
import { applyFolds, foldOnClick, reopenAncestors } from "./sidebar-folds";
import { restoreScroll, saveScroll } from "./sidebar-scroll";

declare global {
  interface Window {
    /** The table of contents as HTML, with links relative to the site's root. */
    galleyContents?: string;
  }
}

const ABSOLUTE_URL = /^(?:[a-z][a-z\d+.-]*:|\/)/i;

let list: Element | null = null;

function sidebar(): HTMLElement | null {
  return document.querySelector('nav[aria-label="Table of contents"]');
}

function parseContents(html: string): Element | null {
  const template = document.createElement("template");
  template.innerHTML = html;
  for (const link of template.content.querySelectorAll("a[href]")) {
    const href = link.getAttribute("href") ?? "";
    if (!ABSOLUTE_URL.test(href)) link.setAttribute("href", siteHref(href));
  }
  return template.content.firstElementChild;
}

function markCurrent(within: Element): Element | null {
  const href = CSS.escape(chapterUrl().href);
  const current = within.querySelector(`a[href="${href}"]:not(.link)`);
  within.querySelector("[aria-current]")?.removeAttribute("aria-current");
  current?.setAttribute("aria-current", "page");
  return current;
}

/** A selector for the focused link or toggle, used to restore the focus in the replacement list. */
function focusedSelector(): string | undefined {
  const focused = document.activeElement;
  if (!focused || !list?.contains(focused)) return undefined;
  const href = focused.getAttribute("href");
  if (href !== null) return `a[href="${CSS.escape(href)}"]`;
  return `[data-key="${CSS.escape(focused.closest("li")?.dataset.key ?? "")}"] .toggle`;
}

function replaceList(html: string): void {
  const next = parseContents(html);
  const nav = sidebar();
  if (!next) return;
  applyFolds(next, markCurrent(next));

  const focused = focusedSelector();
  const top = nav?.scrollTop ?? 0;
  list?.remove();
  list = next;
  nav?.append(next);
  nav?.scrollTo({ top });
  if (focused) next.querySelector<HTMLElement>(focused)?.focus({ preventScroll: true });
}

function mount(): void {
  const nav = sidebar();
  if (!nav || !list) return;
  const current = markCurrent(list);
  if (nav.contains(list)) return;
  reopenAncestors(current);
  applyFolds(list, current);
  nav.append(list);
  restoreScroll(nav, current);
}

export function initSidebar(): void {
  list = parseContents(window.galleyContents ?? "");
  mount();

  let followed: Element | null = null;
  document.addEventListener("click", ({ target }) => {
    if (!(target instanceof Element) || !list?.contains(target)) return;
    followed = target.closest("a");
    foldOnClick(target);
  });
  addEventListener("pagehide", () => {
    const nav = sidebar();
    if (nav) saveScroll(nav, followed);
    followed = null;
  });

  on("galley:contents", ({ html }) => replaceList(html));
  // A changed template may have replaced the <nav>.
  on("galley:updated", mount);
}
