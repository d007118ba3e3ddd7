import type { Browser } from "playwright-core";
import type { Library } from "./library.js";
import type { parseOptions } from "./options.js";

export type Options = ReturnType<typeof parseOptions>;

export interface Entry {
  title: string;
  /** Not percent-encoded. Absent unless the entry is a chapter. */
  path?: string;
  children: Entry[];
}

export interface Chapter {
  title: string;
  /** In the site, and not percent-encoded. */
  path: string;
  /** From the book's folder. */
  source: string;
}

/** A temporary copy of the book, at one scale. */
export interface Book {
  root: string;
  /** From the book's folder. */
  src: string;
  scale: number;
  contents: Entry[];
  chapters: Chapter[];
  /** The chapter that is edited. It holds mark 0 between measures. */
  edited: Chapter;
}

/** A book in the form that one tool reads. */
export interface Site {
  root: string;
  /** The file that is edited, and the path of its page. */
  file: string;
  path: string;
}

export interface Command {
  argv: string[];
  cwd?: string;
  env?: Record<string, string>;
}

export interface Tool {
  name: string;
  /** What the report must say about how it was set up. */
  note: string;
  /** Selectors for the chapter's text and the sidebar's links. */
  content: string;
  sidebar: string;
  /** An expression that is true in a page once it would hear of an edit. */
  listening: string;
  /** Whether it answers with an empty page, which scripts then fill. */
  answersEmpty?: boolean;
  /** Undefined if it is not installed. */
  version(): Promise<string | undefined>;
  prepare(book: Book): Site;
  serve(site: Site, port: number): Command;
  /** Whether the server at this URL has no work left, if it can tell. */
  idle?(url: string): Promise<boolean>;
  build?(site: Site, out: string): Command;
  /** Files of an export, besides the edited page, that must hold its text. */
  alsoExports?: string[];
}

export interface Figure {
  name: string;
  unit: string;
  samples: number[];
  /** Where the measure chose another book than it was given. */
  book?: Book;
}

export interface Result {
  name: string;
  unit: string;
  tool: string;
  scale: number;
  pages: number;
  samples: number[];
  median: number;
  p95: number;
}

export interface Trial {
  tool: Tool;
  book: Book;
  site: Site;
  options: Options;
  library: Library;
  browser(): Promise<Browser>;
}

export interface Measure {
  name: string;
  scales: "each" | "smallest" | "largest";
  /** Whether the rivals take part. */
  race?: boolean;
  take(trial: Trial): Promise<Figure[]>;
}
