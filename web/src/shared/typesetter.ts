// What the bundle `math` asks of the bundles `katex` and `mathjax`.

/** The book's settings for KaTeX. The server's record `Typesetting` describes them. */
export interface Typesetting {
  macros: Record<string, string>;
  options: Record<string, string | number | boolean>;
  isolatesFormulas: boolean;
  includesSource: boolean;
}

export interface Formula {
  tex: string;
  isDisplay: boolean;
  /** Whether the formula defines something that later formulas may use. */
  isDefinition: boolean;
}

/** The formulas that share definitions and labels: a page's, or one chapter's on the print page. */
export interface Chapter {
  /** Makes the ids of equations unique on the print page. */
  idPrefix: string;
  formulas: Formula[];
  typesetting: Typesetting;
}

/** Starts on a chapter, with no definitions or labels. */
export type Typesetter = (chapter: Chapter) => ChapterParser;

export interface ChapterParser {
  /** Changes with anything outside the book's settings that affects every formula. */
  configuration: string;
  /** Takes the formulas in order. */
  parse(formula: Formula): ParsedFormula | TexFailure | MissingBundle;
}

export interface ParsedFormula {
  /** Whether the formula has a number, label or reference, and so depends on the others. */
  isLinked: boolean;
  /** Call this after the whole chapter is parsed, because a reference may precede its label. */
  resolve(): Drawing;
}

export interface Drawing {
  /** Two drawings of one formula look the same if their keys are equal. */
  key: string;
  create(): Node;
  /** A mistake that does not keep the formula from being drawn. */
  mistake?: string | undefined;
}

/** A formula cannot be parsed. */
export interface TexFailure {
  reason: string;
  /** Parses the formula less strictly, for when no typesetter accepts it. Undefined if that fails too. */
  parseLeniently(): ParsedFormula | undefined;
}

/** A formula cannot be parsed until this bundle has loaded. */
export interface MissingBundle {
  bundle: string;
}
