import { fileOf, root } from "../shared/site";
import type { Mirror } from "./patch/mirror";
import { addingStylesheet, currentStylesheets, retireStylesheet } from "./stylesheets";

/** The elements that show a file, by the attribute that names it. */
const REFERENCES = {
  src: "img[src], video[src], audio[src], source[src], track[src], iframe[src], embed[src]",
  srcset: "img[srcset], source[srcset]",
  poster: "video[poster]",
  data: "object[data]",
  href: "image[href], link[rel~=icon][href]",
};
/** A URL runs to the next space, commas and all. What follows it up to a comma describes it. */
const SRCSET_ITEM = /([^\s,](?:,*[^\s,])*)([^,]*)/g;
const CSS_URL = /(?<=url\(")[^"]+/g;
const PARAMETER = "galley";
const THEME = new URL("_galley/", root).href;

/** Loads the book's files again when they change, by giving their URLs a new query. */
export class Assets {
  /** The query value for each file known to have changed. */
  private readonly stamps = new Map<string, number>();
  /** The query value for every other image and stylesheet, once changes may have been missed. */
  private everything: number | undefined;
  private latest = 0;

  constructor(private readonly mirror: Mirror) {}

  refresh(urls: string[]): void {
    const stamp = this.nextStamp();
    for (const url of urls) this.stamps.set(fileOf(new URL(url, root)), stamp);
    this.reapply();
  }

  /** Refreshes the book's images and stylesheets. Players and frames would lose their state. */
  refreshAll(): void {
    this.everything = this.nextStamp();
    this.reapply();
  }

  /** Also needed for new elements, which the browser would fill from its memory of the old file. */
  reapply(): void {
    if (this.latest === 0) return;
    for (const [attribute, selector] of Object.entries(REFERENCES)) {
      for (const element of document.querySelectorAll(selector)) this.restamp(element, attribute);
    }
    for (const link of currentStylesheets()) {
      const href = this.stamped(link.href, document.baseURI, true);
      if (href !== link.href) this.replaceStylesheet(link, href);
      else if (link.sheet && isTheBooks(link.href)) this.restampSheet(link.sheet);
    }
    for (const { sheet } of document.querySelectorAll("style")) if (sheet) this.restampSheet(sheet);
    for (const { style } of document.querySelectorAll<HTMLElement>("[style*='url(' i]")) {
      const fresh = this.restampCss(style.cssText, document.baseURI);
      if (fresh !== style.cssText) style.cssText = fresh;
    }
  }

  /** From the clock, so that no earlier page of the tab has used it. */
  private nextStamp(): number {
    this.latest = Math.max(Date.now(), this.latest + 1);
    return this.latest;
  }

  /** The reference as it should now read: the same text unless its file has a newer stamp. */
  private stamped(reference: string, base: string, stateless: boolean): string {
    let url: URL;
    try {
      url = new URL(reference, base);
    } catch {
      return reference;
    }
    if (reference.startsWith("#") || !isTheBooks(url.href)) return reference;
    const known = this.stamps.get(fileOf(url)) ?? 0;
    const stamp = stateless ? Math.max(known, this.everything ?? 0) : known;
    if (stamp <= Number(url.searchParams.get(PARAMETER))) return reference;
    url.searchParams.set(PARAMETER, String(stamp));
    return url.href;
  }

  private restamp(element: Element, attribute: string): void {
    const stateless = attribute !== "data" && (attribute !== "src" || element.matches("img"));
    const stamp = (reference: string) => this.stamped(reference, document.baseURI, stateless);
    const value = element.getAttribute(attribute) ?? "";
    if (value === "" || value.includes("data:")) return;
    const fresh =
      attribute === "srcset"
        ? value.replace(SRCSET_ITEM, (_, url, size) => stamp(url) + size)
        : stamp(value);
    if (fresh === value) return;
    element.setAttribute(attribute, fresh);
    if (element.matches("source") && element.parentElement instanceof HTMLMediaElement) {
      element.parentElement.load();
    }
  }

  private replaceStylesheet(link: HTMLLinkElement, href: string): void {
    const fresh = link.cloneNode() as HTMLLinkElement;
    fresh.href = href;
    // The files it refers to may come from the browser's memory.
    fresh.addEventListener("load", () => this.reapply());
    const source = this.mirror.sourceOf(link);
    if (source) this.mirror.link(source, fresh);
    addingStylesheet(fresh);
    link.after(fresh);
    retireStylesheet(link);
  }

  /** Refreshes the sheets and images that a stylesheet refers to. */
  private restampSheet(sheet: CSSStyleSheet): void {
    const base = sheet.href ?? document.baseURI;
    rulesOf(sheet).forEach((rule, index) => {
      const fresh = this.restampCss(rule.cssText, base);
      if (fresh !== rule.cssText) {
        sheet.deleteRule(index);
        sheet.insertRule(fresh, index);
      } else if (rule instanceof CSSImportRule && isTheBooks(rule.styleSheet?.href ?? "")) {
        this.restampSheet(rule.styleSheet as CSSStyleSheet);
      }
    });
  }

  private restampCss(css: string, base: string): string {
    return css.replace(CSS_URL, (url) => this.stamped(url, base, true));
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

/** The theme's own files are named after their content, and never change. */
function isTheBooks(href: string): boolean {
  return href.startsWith(root.href) && !href.startsWith(THEME);
}
