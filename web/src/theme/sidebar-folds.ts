// Tracks which sections of the sidebar are open. The reader's choice overrides the book's setting.

import { SessionValue } from "../shared/session-value";

const SECTION = "li[data-key]";

const stored = new SessionValue<[key: string, open: boolean][]>("folds", []);
let choices = new Map(stored.read());

// A page restored by the Back button has missed the choices made since.
addEventListener("pageshow", ({ persisted }) => {
  if (persisted) choices = new Map(stored.read());
});

function keyOf(section: Element): string {
  return section.getAttribute("data-key") ?? "";
}

function toggleOf(section: Element): Element | null {
  return section.querySelector(":scope > .entry > .toggle");
}

function isOpen(section: Element): boolean {
  return toggleOf(section)?.getAttribute("aria-expanded") === "true";
}

function setOpen(section: Element, open: boolean): void {
  toggleOf(section)?.setAttribute("aria-expanded", String(open));
  section.querySelector(":scope > ol")?.toggleAttribute("hidden", !open);
}

function setOpenAndRemember(section: Element, open: boolean): void {
  setOpen(section, open);
  choices.set(keyOf(section), open);
  stored.write([...choices]);
}

function ancestorsOf(node: Element | null): Element[] {
  const section = node?.closest("ol")?.closest(SECTION);
  return section ? [section, ...ancestorsOf(section)] : [];
}

/** Forgets that the reader closed any section that contains the current page. */
export function reopenAncestors(current: Element | null): void {
  for (const key of ancestorsOf(current).map(keyOf)) {
    if (choices.get(key) === false) choices.delete(key);
  }
  stored.write([...choices]);
}

export function applyFolds(list: Element, current: Element | null): void {
  const ancestors = ancestorsOf(current);
  for (const section of list.querySelectorAll(SECTION)) {
    const byDefault = ancestors.includes(section) || isOpen(section);
    setOpen(section, choices.get(keyOf(section)) ?? byDefault);
  }
}

/**
 * A click on a chevron or a draft chapter's label toggles its section. Following a section's link
 * opens the section.
 */
export function foldOnClick(target: Element): void {
  const section = target.closest("li");
  if (!section?.matches(SECTION)) return;
  if (target.closest(".toggle, .draft")) setOpenAndRemember(section, !isOpen(section));
  else if (target.closest("a")) setOpenAndRemember(section, true);
}
