// Sets up the TeX input of MathJax. Every extension is in the bundle, so none is fetched and a
// formula is parsed at once.

import "@mathjax/src/js/input/tex/action/ActionConfiguration.js";
import "@mathjax/src/js/input/tex/ams/AmsConfiguration.js";
import "@mathjax/src/js/input/tex/amscd/AmsCdConfiguration.js";
import "@mathjax/src/js/input/tex/bbox/BboxConfiguration.js";
import "@mathjax/src/js/input/tex/begingroup/BegingroupConfiguration.js";
import "@mathjax/src/js/input/tex/boldsymbol/BoldsymbolConfiguration.js";
import "@mathjax/src/js/input/tex/braket/BraketConfiguration.js";
import "@mathjax/src/js/input/tex/bussproofs/BussproofsConfiguration.js";
import "@mathjax/src/js/input/tex/cancel/CancelConfiguration.js";
import "@mathjax/src/js/input/tex/cases/CasesConfiguration.js";
import "@mathjax/src/js/input/tex/centernot/CenternotConfiguration.js";
import "@mathjax/src/js/input/tex/color/ColorConfiguration.js";
import "@mathjax/src/js/input/tex/colortbl/ColortblConfiguration.js";
import "@mathjax/src/js/input/tex/colorv2/ColorV2Configuration.js";
import "@mathjax/src/js/input/tex/configmacros/ConfigMacrosConfiguration.js";
import "@mathjax/src/js/input/tex/empheq/EmpheqConfiguration.js";
import "@mathjax/src/js/input/tex/enclose/EncloseConfiguration.js";
import "@mathjax/src/js/input/tex/extpfeil/ExtpfeilConfiguration.js";
import "@mathjax/src/js/input/tex/gensymb/GensymbConfiguration.js";
import "@mathjax/src/js/input/tex/html/HtmlConfiguration.js";
import "@mathjax/src/js/input/tex/mathtools/MathtoolsConfiguration.js";
import "@mathjax/src/js/input/tex/mhchem/MhchemConfiguration.js";
import "@mathjax/src/js/input/tex/newcommand/NewcommandConfiguration.js";
import "@mathjax/src/js/input/tex/physics/PhysicsConfiguration.js";
import "@mathjax/src/js/input/tex/textcomp/TextcompConfiguration.js";
import "@mathjax/src/js/input/tex/textmacros/TextMacrosConfiguration.js";
import "@mathjax/src/js/input/tex/unicode/UnicodeConfiguration.js";
import "@mathjax/src/js/input/tex/units/UnitsConfiguration.js";
import "@mathjax/src/js/input/tex/upgreek/UpgreekConfiguration.js";
import "@mathjax/src/js/input/tex/verb/VerbConfiguration.js";
import { TeX } from "@mathjax/src/js/input/tex.js";
import type { Chapter } from "../shared/typesetter";
import type { BookConfig } from "./book-config";
import { argumentsOf, EquationTags } from "./equation-tags";

const REQUIRE = /\\require\s*\{([^{}]*)\}/g;

/** The extensions that MathJax loads by itself when a formula uses one of their commands. */
const DEFAULT_EXTENSIONS =
  `base action ams amscd bbox boldsymbol braket bussproofs cancel color configmacros enclose extpfeil
  html mhchem newcommand textmacros unicode verb`.split(/\s+/);
/** The extensions that a book has to ask for, because some change the meaning of other commands. */
const OPTIONAL_EXTENSIONS =
  `begingroup cases centernot colortbl empheq gensymb mathtools physics textcomp units
  upgreek`.split(/\s+/);

export type TexInput = TeX<HTMLElement, Text, Document>;

/** The extensions for a chapter. A `\require` in any formula holds for all of them. */
export function extensionsFor(chapter: Chapter, config: BookConfig): string[] {
  const wanted = new Set([...config.extensions, ...argumentsOf(REQUIRE, chapter)]);
  if (wanted.has("cases")) wanted.add("empheq");
  return [
    ...DEFAULT_EXTENSIONS,
    ...OPTIONAL_EXTENSIONS.filter((name) => wanted.has(name)),
    // In MathJax 2, \color colours its second argument unless the extension "color" is loaded.
    ...(wanted.has("color") ? [] : ["colorv2"]),
  ];
}

export function createTexInput(chapter: Chapter, config: BookConfig, extensions: string[]) {
  const input: TexInput = new TeX({
    packages: extensions,
    macros: { require: ["", 1], ...macrosOfFile(chapter), ...config.macros },
    environments: config.environments,
    tagSide: config.tagSide,
    // The outline and the marks of a change repeat a formula, and its label with it.
    ignoreDuplicateLabels: true,
    maxBuffer: 64 * 1024,
    formatError(_input: unknown, { message }: { message: string }) {
      throw new Error(message);
    },
  });
  const tags = new EquationTags(chapter, config.numbering);
  tags.configuration = input.parseOptions;
  input.parseOptions.tags = tags;
  return { input, tags };
}

/** The macros of mdbook-katex's file, each with the number of its arguments as MathJax wants it. */
function macrosOfFile({ typesetting }: Chapter): Record<string, [string, number]> {
  return Object.fromEntries(
    Object.entries(typesetting.macros).map(([name, body]) => {
      const parameters = [...body.matchAll(/#(\d)/g)].map((found) => Number(found[1]));
      return [name.slice(1), [body, Math.max(0, ...parameters)]];
    }),
  );
}
