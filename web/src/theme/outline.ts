// "On this page": the chapter's headings, with a mark on the one being read.

import { onClick } from "../shared/decorate";
import { element } from "../shared/element";
import { on } from "../shared/events";
import { elementAt } from "./unfold";

const NAV = "#galley-outline";
/** Headings in these are no sections of the chapter, and may be out of sight. */
const ASIDE = ".tab, details, blockquote, .hidden, .result";
/** How far below the top bar a heading counts as reached, in pixels. */
const REACH = 72;

let sections: { heading: HTMLElement; link: HTMLElement }[] = [];
let frame = 0;

function levelOf(heading: Element): number {
  return Number(heading.tagName.charAt(1));
}

/** The two highest levels below the chapter's title. */
function headings(): { heading: HTMLElement; nested: boolean }[] {
  const all = [...document.querySelectorAll<HTMLElement>("main :is(h1, h2, h3, h4, h5, h6)[id]")];
  const listed = all
    .filter((heading) => !heading.closest(ASIDE) && heading.textContent.trim() !== "")
    .filter((heading, index) => index > 0 || levelOf(heading) > 1);
  const [top = 0, second = top] = [...new Set(listed.map(levelOf))].sort();
  return listed
    .filter((heading) => levelOf(heading) <= second)
    .map((heading) => ({ heading, nested: levelOf(heading) > top }));
}

/** Keeps a heading's code and formulas, but nothing that may not be in a link or be there twice. */
function linkTo(heading: HTMLElement): HTMLElement {
  const label = heading.cloneNode(true) as HTMLElement;
  for (const extra of label.querySelectorAll(".footnote-ref, img")) extra.remove();
  for (const link of label.querySelectorAll("a")) link.replaceWith(...link.childNodes);
  for (const named of label.querySelectorAll("[id]")) named.removeAttribute("id");
  return element("a", { href: `#${encodeURIComponent(heading.id)}` }, ...label.childNodes);
}

function write(): void {
  const nav = document.querySelector<HTMLElement>(NAV);
  const found = nav ? headings() : [];
  const list = element("ul", {});
  for (const { heading, nested } of found) {
    list.append(element("li", nested ? { class: "nested" } : {}, linkTo(heading)));
  }
  const focused = sections.findIndex(({ link }) => link === document.activeElement);
  const wanted = sections[focused]?.heading;
  nav?.querySelector("ul")?.remove();
  nav?.append(list);
  sections = found.map(({ heading }, index) => ({
    heading,
    link: list.children[index]?.firstElementChild as HTMLElement,
  }));
  for (const part of document.querySelectorAll(`${NAV}, .outline-button`)) {
    part.toggleAttribute("hidden", found.length < 2);
  }
  const heir = sections.find(({ heading }) => heading === wanted) ?? sections[focused];
  heir?.link.focus({ preventScroll: true });
  followSoon();
}

function currentSection(): (typeof sections)[number] | undefined {
  const { scrollHeight, clientHeight } = document.documentElement;
  const topOf = ({ heading }: { heading: Element }) => heading.getBoundingClientRect().top;
  if (scrollY + clientHeight >= scrollHeight - 2) {
    // The last headings never reach the top, so the one that the reader asked for counts.
    const asked = sections.find(({ heading }) => heading === elementAt(location.hash));
    if (asked && topOf(asked) >= 0) return asked;
    if (scrollY > 0) return sections.at(-1);
  }
  const bar = document.querySelector(".top-bar")?.clientHeight ?? 0;
  return sections.findLast((section) => topOf(section) <= bar + REACH);
}

function follow(): void {
  const link = currentSection()?.link;
  const nav = document.querySelector(NAV);
  const marked = nav?.querySelector("[aria-current]") ?? undefined;
  if (!nav || link === marked) return;
  marked?.removeAttribute("aria-current");
  if (!link) return;
  link.setAttribute("aria-current", "location");
  nav.scrollTop = link.offsetTop - nav.clientHeight / 2;
}

/** In the next frame, so that neither a scroll nor an update waits for a layout. */
function followSoon(): void {
  cancelAnimationFrame(frame);
  if (sections.length > 1) frame = requestAnimationFrame(follow);
}

export function startOutline(): void {
  write();
  on("galley:updated", write);
  for (const event of ["scroll", "resize", "hashchange"]) addEventListener(event, followSoon);
  onClick(`${NAV}:popover-open a`, (link) => link.closest<HTMLElement>(NAV)?.hidePopover());
}
