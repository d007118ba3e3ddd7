// Turns what MathJax has parsed into HTML, with MathML for screen readers.

import { MathJaxMhchemFontExtension } from "@mathjax/mathjax-mhchem-font-extension/js/chtml.js";
import { MathJaxTexFont } from "@mathjax/mathjax-tex-font/js/chtml.js";
import { browserAdaptor } from "@mathjax/src/js/adaptors/browserAdaptor.js";
import { SerializedMmlVisitor } from "@mathjax/src/js/core/MmlTree/SerializedMmlVisitor.js";
import { HTMLDocument } from "@mathjax/src/js/handlers/html/HTMLDocument.js";
import { HTMLMathItem } from "@mathjax/src/js/handlers/html/HTMLMathItem.js";
import { CHTML } from "@mathjax/src/js/output/chtml.js";
import type { Formula } from "../shared/typesetter";
import type { BookConfig } from "./book-config";
import type { TexInput } from "./tex-input";

export type MathItem = HTMLMathItem<HTMLElement, Text, Document>;

// main.css declares the fonts, so that their files get hashed names.
MathJaxTexFont.addExtension({ ...MathJaxMhchemFontExtension, fonts: undefined });
Object.assign(MathJaxTexFont, { defaultFonts: {} });
// A book's own copy of MathJax would replace a stylesheet with the usual id.
CHTML.STYLESHEETID = "galley-mathjax-styles";

const output = new CHTML<HTMLElement, Text, Document>({ fontData: MathJaxTexFont });
const adaptor = browserAdaptor();
adaptor.insertRules = (style, rules) => {
  const { sheet } = style as HTMLStyleElement;
  if (rules.length > 0) sheet?.insertRule(scoped(rules.join("\n")), sheet.cssRules.length);
};
const page = new HTMLDocument<HTMLElement, Text, Document>(document, adaptor, {
  OutputJax: output,
});
const serializer = new SerializedMmlVisitor();

export function connect(input: TexInput, { displayAlign, displayIndent }: BookConfig): void {
  input.setAdaptor(page.adaptor);
  input.setMmlFactory(page.mmlFactory);
  Object.assign(output.options, { displayAlign, displayIndent });
}

export function createItem({ tex, isDisplay }: Formula, input: TexInput): MathItem {
  const item: MathItem = new HTMLMathItem(tex, input, isDisplay);
  // Characters that the font lacks are measured next to this node. The lengths of the output are
  // relative to the font size, so fixed metrics serve everywhere and spare a layout per formula.
  item.start.node = document.body;
  item.setMetrics(16, 16 * output.font.params.x_height, 700, 1);
  return item;
}

/** Parses the item's TeX, whether or not it has been parsed before. Throws if the TeX is wrong. */
export function compile(item: MathItem): void {
  item.root = item.inputJax.compile(item, page);
}

export function mathMlOf(item: MathItem): string {
  return serializer.visitTree(item.root).replace(/\n */g, "");
}

export function draw(item: MathItem, mathMl: string): HTMLElement {
  const container = output.typeset(item, page);
  addAssistiveMathMl(container, mathMl);
  updateStylesheet();
  return container;
}

/** MathJax writes rules only for the characters and layouts that formulas have used so far. */
function updateStylesheet(): void {
  const sheet = output.styleSheet(page);
  if (sheet.isConnected) return;
  sheet.textContent = scoped(sheet.textContent);
  document.head.append(sheet);
}

/** Keeps rules from distorting what a book's own copy of MathJax draws with the same names. */
function scoped(css: string): string {
  return `[data-tex] { ${css} }`;
}

function addAssistiveMathMl(container: HTMLElement, mathMl: string): void {
  const links = container.querySelectorAll("a");
  // A formula that is nothing but a link, as a reference is, reads best as that link.
  if (links[0]?.textContent === container.textContent) return;
  for (const link of links) link.tabIndex = -1;
  for (const child of container.children) child.setAttribute("aria-hidden", "true");
  const assistive = document.createElement("mjx-assistive-mml");
  assistive.innerHTML = mathMl;
  for (const labelled of assistive.querySelectorAll("[id]")) labelled.removeAttribute("id");
  container.append(assistive);
}
