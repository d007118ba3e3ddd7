import type { Typesetting } from "../shared/typesetter";

/** What the server's `MathScript` says about the book. */
export interface MathSettings {
  typesetting: Typesetting;
  /** The typesetters' bundles, in the order in which they try a formula. */
  typesetters: string[];
  /** The site paths of each bundle that a formula may turn out to need. */
  bundles: Record<string, { styles: string[]; scripts: string[] }>;
  /** The regular expression for a formula in a chapter's name, or empty if names have none. */
  titleFormula: string;
}

/** The settings of a page whose template leaves their script out. */
const DEFAULTS: MathSettings = {
  typesetting: { macros: {}, options: {}, isolatesFormulas: false, includesSource: false },
  typesetters: ["katex"],
  bundles: {},
  titleFormula: "",
};

/** The result is another object after a live update has changed the settings. */
export function currentSettings(): MathSettings {
  return (window as { galleyMath?: MathSettings }).galleyMath ?? DEFAULTS;
}
