import { fileKey, siteRoot } from "../shared/urls";
import type { SourceSnapshot } from "./patch/source-snapshot";
import { currentStylesheets, scheduleStylesheetRemoval, trackStylesheetLoad } from "./stylesheets";

/** Selectors for the elements that display a file, keyed by the attribute that holds its URL. */
const SELECTORS_BY_URL_ATTRIBUTE = {
  src: "img[src], video[src], audio[src], source[src], track[src], iframe[src], embed[src]",
  srcset: "img[srcset], source[srcset]",
  poster: "video[poster]",
  data: "object[data]",
  href: "image[href], link[rel~=icon][href]",
};
/**
 * One candidate of a `srcset`: a URL, which runs to the next space and may contain commas, and then
 * its descriptor, which runs to the next comma.
 */
const SRCSET_ITEM = /([^\s,](?:,*[^\s,])*)([^,]*)/g;
const CSS_URL = /(?<=url\(")[^"]+/g;
const CACHE_BUST_PARAMETER = "galley";
const BUNDLES_URL = new URL("_galley/", siteRoot).href;

/**
 * Reloads the book's images, stylesheets and other files when they change, by adding a
 * cache-busting timestamp to the query of their URLs.
 */
export class AssetReloader {
  /** The timestamp of each file that is known to have changed. */
  private readonly timestamps = new Map<string, number>();
  /** The timestamp for all images and stylesheets, set when changes may have been missed. */
  private reloadAllTimestamp: number | undefined;
  private latestTimestamp = 0;

  constructor(private readonly snapshot: SourceSnapshot) {}

  reload(urls: string[]): void {
    const timestamp = this.nextTimestamp();
    for (const url of urls) this.timestamps.set(fileKey(new URL(url, siteRoot)), timestamp);
    this.updateUrls();
  }

  /**
   * Reloads all of the book's images and stylesheets. Players and frames are left alone, because
   * they would lose their state.
   */
  reloadAll(): void {
    this.reloadAllTimestamp = this.nextTimestamp();
    this.updateUrls();
  }

  /**
   * Puts the current timestamps into the page's URLs. Call this after a page update too, because
   * the browser would fill an added element from its cached copy of the old file.
   */
  updateUrls(): void {
    if (this.latestTimestamp === 0) return;
    for (const [attribute, selector] of Object.entries(SELECTORS_BY_URL_ATTRIBUTE)) {
      for (const element of document.querySelectorAll(selector))
        this.updateAttribute(element, attribute);
    }
    for (const link of currentStylesheets()) {
      const href = this.cacheBustedUrl(link.href, document.baseURI, true);
      if (href !== link.href) this.replaceStylesheet(link, href);
      else if (link.sheet && isBookFile(link.href)) this.updateStylesheet(link.sheet);
    }
    for (const { sheet } of document.querySelectorAll("style"))
      if (sheet) this.updateStylesheet(sheet);
    for (const { style } of document.querySelectorAll<HTMLElement>("[style*='url(' i]")) {
      const fresh = this.cacheBustedCss(style.cssText, document.baseURI);
      if (fresh !== style.cssText) style.cssText = fresh;
    }
  }

  /** The value comes from the clock, so that no earlier page in this tab has used the same URL. */
  private nextTimestamp(): number {
    this.latestTimestamp = Math.max(Date.now(), this.latestTimestamp + 1);
    return this.latestTimestamp;
  }

  /**
   * Returns `reference` with its file's timestamp, or unchanged if it is up to date. `stateless`
   * says that reloading the file loses no state, so that `reloadAll` applies to it.
   */
  private cacheBustedUrl(reference: string, base: string, stateless: boolean): string {
    let url: URL;
    try {
      url = new URL(reference, base);
    } catch {
      return reference;
    }
    if (reference.startsWith("#") || !isBookFile(url.href)) return reference;
    const known = this.timestamps.get(fileKey(url)) ?? 0;
    const timestamp = stateless ? Math.max(known, this.reloadAllTimestamp ?? 0) : known;
    if (timestamp <= Number(url.searchParams.get(CACHE_BUST_PARAMETER))) return reference;
    url.searchParams.set(CACHE_BUST_PARAMETER, String(timestamp));
    return url.href;
  }

  private updateAttribute(element: Element, attribute: string): void {
    const stateless = attribute !== "data" && (attribute !== "src" || element.matches("img"));
    const bust = (reference: string) => this.cacheBustedUrl(reference, document.baseURI, stateless);
    const value = element.getAttribute(attribute) ?? "";
    if (value === "" || value.includes("data:")) return;
    const fresh =
      attribute === "srcset"
        ? value.replace(SRCSET_ITEM, (_, url, size) => bust(url) + size)
        : bust(value);
    if (fresh === value) return;
    element.setAttribute(attribute, fresh);
    if (element.matches("source") && element.parentElement instanceof HTMLMediaElement) {
      element.parentElement.load();
    }
  }

  private replaceStylesheet(link: HTMLLinkElement, href: string): void {
    const fresh = link.cloneNode() as HTMLLinkElement;
    fresh.href = href;
    // The browser may take the files that the stylesheet refers to from its cache.
    fresh.addEventListener("load", () => this.updateUrls());
    const source = this.snapshot.sourceOf(link);
    if (source) this.snapshot.link(source, fresh);
    trackStylesheetLoad(fresh);
    link.after(fresh);
    scheduleStylesheetRemoval(link);
  }

  /** Reloads the changed imports and images that a stylesheet refers to. */
  private updateStylesheet(sheet: CSSStyleSheet): void {
    const base = sheet.href ?? document.baseURI;
    rulesOf(sheet).forEach((rule, index) => {
      const fresh = this.cacheBustedCss(rule.cssText, base);
      if (fresh !== rule.cssText) {
        sheet.deleteRule(index);
        sheet.insertRule(fresh, index);
      } else if (rule instanceof CSSImportRule && isBookFile(rule.styleSheet?.href ?? "")) {
        this.updateStylesheet(rule.styleSheet as CSSStyleSheet);
      }
    });
  }

  private cacheBustedCss(css: string, base: string): string {
    return css.replace(CSS_URL, (url) => this.cacheBustedUrl(url, base, true));
  }
}

function rulesOf(sheet: CSSStyleSheet): CSSRule[] {
  try {
    return [...sheet.cssRules];
  } catch {
    // The browser refuses to show the rules of a sheet that failed to load.
    return [];
  }
}

/** Whether a URL names a file of the book. Galley's bundles have hashed names and never change. */
function isBookFile(href: string): boolean {
  return href.startsWith(siteRoot.href) && !href.startsWith(BUNDLES_URL);
}
