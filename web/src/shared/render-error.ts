import { element } from "./element";

/** Why a formula or diagram cannot be rendered. */
export interface RenderFailure {
  reason: string;
  /** The line of a diagram, where the first line that is not blank is 1. It is 0 if not known. */
  line: number;
}

export interface RenderOutcome {
  element: Element;
  source: string;
  failure: RenderFailure | undefined;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Creates the element that replaces a formula or diagram that cannot be rendered. */
export function createRenderError(source: string, message: string): HTMLElement {
  return element(
    "span",
    { class: "render-error", dir: "ltr" },
    element("span", { class: "render-error-source" }, source.trim()),
    " ",
    element("span", { class: "render-error-message" }, message),
  );
}

/** Whether the element stands where the author wrote it, and is no copy in a list of headings or tabs. */
export function isOriginal(widget: Element): boolean {
  return widget.matches("main :not(.toc a *, .galley-tab-list *)");
}
