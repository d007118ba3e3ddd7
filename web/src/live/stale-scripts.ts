// Detects changes to scripts, which are the only changes that need a full reload. A script that has
// run cannot be undone, and running a second version would duplicate its listeners and clash with
// its declarations.

import { fileKey, siteRoot } from "../shared/urls";

const GALLEY_PATH = /\/__?galley\//;
const CONTENT_HASH = /-[\da-f]{8}(?=\.js$)/;

/** Whether a script only assigns data, so that any version of it can run at any time. */
export function isDataScript(url: string): boolean {
  return url.includes("/_galley/math-settings.js?");
}

function scriptsOf(page: Element, selector = "script[src]"): URL[] {
  const scripts = [...page.querySelectorAll(selector)];
  const urls = scripts.map((script) => script.getAttribute("src") ?? "");
  return urls
    .filter((url) => URL.canParse(url, document.baseURI))
    .map((url) => new URL(url, document.baseURI))
    .filter(({ href }) => href.startsWith(siteRoot.href) && !isDataScript(href));
}

function unhashedName(script: URL): string {
  return fileKey(script).replace(CONTENT_HASH, "");
}

/** The texts of the inline scripts in `<head>`, without data blocks such as JSON-LD. */
function inlineHeadScripts(page: Element): string[] {
  const scripts = page.querySelectorAll("head script:not([src], [type*=json], [data-path])");
  return [...scripts].map((script) => script.textContent);
}

/** Whether `next` has another version of a script that `page` has. */
export function replacesScript(page: Element, next: Element): boolean {
  const inline = inlineHeadScripts(page);
  const nextInline = inlineHeadScripts(next);
  const added = nextInline.some((text) => !inline.includes(text));
  if (added && inline.some((text) => !nextInline.includes(text))) return true;
  const running = scriptsOf(page);
  const names = new Set(running.map(unhashedName));
  const hrefs = new Set(running.map(({ href }) => href));
  return scriptsOf(next).some((url) => names.has(unhashedName(url)) && !hrefs.has(url.href));
}

/**
 * Whether `next` lacks a script that the book adds to every page. Galley's own scripts are ignored,
 * because leaving them running does no harm.
 */
export function dropsScript(page: Element, next: Element): boolean {
  const kept = new Set(scriptsOf(next).map(unhashedName));
  return scriptsOf(page, "head script[src]").some(
    (url) => !GALLEY_PATH.test(url.pathname) && !kept.has(unhashedName(url)),
  );
}

/** Whether `next` has other labels than `page`. Galley's scripts read the labels as they start. */
export function changesLabels(page: Element, next: Element): boolean {
  const scriptOf = (root: Element) => scriptsOf(root, 'script[src*="_galley/labels.js"]')[0]?.href;
  return scriptOf(page) !== scriptOf(next);
}

/** Whether any of these site-relative URLs is a script of `page`. */
export function includesScript(page: Element, urls: string[]): boolean {
  const running = new Set(scriptsOf(page).map(fileKey));
  return urls.some((url) => running.has(fileKey(new URL(url, siteRoot))));
}
