// A page that is short for a moment, as while its file is missing, pushes the reader up. When it
// grows again they get their place back, unless they have scrolled since.

let lost: { wanted: number; left: number } | undefined;

export function keepScroll<T>(change: () => T): T {
  const returning = lost?.left === scrollY;
  const wanted = lost && returning ? lost.wanted : scrollY;
  const result = change();
  lost = undefined;
  if (wanted === 0) return result;
  if (returning) scrollTo({ top: wanted, behavior: "instant" });
  const { scrollHeight, clientHeight } = document.documentElement;
  if (wanted > scrollHeight - clientHeight + 1) lost = { wanted, left: scrollY };
  return result;
}
