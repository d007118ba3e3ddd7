// The entry point of the search. The index is not loaded until a reader opens the dialog.

import { on } from "../shared/events";
import { SearchDialog } from "./dialog";
import { highlightSearchTerms } from "./page-highlights";

/** Reloading the index is debounced, so that it never competes with the update after a save. */
const REFRESH_DEBOUNCE_MS = 250;

const scriptUrl = (document.currentScript as HTMLScriptElement).src;

let search: SearchDialog | undefined;
let refreshTimer = 0;

/**
 * Turning search off in the settings removes this script's element from an open page, but the
 * script keeps running.
 */
function isSearchEnabled(): boolean {
  return [...document.scripts].some(({ src }) => src === scriptUrl);
}

function openSearch(query?: string): void {
  search ??= new SearchDialog();
  // In the preview, always reload the index. A change to a search setting may leave the page
  // unchanged, in which case the server sends no message.
  if (document.querySelector("script[data-galley-live]")) search.loader.invalidate();
  search.open(query);
}

function isOpenShortcut(event: KeyboardEvent): boolean {
  const { key, ctrlKey, metaKey, altKey, shiftKey } = event;
  if (event.defaultPrevented || document.querySelector("dialog:modal:not(.search)")) return false;
  if (key === "k" && (ctrlKey || metaKey) && !altKey && !shiftKey) return true;
  const [target] = event.composedPath();
  const typing = target instanceof Element && target.matches(":read-write, select");
  const modified = (ctrlKey || metaKey || altKey) && !event.getModifierState("AltGraph");
  return (key === "/" || key === "s") && !typing && !modified && !search?.isOpen;
}

document.addEventListener("keydown", (event) => {
  if (!isOpenShortcut(event) || !isSearchEnabled()) return;
  event.preventDefault();
  openSearch();
});

document.addEventListener("click", ({ target }) => {
  if (target instanceof Element && target.closest(".search-button")) openSearch();
});

on("galley:updated", () => {
  if (search?.isOpen && !isSearchEnabled()) search.close();
});

on("galley:changed", () => {
  clearTimeout(refreshTimer);
  refreshTimer = setTimeout(() => {
    search?.loader.invalidate();
    if (search?.isOpen) void search.loader.refresh();
  }, REFRESH_DEBOUNCE_MS);
});

highlightSearchTerms();

// mdBook's links to a search have this form.
const initialQuery = new URLSearchParams(location.search).get("search");
if (initialQuery !== null) openSearch(initialQuery);
