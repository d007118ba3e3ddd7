// Swaps stylesheets without a flash: the old ones stay until all the new ones have loaded.

const loading = new Set<HTMLLinkElement>();
const retired = new Set<HTMLLinkElement>();

export function isStylesheet(node: Node | undefined): node is HTMLLinkElement {
  return node instanceof HTMLLinkElement && node.relList.contains("stylesheet");
}

/** The page's stylesheets, without those that are on their way out. */
export function currentStylesheets(): HTMLLinkElement[] {
  const links = [...document.querySelectorAll("link")];
  return links.filter((link) => isStylesheet(link) && !retired.has(link));
}

/** Announces a link that is about to be put in the page. */
export function addingStylesheet(link: HTMLLinkElement): void {
  // These fetch nothing, and so never report back.
  if (!link.href || link.disabled) return;
  const done = () => {
    loading.delete(link);
    sweep();
  };
  loading.add(link);
  link.addEventListener("load", done);
  link.addEventListener("error", done);
}

export function retireStylesheet(link: HTMLLinkElement): void {
  retired.add(link);
  loading.delete(link);
  // Its replacement may come later in the same update.
  queueMicrotask(sweep);
}

function sweep(): void {
  if ([...loading].some((link) => link.isConnected)) return;
  for (const link of retired) link.remove();
  retired.clear();
  loading.clear();
}
