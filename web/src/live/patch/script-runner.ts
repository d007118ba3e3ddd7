import { isDataScript } from "../stale-scripts";
import type { SourceSnapshot } from "./source-snapshot";

/**
 * The URLs of the scripts in `<head>` that have run. Such a script sets up the whole page, so it
 * must not run again if one update removes it and another adds it back.
 */
const executedHeadScripts = new Set(
  [...document.head.querySelectorAll("script")].map(({ src }) => src),
);

/**
 * Runs the scripts that an update adds. DOMParser marks the scripts that it creates as never to be
 * run, so each is replaced by a copy.
 */
export class ScriptRunner {
  private readonly added: HTMLScriptElement[] = [];
  private readonly loading: Promise<unknown>[] = [];

  constructor(private readonly snapshot: SourceSnapshot) {}

  collect(element: Element): void {
    if (element instanceof HTMLScriptElement) this.added.push(element);
    else this.added.push(...element.querySelectorAll("script"));
  }

  /**
   * Call this after the rest of the update is in the page, because the scripts may depend on it.
   */
  run(): void {
    for (const inert of this.added) {
      if (inert.src && inert.parentNode === document.head && !isDataScript(inert.src)) {
        if (executedHeadScripts.has(inert.src)) continue;
        executedHeadScripts.add(inert.src);
      }
      const script = document.createElement("script");
      for (const attribute of inert.attributes) {
        script.setAttributeNode(attribute.cloneNode() as Attr);
      }
      script.textContent = inert.textContent;
      // Run the scripts in document order, and not in the order in which they finish loading.
      script.async = false;
      if (script.src) this.loading.push(whenLoadedOrFailed(script));

      const source = this.snapshot.sourceOf(inert);
      if (source) this.snapshot.link(source, script);
      inert.replaceWith(script);
    }
  }

  loaded(): Promise<unknown> | undefined {
    return this.loading.length > 0 ? Promise.all(this.loading) : undefined;
  }
}

function whenLoadedOrFailed(script: HTMLScriptElement): Promise<unknown> {
  return new Promise((resolve) => {
    script.addEventListener("load", resolve);
    script.addEventListener("error", resolve);
  });
}
