import { element } from "../shared/element";
import { root } from "../shared/site";
import type { Follower } from "./follow";
import type { Problems } from "./problems";

const STATES = { connecting: "Connecting", live: "Live", lost: "Disconnected" };

/** The preview's controls, in a corner of the window. */
export class Toolbar {
  private readonly status = element("span", { class: "galley-status", role: "status" });
  private readonly host: HTMLElement;

  constructor(follower: Follower, problems: Problems, review: HTMLElement[]) {
    const follow = element("input", { type: "checkbox", role: "switch" });
    follow.checked = follower.enabled;
    follow.addEventListener("change", () => {
      follower.enabled = follow.checked;
    });

    const label = "Download the site as a zip";
    const download = element("a", {
      class: "galley-download",
      href: new URL("__galley/export.zip", root).href,
      download: "",
      title: label,
      "aria-label": label,
    });

    const bar = element(
      "div",
      { class: "galley-toolbar" },
      this.status,
      element("label", { class: "galley-follow" }, follow, "Follow edits"),
      ...review,
      problems.count,
      download,
    );
    this.host = element(
      "aside",
      { class: "galley-preview", "aria-label": "Preview", lang: "en", dir: "ltr" },
      bar,
      problems.list,
      problems.alerts,
    );
    this.showConnection("connecting");
  }

  /** Puts the toolbar in the page, unless it is there. */
  attach(): void {
    if (!this.host.isConnected) document.body.append(this.host);
  }

  showConnection(state: keyof typeof STATES): void {
    if (this.status.dataset.state === state) return;
    this.status.dataset.state = state;
    this.status.textContent = STATES[state];
  }
}
