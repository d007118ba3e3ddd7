/** What the server sends over the socket. URLs are site-relative and percent-encoded. */
export type Message =
  | { type: "page"; version: string; html: string }
  | { type: "contents"; version: string; html: string }
  | { type: "assets"; urls: string[] }
  | { type: "problems"; problems: Problem[] }
  | ({ type: "edited" } & Edit)
  | ({ type: "review" } & Comparison)
  | ({ type: "branches" } & Repository);

export interface Comparison {
  /** The branch or commit that changes are counted from. */
  against: string;
  /** Whether the sidebar is marked even while changes are not shown. */
  always: boolean;
  /** Whether git could not give the earlier version. */
  failed: boolean;
  pages: Record<string, "added" | "renamed" | "changed" | "retitled">;
  /** The chapters and parts that are no longer listed, each placed beside a page that still is, or at the top. */
  removed: { title: string; part: boolean; page: string; before: boolean; depth: number }[];
}

export interface Repository {
  current: string;
  /** The way from this branch's root to the server's, which each `href` starts from. */
  top: string;
  deleted: boolean;
  /** When it was last fetched, in milliseconds, if it cannot be reached now. */
  staleSince: number | null;
  branches: { name: string; href: string }[];
}

export interface Problem {
  severity: "error" | "warning";
  path: string;
  /** 0 when the problem is with the whole file. */
  line: number;
  message: string;
  hint?: string | null;
  /** Absent for a problem with the settings or the contents. */
  page?: string | null;
}

export interface Edit {
  page: string;
  /** The way from `<main>` down to the first changed block, as indexes of child elements. */
  block: number[];
}
