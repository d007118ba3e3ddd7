// Search. Until a reader opens it, this is all that a page loads of it.

import { on } from "../shared/events";
import { SearchDialog } from "./dialog";
import { startMarks } from "./marks";

/** An open search waits for a pause in the saves, so as never to compete with one. */
const PAUSE_MS = 250;

const script = (document.currentScript as HTMLScriptElement).src;

let search: SearchDialog | undefined;
let pause = 0;

/** Turning the search off takes this script out of an open page, but cannot stop it. */
function enabled(): boolean {
  return [...document.scripts].some(({ src }) => src === script);
}

function open(query?: string): void {
  search ??= new SearchDialog();
  // A changed setting sends no message to a page that it leaves as it was.
  if (document.querySelector("script[data-galley-live]")) search.library.outdate();
  search.open(query);
}

function opens(event: KeyboardEvent): boolean {
  const { key, ctrlKey, metaKey, altKey, shiftKey } = event;
  if (event.defaultPrevented || document.querySelector("dialog:modal:not(.search)")) return false;
  if (key === "k" && (ctrlKey || metaKey) && !altKey && !shiftKey) return true;
  const [target] = event.composedPath();
  const typing = target instanceof Element && target.matches(":read-write, select");
  const modified = (ctrlKey || metaKey || altKey) && !event.getModifierState("AltGraph");
  return (key === "/" || key === "s") && !typing && !modified && !search?.isOpen;
}

document.addEventListener("keydown", (event) => {
  if (!opens(event) || !enabled()) return;
  event.preventDefault();
  open();
});

document.addEventListener("click", ({ target }) => {
  if (target instanceof Element && target.closest(".search-button")) open();
});

on("galley:updated", () => {
  if (search?.isOpen && !enabled()) search.close();
});

on("galley:changed", () => {
  clearTimeout(pause);
  pause = setTimeout(() => {
    search?.library.outdate();
    if (search?.isOpen) void search.library.refresh();
  }, PAUSE_MS);
});

startMarks();

// mdBook's links to a search have this form.
const asked = new URLSearchParams(location.search).get("search");
if (asked !== null) open(asked);
