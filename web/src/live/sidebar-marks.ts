import { element } from "../shared/element";
import { root } from "../shared/site";
import type { Comparison } from "./messages";

const LIST = 'nav[aria-label="Table of contents"] > ol';

/** Gives the sidebar a badge for each changed chapter and a line for each removed one, in place of any it had. */
export function markSidebar(comparison: Comparison | undefined): void {
  for (const old of document.querySelectorAll(".galley-badge, .galley-removed")) old.remove();
  if (!comparison) return;
  for (const [page, change] of Object.entries(comparison.pages)) link(page)?.append(badge(change));
  const lastAt = new Map<string, Element>();
  for (const { title, part, page, before, depth } of comparison.removed) {
    const line = element(
      "li",
      { class: "galley-removed" },
      element("del", {}, title),
      badge("removed"),
    );
    line.classList.toggle("part", part);
    line.style.setProperty("--depth", String(depth));
    const place = `${before} ${page}`;
    const beside = link(page)?.closest("li");
    const last = lastAt.get(place);
    if (last) last.after(line);
    else if (beside) beside[before ? "before" : "after"](line);
    else document.querySelector(LIST)?.prepend(line);
    lastAt.set(place, line);
  }
}

function link(page: string): Element | null {
  return document.querySelector(`${LIST} a[href="${CSS.escape(root.href + page)}"]:not(.link)`);
}

function badge(change: string): HTMLElement {
  return element("span", { class: "galley-badge", "data-change": change }, change);
}
