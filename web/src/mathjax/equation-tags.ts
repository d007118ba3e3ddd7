import type { MmlNode } from "@mathjax/src/js/core/MmlTree/MmlNode.js";
import type { EnvList } from "@mathjax/src/js/input/tex/StackItem.js";
import { AbstractTags } from "@mathjax/src/js/input/tex/Tags.js";
import type { Chapter } from "../shared/typesetter";
import type { Numbering } from "./book-config";

const REFERENCE = /\\(?:eq)?ref\s*\{([^{}]*)\}/g;
const EXPLICIT_TAG = /\\tag\*?\s*\{\s*(\d+)\s*\}/g;

/** The first argument of each match of `command` in the chapter's formulas. */
export function argumentsOf(command: RegExp, { formulas }: Chapter): string[] {
  return formulas.flatMap(({ tex }) => [...tex.matchAll(command)].map((found) => found[1] ?? ""));
}

/**
 * Numbers the equations of one chapter. mdBook numbers none unless the book configures MathJax to,
 * and then has "???" for a reference to a label. Here an equation that is referred to gets a number.
 */
export class EquationTags extends AbstractTags {
  /** Whether the formula that was parsed last has a number, a label or a reference. */
  isLinked = false;
  private readonly referenced: Set<string>;
  private readonly explicitTags: Set<string>;

  constructor(
    private readonly chapter: Chapter,
    private readonly numbering: Numbering,
  ) {
    super();
    this.referenced = new Set(argumentsOf(REFERENCE, chapter));
    this.explicitTags = new Set(numbering === "none" ? argumentsOf(EXPLICIT_TAG, chapter) : []);
  }

  override startEquation(...equation: Parameters<AbstractTags["startEquation"]>): void {
    super.startEquation(...equation);
    this.isLinked = false;
  }

  override autoTag(): void {
    if (this.numbering !== "none") super.autoTag();
  }

  override getTag(force = false): MmlNode {
    const { taggable } = this.currentTag;
    if (taggable) this.numberIfReferenced();
    const tag = super.getTag(force);
    // The label of a row without a number would otherwise clash with the next row's label.
    if (taggable) this.label = "";
    return tag;
  }

  override finalize(node: MmlNode, env: EnvList): MmlNode {
    if (env.display && !this.history.some(({ taggable }) => taggable)) {
      this.numberIfReferenced();
      if (this.numbering === "all" && !this.noTag) this.autoTag();
    }
    return super.finalize(node, env);
  }

  /** The ids are those of MathJax 2. */
  protected override formatId(id: string): string {
    this.isLinked = true;
    return `${this.chapter.idPrefix}mjx-eqn-${id.replace(/\s/g, "_")}`;
  }

  override formatUrl(id: string): string {
    this.isLinked = true;
    // The 404 page has a <base>, against which a bare fragment would lead to another page.
    const page = document.querySelector("base") ? location.href.replace(/#.*/, "") : "";
    return super.formatUrl(id, page);
  }

  private numberIfReferenced(): void {
    this.isLinked ||= this.label !== "";
    if (!this.referenced.has(this.label) || this.noTag || this.currentTag.tag !== null) return;
    while (this.explicitTags.has(String(this.counter + 1))) this.counter++;
    super.autoTag();
  }
}
