// Turns the print page into the book that `galley build --output pdf` prints. No page of a site
// loads this bundle: the server's `PdfPrinter` has Chromium run it before the page's own scripts.

import { element } from "../shared/element";
import { on } from "../shared/events";
import type { RenderFailure } from "../shared/render-error";
import { fragmentTarget } from "../theme/auto-expand";
import { MEASURING_ATTRIBUTE, shrinkWideContent } from "../theme/paper-fit";
import { type Bookmark, collectBookmarks } from "./bookmarks";
import { type BookOutline, chapterSections, insertFrontMatter } from "./front-matter";

interface PrintRequest {
  book: BookOutline;
  stylesheets: string[];
  /** The kinds of `galley:rendered` event that the page's bundles will send. */
  awaited: string[];
  /** Where the site is published, or empty. */
  siteUrl: string;
}

interface DrawingFailure extends RenderFailure {
  kind: string;
  source: string;
  chapter: number;
}

interface PreparedPage {
  bookmarks: Bookmark[];
  failures: DrawingFailure[];
  missingImages: { url: string; chapter: number }[];
}

function nextEvent(target: EventTarget, name: string): Promise<unknown> {
  return new Promise((resolve) => target.addEventListener(name, resolve, { once: true }));
}

function drawn(awaitedKind: string): Promise<(RenderFailure & Drawing)[]> {
  return new Promise((resolve) =>
    on("galley:rendered", ({ kind, outcomes }) => {
      if (kind !== awaitedKind) return;
      resolve(
        outcomes.flatMap(({ element, source, failure }) =>
          failure ? [{ ...failure, kind, source, element }] : [],
        ),
      );
    }),
  );
}

interface Drawing {
  kind: string;
  source: string;
  element: Element;
}

/** A link to a file of the site leads to the published site, or nowhere if its address is unknown. */
function relinkSiteFiles(siteUrl: string): void {
  const root = new URL(".", location.href).href;
  for (const link of document.querySelectorAll("a[href], a[*|href]")) {
    const written = link.getAttribute("href") ?? link.getAttribute("xlink:href") ?? "";
    const url = URL.canParse(written, location.href) ? new URL(written, location.href) : undefined;
    if (url?.origin !== location.origin) continue;
    if (written.startsWith("#") && targetOf(written)) continue;
    link.removeAttribute("xlink:href");
    if (!siteUrl || written.startsWith("#")) link.removeAttribute("href");
    else {
      const path = url.href.slice((url.href.startsWith(root) ? root : url.origin).length);
      link.setAttribute("href", new URL(path, siteUrl).href);
    }
  }
}

function targetOf(hash: string): Element | undefined {
  return fragmentTarget(hash) ?? document.getElementsByName(hash.slice(1))[0];
}

async function prepare(request: PrintRequest): Promise<PreparedPage> {
  const loaded = nextEvent(window, "load");
  const drawings = Promise.all(request.awaited.map(drawn));
  // The document is parsed, and the deferred scripts that typeset its formulas have yet to run.
  await nextEvent(document, "readystatechange");
  document.documentElement.setAttribute(MEASURING_ATTRIBUTE, "");
  const styles = request.stylesheets.map((href) => element("link", { rel: "stylesheet", href }));
  document.head.append(...styles);
  for (const lazy of document.querySelectorAll("[loading=lazy]")) lazy.removeAttribute("loading");
  const entries = insertFrontMatter(request.book);

  await loaded;
  const failures = (await drawings).flat();
  const images = [...document.querySelectorAll<HTMLImageElement>("main img[src]")];
  await Promise.allSettled(images.map((image) => image.complete || image.decode()));
  // A font starts to load only once a layout needs it.
  document.body.getBoundingClientRect();
  await document.fonts.ready;
  shrinkWideContent();

  if (request.book.title) document.title = request.book.title;
  relinkSiteFiles(request.siteUrl);
  const chapters = new Map<Element | null, number>(chapterSections().map((at, i) => [at, i]));
  const chapterOf = (inside: Element) => chapters.get(inside.closest(".print-chapter")) ?? -1;
  return {
    bookmarks: collectBookmarks(entries),
    failures: failures
      .map(({ element, ...failure }) => ({ ...failure, chapter: chapterOf(element) }))
      .filter(({ chapter }) => chapter >= 0),
    // The check of the site has already reported the missing files of the book.
    missingImages: images
      .filter((image) => image.naturalWidth === 0 && !image.src.startsWith(location.origin))
      .map((image) => ({ url: image.src, chapter: chapterOf(image) })),
  };
}

let prepared: Promise<PreparedPage> | undefined;

function start(request: PrintRequest): void {
  if (window !== top) return;
  // A chapter may send its readers to another page, by a script or a <meta> element.
  (window as { navigation?: EventTarget }).navigation?.addEventListener("navigate", (event) =>
    event.preventDefault(),
  );
  prepared = prepare(request);
}

Object.assign(window, { galleyPdf: { start, prepared: () => prepared } });
