import { element } from "../shared/element";
import { root } from "../shared/site";
import type { Repository } from "./messages";

const MENU = "galley-branches";
const RETELL_MS = 10_000;

/** The branch switcher in the top bar, and the notice that a branch is gone or out of date. */
export class Branches {
  private readonly button = element("button", { type: "button", popovertarget: MENU });
  private readonly menu = element("nav", { id: MENU, popover: "", "aria-label": "Branches" });
  private readonly host = element("div", { class: "galley-branches" }, this.button, this.menu);
  private readonly notice = element("p", { class: "galley-notice", role: "alert", lang: "en" });
  private repository: Repository | undefined;

  /** `page` is this tab's, so that a switch leads to the same page of the other branch. */
  constructor(private readonly page: string) {}

  show(repository: Repository): void {
    // The default branch answered for a branch that was not there yet.
    const atRoot = repository.top === "./";
    if (atRoot && repository.branches.some(({ href }) => href && this.page.startsWith(href))) {
      location.reload();
      return;
    }
    if (!this.repository) setInterval(() => this.tell(), RETELL_MS);
    this.repository = repository;
    const top = new URL(repository.top, root);
    this.button.textContent = repository.current;
    this.button.setAttribute("aria-label", `Branch: ${repository.current}`);
    this.menu.replaceChildren(
      ...repository.branches.map(({ name, href }) => {
        const link = element("a", { href: top.href + href + this.page }, name);
        if (name === repository.current) link.setAttribute("aria-current", "true");
        return link;
      }),
      element("a", { href: `${top.href}__galley/branches`, class: "all" }, "All branches"),
    );
    this.attach();
  }

  /** Puts them in the page, unless they are there. A book's own template may have no top bar. */
  attach(): void {
    if (!this.repository) return;
    const tools = document.querySelector(".top-bar-tools");
    if (!this.host.isConnected && tools) tools.before(this.host);
    else if (!this.host.isConnected) document.body.prepend(this.host);
    this.tell();
  }

  private tell(): void {
    const since = this.repository?.staleSince ?? null;
    const text = this.repository?.deleted
      ? "This branch has been deleted. This is its last state."
      : since !== null &&
        `The repository cannot be reached. This is how it was ${age(Date.now() - since)}.`;
    if (!text) {
      this.notice.remove();
      return;
    }
    if (this.notice.textContent !== text) this.notice.textContent = text;
    if (!this.notice.isConnected) document.querySelector("main")?.before(this.notice);
  }
}

function age(millis: number): string {
  const minutes = Math.floor(millis / 60_000);
  if (minutes < 1) return "less than a minute ago";
  const format = new Intl.RelativeTimeFormat("en");
  if (minutes < 120) return format.format(-minutes, "minute");
  const hours = Math.floor(minutes / 60);
  return hours < 48 ? format.format(-hours, "hour") : format.format(-Math.floor(hours / 24), "day");
}
