import type { Browser } from "playwright-core";
import type { parseOptions } from "./options.js";
import type { ScaledBooks } from "./scaled-books.js";

export type Options = ReturnType<typeof parseOptions>;

export interface ContentsEntry {
  title: string;
  /** Not percent-encoded. Absent unless the entry is a chapter. */
  path?: string;
  children: ContentsEntry[];
}

export interface Chapter {
  title: string;
  /** The page's path in the site, not percent-encoded. */
  path: string;
  /** The Markdown file, relative to the book's folder. */
  source: string;
}

/** A temporary copy of the book, at one scale. */
export interface Book {
  root: string;
  /** The source folder, relative to `root`. */
  src: string;
  scale: number;
  contents: ContentsEntry[];
  chapters: Chapter[];
  /** The chapter that is edited. It holds marker 0 between measures. */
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

/** A preview server under test: Galley or one of its rivals. */
export interface Tool {
  name: string;
  /** A note for the report on how the tool was set up. It follows the tool's name. */
  note: string;
  /** Selectors for the chapter's text and the sidebar's links. */
  contentSelector: string;
  sidebarSelector: string;
  /** A JavaScript expression that is true in a page once the page is ready to receive edits. */
  listeningExpression: string;
  /** Whether the server answers with an empty page, which scripts then fill. */
  answersEmpty?: boolean;
  /** The tool's version, or undefined if the tool is not installed. */
  version(): Promise<string | undefined>;
  prepare(book: Book): Site;
  serve(site: Site, port: number): Command;
  /** Whether the server at this URL has no work left. Absent if the tool does not report that. */
  idle?(url: string): Promise<boolean>;
  build?(site: Site, out: string): Command;
  /** Files of an export, besides the edited page, that must hold its text. */
  alsoExports?: string[];
}

/** The samples of one quantity. A measure yields one or more figures. */
export interface Figure {
  name: string;
  unit: string;
  samples: number[];
  /** The book that was measured, if it is not the book that the measure was given. */
  book?: Book;
}

export interface FigureResult {
  name: string;
  unit: string;
  tool: string;
  scale: number;
  pages: number;
  samples: number[];
  median: number;
  p95: number;
}

/** What a measure is given to run once, with one tool and at one scale. */
export interface MeasureContext {
  tool: Tool;
  book: Book;
  site: Site;
  options: Options;
  books: ScaledBooks;
  browser(): Promise<Browser>;
}

export interface Measure {
  name: string;
  scales: "each" | "smallest" | "largest";
  /** Whether the other tools are measured too, and not only Galley. */
  includesRivals?: boolean;
  take(context: MeasureContext): Promise<Figure[]>;
}
