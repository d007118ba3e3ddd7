import type { Mirror } from "./mirror";

/** The head's scripts set up the whole page, so one that goes and comes back does not run again. */
const setUp = new Set([...document.head.querySelectorAll("script")].map(({ src }) => src));

/** Runs the scripts that an update adds. The parser that made them marked them never to run. */
export class Scripts {
  private readonly added: HTMLScriptElement[] = [];
  private readonly loading: Promise<unknown>[] = [];

  constructor(private readonly mirror: Mirror) {}

  collect(element: Element): void {
    if (element instanceof HTMLScriptElement) this.added.push(element);
    else this.added.push(...element.querySelectorAll("script"));
  }

  /** To be called once the rest of the update is in the page, where the scripts expect it. */
  run(): void {
    for (const inert of this.added) {
      if (inert.src && inert.parentNode === document.head) {
        if (setUp.has(inert.src)) continue;
        setUp.add(inert.src);
      }
      const script = document.createElement("script");
      for (const attribute of inert.attributes) {
        script.setAttributeNode(attribute.cloneNode() as Attr);
      }
      script.textContent = inert.textContent;
      // In document order, not in the order they arrive.
      script.async = false;
      if (script.src) this.loading.push(settled(script));

      const source = this.mirror.sourceOf(inert);
      if (source) this.mirror.link(source, script);
      inert.replaceWith(script);
    }
  }

  loaded(): Promise<unknown> | undefined {
    return this.loading.length > 0 ? Promise.all(this.loading) : undefined;
  }
}

function settled(script: HTMLScriptElement): Promise<unknown> {
  return new Promise((resolve) => {
    script.addEventListener("load", resolve);
    script.addEventListener("error", resolve);
  });
}
