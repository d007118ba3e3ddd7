// The title page and the printed table of contents.

import { element } from "../shared/element";

export interface BookOutline {
  title: string;
  description: string;
  authors: string[];
  entries: OutlineEntry[];
}

/** A line of the table of contents. A part's chapters are one level deeper than the part. */
interface OutlineEntry {
  depth: number;
  number: string;
  html: string;
  isPart: boolean;
  /** The index of the chapter that the entry leads to, which for a part or a draft is its first. */
  chapter: number;
  isChapter: boolean;
}

export interface PrintedEntry {
  depth: number;
  title: HTMLElement;
  section: HTMLElement;
  isChapter: boolean;
}

export function chapterSections(): HTMLElement[] {
  return [...document.querySelectorAll<HTMLElement>("section.print-chapter")];
}

export function linkTo(target: Element): HTMLAnchorElement {
  return element("a", { href: `#${encodeURIComponent(target.id)}` });
}

export function insertFrontMatter(book: BookOutline): PrintedEntry[] {
  const sections = chapterSections();
  sections.forEach(removeRepeatedTitle);
  // The theme's button has the word in the book's language.
  const heading = document.querySelector(".sidebar-button")?.ariaLabel ?? "";
  const contents = element("div", { class: "pdf-contents" }, element("h1", {}, heading));
  const printed = book.entries.flatMap(({ depth, number, html, isPart, chapter, isChapter }) => {
    const section = sections[chapter];
    if (!section) return [];
    const title = element("span", {});
    title.innerHTML = html;
    const line = isPart ? element("div", { class: "pdf-part" }) : linkTo(section);
    line.style.setProperty("--depth", String(Math.max(0, number.split(".").length - 2)));
    if (number) line.append(element("span", { class: "pdf-number" }, number));
    line.append(title);
    contents.append(line);
    return [{ depth, title, section, isChapter }];
  });
  if (sections.length > 1) sections[0]?.before(contents);
  if (book.title) (contents.isConnected ? contents : sections[0])?.before(titlePage(book));
  return printed;
}

function titlePage({ title, description, authors }: BookOutline): HTMLElement {
  return element(
    "div",
    { class: "pdf-title-page" },
    element("h1", {}, title),
    element("p", { class: "pdf-description" }, description),
    ...authors.map((author) => element("p", {}, author)),
  );
}

/** The print page gives a chapter without an `h1` its title, which the chapter may then repeat. */
function removeRepeatedTitle(section: HTMLElement): void {
  const given = section.querySelector(":scope > h1:first-child:not([id])");
  const next = given?.nextElementSibling;
  if (next?.matches("h2, h3") && next.textContent.trim() === given?.textContent) given.remove();
}
