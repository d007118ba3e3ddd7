import { element } from "../shared/element";
import { linkTo, type PrintedEntry } from "./front-matter";

export interface Bookmark {
  depth: number;
  title: string;
  /** The id of the element that the bookmark leads to. */
  anchor: string;
}

const HEADINGS = ":is(h1, h2, h3, h4, h5, h6):not(blockquote *, aside *, .result *, svg *)";
/** A typeset formula holds its symbols more than once, and only those of its MathML are kept. */
const NOT_TITLE_TEXT = "annotation, .katex-html, mjx-math, .footnote-ref, style";

/** Lists the entries of the contents, each followed by the headings of its chapter. */
export function collectBookmarks(entries: PrintedEntry[]): Bookmark[] {
  const bookmarks: Bookmark[] = [];
  // Chromium records the place of an element only if a link leads to that element.
  const links = element("div", { hidden: "" });
  const add = (depth: number, title: Element, target: Element) => {
    target.id ||= `galley-bookmark-${bookmarks.length}`;
    links.append(linkTo(target));
    bookmarks.push({ depth, title: plainText(title), anchor: target.id });
  };
  for (const { depth, title, section, isChapter } of entries) {
    add(depth, title, section);
    const openLevels: number[] = [];
    for (const heading of isChapter ? headingsBelowTitle(section, title) : []) {
      const level = Number(heading.tagName[1]);
      while ((openLevels.at(-1) ?? 0) >= level) openLevels.pop();
      openLevels.push(level);
      add(depth + openLevels.length, heading, heading);
    }
  }
  document.body.append(links);
  return bookmarks;
}

function headingsBelowTitle(section: Element, title: Element): Element[] {
  const headings = [...section.querySelectorAll(HEADINGS)].filter(
    (heading) => heading.getClientRects().length > 0 && plainText(heading),
  );
  const [first] = headings;
  const isTitle = first && (first.matches("h1") || plainText(first) === plainText(title));
  return headings.slice(isTitle ? 1 : 0);
}

function plainText(title: Element): string {
  const copy = title.cloneNode(true) as Element;
  for (const extra of copy.querySelectorAll(NOT_TITLE_TEXT)) extra.remove();
  for (const formula of copy.querySelectorAll<HTMLElement>("[data-tex]")) {
    if (!formula.textContent) formula.textContent = formula.dataset.tex ?? "";
  }
  return copy.textContent.replace(/\s+/g, " ").trim();
}
