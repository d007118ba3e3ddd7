import { element } from "./element";

/** Creates the element that replaces a formula or diagram that cannot be rendered. */
export function createRenderError(source: string, error: unknown): HTMLElement {
  const message = error instanceof Error ? error.message : String(error);
  return element(
    "span",
    { class: "render-error", dir: "ltr" },
    element("span", { class: "render-error-source" }, source.trim()),
    " ",
    element("span", { class: "render-error-message" }, message),
  );
}
