/** One of the values that the book's format passes to scripts, in the server's `Branding`. */
export function brandingValue(name: string): string | undefined {
  return document.querySelector<HTMLMetaElement>(`meta[name="galley:${name}"]`)?.content;
}
