// Carries the sidebar's scroll position from one page to the next.

import { SessionValue } from "../shared/session-value";

interface Position {
  top: number;
  /** The link that was followed, and how far below the sidebar's top edge it was. */
  link?: { href: string | null; offset: number };
}

const stored = new SessionValue<Position>("sidebar-scroll", { top: 0 });

function offsetIn(nav: Element, link: Element): number {
  return link.getBoundingClientRect().top - nav.getBoundingClientRect().top;
}

export function saveScroll(nav: Element, followed: Element | null): void {
  const position: Position = { top: nav.scrollTop };
  if (followed?.isConnected) {
    position.link = { href: followed.getAttribute("href"), offset: offsetIn(nav, followed) };
  }
  stored.write(position);
}

export function restoreScroll(nav: Element, current: Element | null): void {
  const { top, link } = stored.read();
  nav.scrollTop = top;
  if (!current) return;

  const offset = offsetIn(nav, current);
  if (link?.href === current.getAttribute("href")) {
    // A section above may have closed. Keep the clicked link under the pointer in any case.
    nav.scrollTop += offset - link.offset;
  } else if (offset < 0 || offset + current.clientHeight > nav.clientHeight) {
    nav.scrollTop += offset - (nav.clientHeight - current.clientHeight) / 2;
  }
}
