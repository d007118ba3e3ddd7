import { element } from "./element";

/** Runs a script. Unlike `fetch` and `import`, this also works on a page opened from the disk. */
export function loadScript(url: URL): Promise<void> {
  const script = element("script", { src: url.href });
  return new Promise<void>((resolve, reject) => {
    script.addEventListener("load", () => resolve());
    script.addEventListener("error", () => reject(new Error(`Cannot load ${url.pathname}`)));
    document.head.append(script);
  }).finally(() => script.remove());
}
