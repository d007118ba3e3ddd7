// When a page is briefly short, for example while its file is missing, the browser clamps the
// scroll position. The position is restored when the page grows again, unless the reader has
// scrolled in the meantime.

let clamped: { wanted: number; actual: number } | undefined;

export function preserveScroll<T>(change: () => T): T {
  const shouldRestore = clamped?.actual === scrollY;
  const wanted = clamped && shouldRestore ? clamped.wanted : scrollY;
  const result = change();
  clamped = undefined;
  if (wanted === 0) return result;
  if (shouldRestore) scrollTo({ top: wanted, behavior: "instant" });
  const { scrollHeight, clientHeight } = document.documentElement;
  if (wanted > scrollHeight - clientHeight + 1) clamped = { wanted, actual: scrollY };
  return result;
}
