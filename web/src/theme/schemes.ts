// The colour scheme, which is a class on <html>. An inline script in page.html sets the class
// before the first paint. This module follows the same rule to keep the class up to date.

import { on } from "../shared/events";
import { onPrintingChange } from "../shared/printing";
import { Preference } from "./preference";

const BUILT_IN_SCHEMES = ["light", "rust", "coal", "navy", "ayu"];

/** mdBook's key, which books' scripts read and which their readers have already set. */
const preference = new Preference("mdbook-theme");
const prefersDark = matchMedia("(prefers-color-scheme: dark)");
const page = document.documentElement;
let printing = false;
let applied: string | undefined;

/** Galley's schemes, followed by the book's own. */
export function schemes(): string[] {
  const { scheme, darkScheme, ownSchemes = "" } = page.dataset;
  const names = [...BUILT_IN_SCHEMES, scheme ?? "", darkScheme ?? "", ...ownSchemes.split(" ")];
  return [...new Set(names)].filter((name) => name !== "");
}

/** The scheme that the reader chose, or null for "Automatic". */
export function chosenScheme(): string | null {
  const stored = preference.read();
  return stored !== null && schemes().includes(stored) ? stored : null;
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
  // An update may have removed the applied scheme from the book.
  for (const name of [...schemes(), applied ?? current]) {
    page.classList.toggle(name, name === current);
  }
  applied = current;
  page.classList.toggle("js", true);
  // Scripts written for mdBook read these globals.
  Object.assign(window, {
    default_theme: automatic,
    default_light_theme: scheme,
    default_dark_theme: darkScheme,
  });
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
