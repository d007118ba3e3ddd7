// Shows a picture or diagram at the size of the window.

import { decorateAll, onClick } from "../shared/decorate";
import { element } from "../shared/element";
import { on } from "../shared/events";
import { showModal } from "./modal";

const ZOOMS = "data-zooms";

function enabled(): boolean {
  return document.documentElement.dataset.zoom !== "false";
}

/** A picture within a sentence is an icon, and one in a link has a job already. */
function zooms(image: Element): boolean {
  if (!enabled() || image.closest("a, button, summary, label, [usemap]")) return false;
  const parent = (image.closest("picture") ?? image).parentElement;
  return parent !== null && (parent.matches("main, figure") || parent.textContent.trim() === "");
}

function decorate(image: HTMLElement): void {
  const wanted = zooms(image);
  if (wanted === image.hasAttribute(ZOOMS)) return;
  image.toggleAttribute(ZOOMS, wanted);
  if (wanted && image.getAttribute("alt") !== "") image.tabIndex = 0;
  else image.removeAttribute("tabindex");
}

/** `natural` is the width that the picture was made for. dialogs.css works out the size. */
function enlarged(shown: Element, copy: HTMLElement | SVGElement, natural: number): Element[] {
  const { width, height } = shown.getBoundingClientRect();
  copy.style.setProperty("--ratio", String(width / height || 1));
  copy.style.setProperty("--natural", `${natural}px`);
  const caption = shown.closest("figure")?.querySelector("figcaption")?.cloneNode(true);
  return caption ? [copy, element("p", {}, ...caption.childNodes)] : [copy];
}

/** The enlarged copy of an image or a diagram's block. Nothing if that has gone. */
function partsOf(source: Element): Element[] {
  if (!source.isConnected || !enabled()) return [];
  if (source instanceof HTMLImageElement) {
    const copy = element("img", { src: source.currentSrc || source.src, alt: source.alt });
    const { backgroundColor, colorScheme } = getComputedStyle(source);
    Object.assign(copy.style, { backgroundColor, colorScheme });
    return enlarged(source, copy, source.naturalWidth);
  }
  const diagram = source.querySelector(":scope > svg");
  if (!(diagram instanceof SVGSVGElement)) return [];
  const copy = diagram.cloneNode(true) as SVGElement;
  copy.removeAttribute("style");
  return enlarged(diagram, copy, diagram.viewBox.baseVal?.width ?? 0);
}

/** The copy follows its source, which may be drawn or loaded well after an update. */
function enlarge(source: Element): void {
  let parts = partsOf(source);
  if (parts.length === 0) return;
  const dialog = showModal("zoom-dialog", "Enlarged picture", ...parts);
  const follow = () => {
    const next = partsOf(source);
    if (next.length === parts.length && next.every((part, i) => part.isEqualNode(parts[i] ?? null)))
      return;
    for (const part of parts) part.remove();
    parts = next;
    if (parts.length === 0) dialog.close();
    else dialog.prepend(...parts);
  };
  const changes = new MutationObserver(follow);
  const scope = source.closest("main") ?? source;
  changes.observe(scope, { subtree: true, childList: true, characterData: true, attributes: true });
  source.addEventListener("load", follow);
  dialog.addEventListener("click", () => dialog.close());
  dialog.addEventListener("close", () => {
    changes.disconnect();
    source.removeEventListener("load", follow);
  });
}

function enlargeDiagram({ parentElement: block }: Element): void {
  const selecting = getSelection()?.isCollapsed === false;
  if (block && !selecting) enlarge(block);
}

export function startZoom(): void {
  decorateAll("img", decorate);
  // The setting is not in any block.
  let setting = enabled();
  on("galley:updated", () => {
    if (setting === enabled()) return;
    setting = enabled();
    document.querySelectorAll<HTMLElement>("main img").forEach(decorate);
  });

  onClick(`[${ZOOMS}]`, enlarge);
  onClick(".mermaid > svg:not(:has(a))", enlargeDiagram);
  document.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" && event.key !== " ") return;
    if (!(event.target instanceof Element) || !event.target.hasAttribute(ZOOMS)) return;
    event.preventDefault();
    enlarge(event.target);
  });
}
