/** The site's root, found from the running script, which is in `_galley/` just below it. */
export const root = new URL("../", (document.currentScript as HTMLScriptElement).src);

/** The URL of the chapter on show. On the home page it is the first chapter's. */
export function chapterUrl(): URL {
  const url = document.documentElement.dataset.url;
  return url ? new URL(url, root) : new URL(location.href);
}

/** Whether two URLs name one file, whatever their query, fragment and percent-encoding. */
export function sameFile(a: URL, b: URL): boolean {
  return fileOf(a) === fileOf(b);
}

/** A URL without its query, fragment and percent-encoding, for use as a key. */
export function fileOf(url: URL): string {
  try {
    return url.origin + decodeURIComponent(url.pathname);
  } catch {
    return url.origin + url.pathname;
  }
}
