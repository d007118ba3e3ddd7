// The button that toggles the sidebar. On a narrow screen it opens the sidebar as a drawer over the
// page. On a wide screen it hides or shows the sidebar, and the choice is remembered.

import { on } from "../shared/events";
import { Preference } from "./preference";

/** The same width as in layout.css. */
const narrowScreen = matchMedia("(width < 900px)");
/** Also read by page.html, before the first paint. */
const preference = new Preference("galley:sidebar");
const BUTTON = ".sidebar-button";

const htmlClasses = document.documentElement.classList;
let hidden = htmlClasses.contains("sidebar-hidden");
let drawerOpen = false;

function render(): void {
  htmlClasses.toggle("sidebar-hidden", hidden);
  htmlClasses.toggle("drawer-open", drawerOpen);
  const expanded = narrowScreen.matches ? drawerOpen : !hidden;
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
    if (narrowScreen.matches) setDrawer(!drawerOpen);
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

export function initSidebarToggle(): void {
  render();
  document.addEventListener("click", onClick);
  document.addEventListener("keydown", onKey);
  narrowScreen.addEventListener("change", () => setDrawer(false));
  on("galley:updated", render);
}
