/** What the server sends over the socket. URLs are site-relative and percent-encoded. */
export type Message =
  | { type: "page"; version: string; html: string }
  | { type: "contents"; version: string; html: string }
  | { type: "assets"; urls: string[] }
  | { type: "problems"; problems: Problem[] }
  | ({ type: "edited" } & Edit);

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
