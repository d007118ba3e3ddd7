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
function enlarge(shown: Element, copy: HTMLElement | SVGElement, natural: number): void {
  const { width, height } = shown.getBoundingClientRect();
  copy.style.setProperty("--ratio", String(width / height || 1));
  copy.style.setProperty("--natural", `${natural}px`);
  const caption = shown.closest("figure")?.querySelector("figcaption")?.cloneNode(true);
  const parts = caption ? [element("p", {}, ...caption.childNodes)] : [];
  const dialog = showModal("zoom-dialog", "Enlarged picture", copy, ...parts);
  dialog.addEventListener("click", () => dialog.close());
}

function enlargeImage(image: Element): void {
  if (!(image instanceof HTMLImageElement)) return;
  const copy = element("img", { src: image.currentSrc || image.src, alt: image.alt });
  const { backgroundColor, colorScheme } = getComputedStyle(image);
  Object.assign(copy.style, { backgroundColor, colorScheme });
  enlarge(image, copy, image.naturalWidth);
}

function enlargeDiagram(diagram: Element): void {
  const selecting = getSelection()?.isCollapsed === false;
  if (selecting || !enabled() || !(diagram instanceof SVGSVGElement)) return;
  const copy = diagram.cloneNode(true) as SVGElement;
  copy.removeAttribute("style");
  enlarge(diagram, copy, diagram.viewBox.baseVal?.width ?? 0);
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

  onClick(`[${ZOOMS}]`, enlargeImage);
  onClick(".mermaid > svg:not(:has(a))", enlargeDiagram);
  document.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" && event.key !== " ") return;
    if (!(event.target instanceof Element) || !event.target.hasAttribute(ZOOMS)) return;
    event.preventDefault();
    enlargeImage(event.target);
  });
}
