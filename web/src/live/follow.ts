import { reveal } from "../shared/reveal";
import { SessionValue } from "../shared/session";
import { chapterUrl, root, sameFile } from "../shared/site";
import { mark } from "./mark";
import type { Edit } from "./messages";
import type { LivePage } from "./page";

/** "Follow edits": takes the tab to the page and block that were just saved. */
export class Follower {
  private readonly setting = new SessionValue("follow", false);
  /** The edit that the tab is on its way to. */
  private readonly destination = new SessionValue<Edit | null>("follow-to", null);
  private on = this.setting.read();

  constructor(
    private readonly page: LivePage,
    private readonly url: URL,
  ) {}

  get enabled(): boolean {
    return this.on;
  }

  set enabled(on: boolean) {
    this.on = on;
    this.setting.write(on);
  }

  edited(edit: Edit): void {
    // Someone who is searching, say, is not to be taken elsewhere.
    if (!this.on || document.querySelector("dialog:modal")) return;
    if (this.isHere(edit)) {
      this.show(edit);
    } else {
      this.destination.write(edit);
      location.assign(new URL(edit.page, root));
    }
  }

  /** Finishes a journey that the page before began. */
  arrive(): void {
    const edit = this.destination.read();
    this.destination.write(null);
    if (edit && this.isHere(edit)) this.show(edit);
  }

  private isHere(edit: Edit): boolean {
    const edited = new URL(edit.page, root);
    return sameFile(edited, this.url) || sameFile(edited, chapterUrl());
  }

  private show(edit: Edit): void {
    const block = this.page.block(edit.block);
    if (!block) return;
    reveal(block);
    const { top, bottom, height } = block.getBoundingClientRect();
    const margin = Number.parseFloat(getComputedStyle(document.documentElement).scrollPaddingTop);
    const edge = margin || 0;
    const tall = height > innerHeight - edge;
    // The page holds still while the author works on something that is in sight.
    const inSight = tall
      ? top < innerHeight && bottom > edge
      : top >= edge && bottom <= innerHeight;
    if (!inSight) block.scrollIntoView({ block: tall ? "start" : "center" });
    mark([block]);
  }
}
