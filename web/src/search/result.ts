import { element } from "../shared/element";
import { root } from "../shared/site";
import type { Hit } from "./index";
import { PARAMETER } from "./marks";
import { matches } from "./matches";

/** One line of the list: a link to a section, where that is in the book, and room for an excerpt. */
export class Result {
  readonly item: HTMLLIElement;
  private readonly excerpt = element("span", { class: "search-excerpt", "aria-busy": "true" });

  constructor(
    { data: [url, trail, sections], section }: Hit,
    private readonly terms: string[],
  ) {
    const [id = "", heading = ""] = sections[section] ?? [];
    const target = new URL(url, root);
    target.searchParams.set(PARAMETER, terms.join(" "));
    target.hash = encodeURIComponent(id);
    const title = heading || (trail.at(-1) ?? "");
    const above = trail.at(-1) === title ? trail.slice(0, -1) : trail;
    const link = element(
      "a",
      { href: target.href },
      element("span", { class: "search-title" }, ...this.marked(title)),
      " ",
      element("span", { class: "search-trail" }, above.join(" › ")),
      " ",
      this.excerpt,
    );
    this.item = element("li", {}, link);
  }

  showExcerpt(text: string): void {
    this.excerpt.replaceChildren(...this.marked(text));
    this.excerpt.removeAttribute("aria-busy");
  }

  private marked(text: string): (Node | string)[] {
    let copied = 0;
    const pieces = matches(text, this.terms).flatMap(({ start, end }) => {
      const before = text.slice(copied, start);
      copied = end;
      return [before, element("mark", {}, text.slice(start, end))];
    });
    return [...pieces, text.slice(copied)];
  }
}
