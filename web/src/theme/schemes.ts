// The colour scheme, which is a class on <html>. An inline script in page.html sets the class
// before the first paint. This module follows the same rule to keep the class up to date.

import { on } from "../shared/events";
import { onPrintingChange } from "../shared/printing";
import { Preference } from "./preference";

export const SCHEMES = ["light", "rust", "coal", "navy", "ayu"];

/** mdBook's key, which books' scripts read and which their readers have already set. */
const preference = new Preference("mdbook-theme");
const prefersDark = matchMedia("(prefers-color-scheme: dark)");
const page = document.documentElement;
let printing = false;

/** The scheme that the reader chose, or null for "Automatic". */
export function chosenScheme(): string | null {
  const stored = preference.read();
  return stored !== null && SCHEMES.includes(stored) ? stored : null;
}

export function chooseScheme(scheme: string | null): void {
  preference.write(scheme);
  applyScheme();
}

function applyScheme(): void {
  const { scheme = "light", darkScheme = "navy" } = page.dataset;
  const automatic = prefersDark.matches ? darkScheme : scheme;
  // Print in the light scheme. Galley's dark palettes apply only to screens, but a book's own rules
  // for a dark scheme may also apply to print.
  const current = printing ? "light" : (chosenScheme() ?? automatic);
  for (const name of new Set([...SCHEMES, scheme, darkScheme])) {
    page.classList.toggle(name, name === current);
  }
  page.classList.toggle("js", true);
}

export function initSchemes(): void {
  applyScheme();
  prefersDark.addEventListener("change", applyScheme);
  // The reader may change the scheme in another tab, or on a later page and then go back.
  addEventListener("storage", applyScheme);
  addEventListener("pageshow", applyScheme);
  on("galley:updated", applyScheme);
  onPrintingChange((value) => {
    printing = value;
    applyScheme();
  });
}
