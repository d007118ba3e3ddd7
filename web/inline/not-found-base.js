// The 404 page has a <base> for the book's host. When the page is opened as a file of its own, in
// the preview or from the disk, this script puts another <base> before it, and the first one counts.
{
  const s = /** @type {HTMLScriptElement & { dataset: { path: string } }} */ (
    document.currentScript
  );
  try {
    // The status tells the page itself from a missing address that only ends with the same name.
    if (
      decodeURIComponent(location.pathname).endsWith(s.dataset.path) &&
      /** @type {PerformanceNavigationTiming[]} */ (performance.getEntriesByType("navigation"))[0]
        ?.responseStatus !== 404
    ) {
      const b = document.createElement("base");
      b.href = "./";
      // This attribute keeps live updates from removing the element.
      b.dataset.galleyLive = "";
      s.before(b);
    }
  } catch {}
}
