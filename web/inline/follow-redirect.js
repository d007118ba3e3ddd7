// biome-ignore-all format: Exports hold this text as it is written, so formatting would change them.

// Sends the reader on from a page that has moved, or from a fragment that has. The arguments are the
// destinations by decoded fragment, the URL that those are relative to, and the destination of
// every other address, which is null if the page itself still exists.

/** @type {typeof FOLLOW_REDIRECT} */
((moved, page, rest) => {
  const forward = () => {
    let fragment = location.hash.slice(1);
    try { fragment = decodeURIComponent(fragment); } catch {}
    const href = moved.get(fragment) ?? rest;
    if (!href) return;
    const url = new URL(href, page);
    if (!moved.has(fragment) && location.hash) url.hash = location.hash;
    url.search ||= location.search;
    if (url.href !== location.href) location.replace(url);
  };
  forward();
  addEventListener("hashchange", forward);
})
