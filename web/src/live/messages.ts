/** What the server sends over the socket. URLs are site-relative and percent-encoded. */
export type ServerMessage =
  | { type: "page"; version: string; html: string }
  | { type: "contents"; version: string; html: string }
  | { type: "assets"; urls: string[] }
  | { type: "problems"; problems: Problem[]; notes: Problem[] }
  | ({ type: "edited" } & EditLocation)
  | ({ type: "review" } & ReviewSummary)
  | ({ type: "branches" } & BranchStatus);

/** How the book differs from the version that "Show changes" compares it with. */
export interface ReviewSummary {
  /** The branch or commit that the book is compared with. */
  against: string;
  /** Whether the sidebar shows its badges even while "Show changes" is off. */
  always: boolean;
  /** Whether git failed to provide the earlier version. */
  failed: boolean;
  pages: Record<string, "added" | "renamed" | "changed" | "retitled">;
  /**
   * The chapters and parts that were removed from the contents. Each is shown before or after
   * `page`, which is still listed, or at the top of the sidebar if there is no such page.
   */
  removed: { title: string; part: boolean; page: string; before: boolean; depth: number }[];
}

/** The branches that the server offers, and the state of the branch that this page is on. */
export interface BranchStatus {
  current: string;
  /** The relative URL from this branch's root to the server's root, which is the base of `href`. */
  top: string;
  deleted: boolean;
  /**
   * The time of the last fetch in epoch milliseconds if the repository is unreachable, else null.
   */
  staleSince: number | null;
  branches: { name: string; href: string }[];
}

export interface Problem {
  severity: "error" | "warning" | "note";
  path: string;
  /** 0 when the problem is with the whole file. */
  line: number;
  message: string;
  hint?: string | null;
  /** Lines of text that explain the message, such as a diff. */
  detail?: string | null;
  /** Absent for a problem with the settings or the contents. */
  page?: string | null;
}

/** Where the author's last save changed the book. */
export interface EditLocation {
  page: string;
  /** The path from `<main>` to the first changed block, as indexes of child elements. */
  block: number[];
}
