package dev.galley.markdown.ast;

/** The marks around formulas. No mark is empty. */
public record MathDelimiters(Pair inline, Pair display) {
    public static final MathDelimiters DOLLARS = new MathDelimiters(new Pair("$", "$"), new Pair("$$", "$$"));

    public record Pair(String left, String right) {}
}
