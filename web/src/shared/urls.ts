/** The site's root URL, derived from the URL of the running script, which is in `_galley/`. */
export const siteRoot = new URL("../", (document.currentScript as HTMLScriptElement).src);

/** The full URL of an encoded link from the site's root. With directory URLs, the home page's link is `./`. */
export function siteHref(link: string): string {
  return siteRoot.href + link.replace(/^\.\//, "");
}

/** The URL of the current chapter. On the home page, this is the URL of the first chapter. */
export function chapterUrl(): URL {
  const url = document.documentElement.dataset.url;
  return url ? new URL(url, siteRoot) : new URL(location.href);
}

/** Whether two URLs name one file, whatever their query, fragment and percent-encoding. */
export function isSameFile(a: URL, b: URL): boolean {
  return fileKey(a) === fileKey(b);
}

/** A URL without its query, fragment and percent-encoding, for use as a key. */
export function fileKey(url: URL): string {
  try {
    return url.origin + decodeURIComponent(url.pathname);
  } catch {
    return url.origin + url.pathname;
  }
}
