import { element } from "./element";

/** What stands in the place of a formula or diagram that cannot be drawn. */
export function failure(source: string, error: unknown): HTMLElement {
  const message = error instanceof Error ? error.message : String(error);
  return element(
    "span",
    { class: "render-error", dir: "ltr" },
    element("span", { class: "render-error-source" }, source.trim()),
    " ",
    element("span", { class: "render-error-message" }, message),
  );
}
