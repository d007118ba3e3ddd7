// A script that has run cannot be undone, and a second version on top of it would double its
// listeners and clash with its declarations. This is the one change that needs a reload.

import { fileOf, root } from "../shared/site";

const OWN = /\/__?galley\//;
const CONTENT_HASH = /-[\da-f]{8}(?=\.js$)/;

function scriptsOf(page: Element, selector = "script[src]"): URL[] {
  const scripts = [...page.querySelectorAll(selector)];
  const urls = scripts.map((script) => script.getAttribute("src") ?? "");
  return urls
    .filter((url) => URL.canParse(url, document.baseURI))
    .map((url) => new URL(url, document.baseURI))
    .filter(({ href }) => href.startsWith(root.href));
}

function nameOf(script: URL): string {
  return fileOf(script).replace(CONTENT_HASH, "");
}

/** Whether `next` has another version of a script that `page` has. */
export function replacesScript(page: Element, next: Element): boolean {
  const running = scriptsOf(page);
  const names = new Set(running.map(nameOf));
  const hrefs = new Set(running.map(({ href }) => href));
  return scriptsOf(next).some((url) => names.has(nameOf(url)) && !hrefs.has(url.href));
}

/** Whether `next` lacks a script that the book adds to every page. Galley's own can do no harm. */
export function dropsScript(page: Element, next: Element): boolean {
  const kept = new Set(scriptsOf(next).map(nameOf));
  return scriptsOf(page, "head script[src]").some(
    (url) => !OWN.test(url.pathname) && !kept.has(nameOf(url)),
  );
}

/** Whether any of these site-relative URLs is a script of `page`. */
export function includesScript(page: Element, urls: string[]): boolean {
  const running = new Set(scriptsOf(page).map(fileOf));
  return urls.some((url) => running.has(fileOf(new URL(url, root))));
}
