// The "On this page" outline: lists the chapter's headings and marks the section being read.

import { delegateClick } from "../shared/decorate";
import { element } from "../shared/element";
import { on } from "../shared/events";
import { fragmentTarget } from "./auto-expand";

const NAV = "#galley-outline";
/** Headings inside these elements are not sections of the chapter, and may be hidden. */
const EXCLUDED_CONTAINERS = ".tab, details, blockquote, .hidden, .result";
/** How far below the top bar a heading counts as reached, in pixels. */
const ACTIVATION_OFFSET_PX = 72;

let sections: { heading: HTMLElement; link: HTMLElement }[] = [];
let frame = 0;

function levelOf(heading: Element): number {
  return Number(heading.tagName.charAt(1));
}

/** The headings of the two highest levels below the chapter's title. */
function outlineHeadings(): { heading: HTMLElement; nested: boolean }[] {
  const all = [...document.querySelectorAll<HTMLElement>("main :is(h1, h2, h3, h4, h5, h6)[id]")];
  const listed = all
    .filter((heading) => !heading.closest(EXCLUDED_CONTAINERS) && heading.textContent.trim() !== "")
    .filter((heading, index) => index > 0 || levelOf(heading) > 1);
  const [top = 0, second = top] = [...new Set(listed.map(levelOf))].sort();
  return listed
    .filter((heading) => levelOf(heading) <= second)
    .map((heading) => ({ heading, nested: levelOf(heading) > top }));
}

/**
 * Creates the link to a heading. The label keeps the heading's code and formulas, but drops
 * footnote references, images, nested links and ids. An author may give another label in
 * `data-toc-label`.
 */
function linkTo(heading: HTMLElement): HTMLElement {
  const label = heading.cloneNode(true) as HTMLElement;
  if (heading.dataset.tocLabel) label.textContent = heading.dataset.tocLabel;
  for (const extra of label.querySelectorAll(".footnote-ref, img")) extra.remove();
  for (const link of label.querySelectorAll("a")) link.replaceWith(...link.childNodes);
  for (const named of label.querySelectorAll("[id]")) named.removeAttribute("id");
  return element("a", { href: `#${encodeURIComponent(heading.id)}` }, ...label.childNodes);
}

function renderOutline(): void {
  const nav = document.querySelector<HTMLElement>(NAV);
  const found = nav ? outlineHeadings() : [];
  const list = element("ul", {});
  for (const { heading, nested } of found) {
    list.append(element("li", nested ? { class: "nested" } : {}, linkTo(heading)));
  }
  const focused = sections.findIndex(({ link }) => link === document.activeElement);
  const focusedHeading = sections[focused]?.heading;
  nav?.querySelector("ul")?.remove();
  nav?.append(list);
  sections = found.map(({ heading }, index) => ({
    heading,
    link: list.children[index]?.firstElementChild as HTMLElement,
  }));
  for (const part of document.querySelectorAll(`${NAV}, .outline-button`)) {
    part.toggleAttribute("hidden", found.length < 2);
  }
  const focusTarget =
    sections.find(({ heading }) => heading === focusedHeading) ?? sections[focused];
  focusTarget?.link.focus({ preventScroll: true });
  scheduleMarkCurrentSection();
}

function currentSection(): (typeof sections)[number] | undefined {
  const { scrollHeight, clientHeight } = document.documentElement;
  const topOf = ({ heading }: { heading: Element }) => heading.getBoundingClientRect().top;
  if (scrollY + clientHeight >= scrollHeight - 2) {
    // At the bottom of the page, the last headings cannot scroll to the top. The heading that the
    // URL's fragment names is then the current one, provided that it is visible.
    const linked = sections.find(({ heading }) => heading.contains(fragmentTarget(location.hash)));
    if (linked && topOf(linked) >= 0) return linked;
    if (scrollY > 0) return sections.at(-1);
  }
  const bar = document.querySelector(".top-bar")?.clientHeight ?? 0;
  return sections.findLast((section) => topOf(section) <= bar + ACTIVATION_OFFSET_PX);
}

function markCurrentSection(): void {
  const link = currentSection()?.link;
  const nav = document.querySelector(NAV);
  const marked = nav?.querySelector("[aria-current]") ?? undefined;
  if (!nav || link === marked) return;
  marked?.removeAttribute("aria-current");
  if (!link) return;
  link.setAttribute("aria-current", "location");
  nav.scrollTop = link.offsetTop - nav.clientHeight / 2;
}

/** Defers the work to the next frame, so that neither scrolling nor an update forces a layout. */
function scheduleMarkCurrentSection(): void {
  cancelAnimationFrame(frame);
  if (sections.length > 1) frame = requestAnimationFrame(markCurrentSection);
}

export function initOutline(): void {
  renderOutline();
  on("galley:updated", renderOutline);
  for (const event of ["scroll", "resize", "hashchange"])
    addEventListener(event, scheduleMarkCurrentSection);
  delegateClick(`${NAV}:popover-open a`, (link) => link.closest<HTMLElement>(NAV)?.hidePopover());
}
