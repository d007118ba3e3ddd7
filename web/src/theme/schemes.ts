// The colour scheme, which is a class on <html>. page.html sets it before the first paint, by the
// same rule; this keeps it right from then on.

import { on } from "../shared/events";
import { onPrinting } from "../shared/printing";
import { Preference } from "./preference";

export const SCHEMES = ["light", "rust", "coal", "navy", "ayu"];

/** mdBook's key, which books' scripts read and which their readers have already set. */
const preference = new Preference("mdbook-theme");
const prefersDark = matchMedia("(prefers-color-scheme: dark)");
const page = document.documentElement;
let printing = false;

/** Null for automatic. */
export function chosenScheme(): string | null {
  const stored = preference.read();
  return stored !== null && SCHEMES.includes(stored) ? stored : null;
}

export function chooseScheme(scheme: string | null): void {
  preference.write(scheme);
  apply();
}

function apply(): void {
  const { scheme = "light", darkScheme = "navy" } = page.dataset;
  const automatic = prefersDark.matches ? darkScheme : scheme;
  // Our dark palettes are for screens only, but a book's own rules for them may not be.
  const current = printing ? "light" : (chosenScheme() ?? automatic);
  for (const name of new Set([...SCHEMES, scheme, darkScheme])) {
    page.classList.toggle(name, name === current);
  }
  page.classList.toggle("js", true);
}

export function startSchemes(): void {
  apply();
  prefersDark.addEventListener("change", apply);
  // The reader may choose in another tab, or on a later page and then come back.
  addEventListener("storage", apply);
  addEventListener("pageshow", apply);
  on("galley:updated", apply);
  onPrinting((value) => {
    printing = value;
    apply();
  });
}
