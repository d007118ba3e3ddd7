// Shows a picture or diagram at the size of the window.

import { decorateAll, delegateClick } from "../shared/decorate";
import { element } from "../shared/element";
import { on } from "../shared/events";
import { label } from "../shared/labels";
import { showModal } from "./modal";

const ZOOMABLE_ATTRIBUTE = "data-zooms";

function isZoomEnabled(): boolean {
  return document.documentElement.dataset.zoom !== "false";
}

/**
 * An image within a sentence is taken for an icon, and an image in a link or control already
 * responds to clicks. Neither can be zoomed.
 */
function isZoomable(image: Element): boolean {
  if (!isZoomEnabled() || image.closest("a, button, summary, label, [usemap]")) return false;
  const parent = (image.closest("picture") ?? image).parentElement;
  return parent !== null && (parent.matches("main, figure") || parent.textContent.trim() === "");
}

function decorate(image: HTMLElement): void {
  const wanted = isZoomable(image);
  if (wanted === image.hasAttribute(ZOOMABLE_ATTRIBUTE)) return;
  image.toggleAttribute(ZOOMABLE_ATTRIBUTE, wanted);
  if (wanted && image.getAttribute("alt") !== "") image.tabIndex = 0;
  else image.removeAttribute("tabindex");
}

/**
 * Returns the copy, followed by the figure's caption if there is one. dialogs.css computes the
 * copy's size from the aspect ratio and the intrinsic width that are set here.
 */
function sizeAndCaption(
  shown: Element,
  copy: HTMLElement | SVGElement,
  naturalWidth: number,
): Element[] {
  const { width, height } = shown.getBoundingClientRect();
  copy.style.setProperty("--ratio", String(width / height || 1));
  copy.style.setProperty("--natural", `${naturalWidth}px`);
  const caption = shown.closest("figure")?.querySelector("figcaption")?.cloneNode(true);
  return caption ? [copy, element("p", {}, ...caption.childNodes)] : [copy];
}

/** The enlarged copy of an image or a diagram. Empty if the source has left the page. */
function dialogContentFor(source: Element): Element[] {
  if (!source.isConnected || !isZoomEnabled()) return [];
  if (source instanceof HTMLImageElement) {
    const copy = element("img", { src: source.currentSrc || source.src, alt: source.alt });
    const { backgroundColor, colorScheme } = getComputedStyle(source);
    Object.assign(copy.style, { backgroundColor, colorScheme });
    return sizeAndCaption(source, copy, source.naturalWidth);
  }
  const diagram = source.querySelector(":scope > svg");
  if (!(diagram instanceof SVGSVGElement)) return [];
  const copy = diagram.cloneNode(true) as SVGElement;
  copy.removeAttribute("style");
  return sizeAndCaption(diagram, copy, diagram.viewBox.baseVal?.width ?? 0);
}

/**
 * Opens the dialog and keeps its copy in step with the source, which may be rendered or loaded long
 * after a live update.
 */
function openZoomDialog(source: Element): void {
  let parts = dialogContentFor(source);
  if (parts.length === 0) return;
  const dialog = showModal("zoom-dialog", label("enlarged-picture"), ...parts);
  const syncWithSource = () => {
    const next = dialogContentFor(source);
    if (next.length === parts.length && next.every((part, i) => part.isEqualNode(parts[i] ?? null)))
      return;
    for (const part of parts) part.remove();
    parts = next;
    if (parts.length === 0) dialog.close();
    else dialog.prepend(...parts);
  };
  const observer = new MutationObserver(syncWithSource);
  const scope = source.closest("main") ?? source;
  observer.observe(scope, {
    subtree: true,
    childList: true,
    characterData: true,
    attributes: true,
  });
  source.addEventListener("load", syncWithSource);
  dialog.addEventListener("click", () => dialog.close());
  dialog.addEventListener("close", () => {
    observer.disconnect();
    source.removeEventListener("load", syncWithSource);
  });
}

function zoomDiagram({ parentElement: block }: Element): void {
  const selecting = getSelection()?.isCollapsed === false;
  if (block && !selecting) openZoomDialog(block);
}

export function initZoom(): void {
  decorateAll("img", decorate);
  // The zoom setting is an attribute of <html>, so a change to it is in no updated block.
  let setting = isZoomEnabled();
  on("galley:updated", () => {
    if (setting === isZoomEnabled()) return;
    setting = isZoomEnabled();
    document.querySelectorAll<HTMLElement>("main img").forEach(decorate);
  });

  delegateClick(`[${ZOOMABLE_ATTRIBUTE}]`, openZoomDialog);
  delegateClick(".mermaid > svg:not(:has(a))", zoomDiagram);
  document.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" && event.key !== " ") return;
    if (!(event.target instanceof Element) || !event.target.hasAttribute(ZOOMABLE_ATTRIBUTE))
      return;
    event.preventDefault();
    openZoomDialog(event.target);
  });
}
