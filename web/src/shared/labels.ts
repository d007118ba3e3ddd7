import english from "../../labels/en.json";

declare global {
  interface Window {
    /** The labels that differ from the English ones. Set by `_galley/labels.js`, if the book has any. */
    galleyLabels?: Partial<typeof english>;
  }
}

/** One of the theme's words in the book's language, with `values` in place of its `{placeholders}`. */
export function label(key: keyof typeof english, values: Record<string, string> = {}): string {
  const text = window.galleyLabels?.[key] ?? english[key];
  return text.replace(/\{(\w+)\}/g, (placeholder, name: string) => values[name] ?? placeholder);
}
