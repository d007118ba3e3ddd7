// The sidebar's button. On a narrow screen it opens a drawer over the page; on a wide one it puts
// the sidebar away, which is remembered.

import { on } from "../shared/events";
import { Preference } from "./preference";

/** The same width as in layout.css. */
const narrow = matchMedia("(width < 900px)");
/** Also read by page.html, before the first paint. */
const preference = new Preference("galley:sidebar");
const BUTTON = ".sidebar-button";

const page = document.documentElement.classList;
let hidden = page.contains("sidebar-hidden");
let drawerOpen = false;

function render(): void {
  page.toggle("sidebar-hidden", hidden);
  page.toggle("drawer-open", drawerOpen);
  const expanded = narrow.matches ? drawerOpen : !hidden;
  document.querySelector(BUTTON)?.setAttribute("aria-expanded", String(expanded));
  document.querySelector("#galley-content")?.toggleAttribute("inert", drawerOpen);
}

function setDrawer(open: boolean): void {
  drawerOpen = open;
  render();
}

function setHidden(value: boolean): void {
  hidden = value;
  render();
  preference.write(hidden ? "hidden" : "shown");
}

function onClick({ target }: MouseEvent): void {
  if (!(target instanceof Element)) return;
  if (target.closest(BUTTON)) {
    if (narrow.matches) setDrawer(!drawerOpen);
    else setHidden(!hidden);
  } else if (drawerOpen && (target.closest("a") || !target.closest(".sidebar"))) {
    setDrawer(false);
  }
}

function onKey({ key }: KeyboardEvent): void {
  if (key !== "Escape" || !drawerOpen) return;
  setDrawer(false);
  document.querySelector<HTMLElement>(BUTTON)?.focus();
}

export function startDrawer(): void {
  render();
  document.addEventListener("click", onClick);
  document.addEventListener("keydown", onKey);
  narrow.addEventListener("change", () => setDrawer(false));
  on("galley:updated", render);
}
