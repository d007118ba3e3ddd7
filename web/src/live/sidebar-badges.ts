import { element } from "../shared/element";
import { siteHref } from "../shared/urls";
import type { ReviewSummary } from "./messages";

const SIDEBAR_LIST = 'nav[aria-label="Table of contents"] > ol';

/**
 * Adds a badge to each changed chapter in the sidebar, and a row for each removed chapter. Earlier
 * badges and rows are removed first.
 */
export function showSidebarBadges(comparison: ReviewSummary | undefined): void {
  for (const old of document.querySelectorAll(".galley-badge, .galley-removed")) old.remove();
  if (!comparison) return;
  for (const [page, change] of Object.entries(comparison.pages))
    sidebarLinkTo(page)?.append(createBadge(change));
  const lastAt = new Map<string, Element>();
  for (const { title, part, page, before, depth } of comparison.removed) {
    const line = element(
      "li",
      { class: "galley-removed" },
      element("del", {}, title),
      createBadge("removed"),
    );
    line.classList.toggle("part", part);
    line.style.setProperty("--depth", String(depth));
    const place = `${before} ${page}`;
    const beside = sidebarLinkTo(page)?.closest("li");
    const last = lastAt.get(place);
    if (last) last.after(line);
    else if (beside) beside[before ? "before" : "after"](line);
    else document.querySelector(SIDEBAR_LIST)?.prepend(line);
    lastAt.set(place, line);
  }
}

function sidebarLinkTo(page: string): Element | null {
  return document.querySelector(
    `${SIDEBAR_LIST} a[href="${CSS.escape(siteHref(page))}"]:not(.link)`,
  );
}

function createBadge(change: string): HTMLElement {
  return element("span", { class: "galley-badge", "data-change": change }, change);
}
