// Swaps stylesheets without a flash of unstyled content: the old stylesheets stay in the page until
// all their replacements have loaded.

const loading = new Set<HTMLLinkElement>();
const pendingRemoval = new Set<HTMLLinkElement>();

export function isStylesheet(node: Node | undefined): node is HTMLLinkElement {
  return node instanceof HTMLLinkElement && node.relList.contains("stylesheet");
}

/** The page's stylesheets, except those that are scheduled for removal. */
export function currentStylesheets(): HTMLLinkElement[] {
  const links = [...document.querySelectorAll("link")];
  return links.filter((link) => isStylesheet(link) && !pendingRemoval.has(link));
}

/** Delays the removal of old stylesheets until `link` has loaded. Call this before inserting it. */
export function trackStylesheetLoad(link: HTMLLinkElement): void {
  // Such a link fetches nothing, so it fires neither "load" nor "error".
  if (!link.href || link.disabled) return;
  const done = () => {
    loading.delete(link);
    removeOnceAllLoaded();
  };
  loading.add(link);
  link.addEventListener("load", done);
  link.addEventListener("error", done);
}

export function scheduleStylesheetRemoval(link: HTMLLinkElement): void {
  pendingRemoval.add(link);
  loading.delete(link);
  // Deferred, because the replacement may be added later in the same update.
  queueMicrotask(removeOnceAllLoaded);
}

function removeOnceAllLoaded(): void {
  if ([...loading].some((link) => link.isConnected)) return;
  for (const link of pendingRemoval) link.remove();
  pendingRemoval.clear();
  loading.clear();
}
