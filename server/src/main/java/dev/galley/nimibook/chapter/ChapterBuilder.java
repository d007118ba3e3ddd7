package dev.galley.nimibook.chapter;

import dev.galley.markdown.include.DirectiveEscaper;
import dev.galley.nimibook.output.MarkdownEscaper;
import dev.galley.support.Json;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;
import java.util.function.ObjIntConsumer;
import java.util.regex.Pattern;

/** Collects the blocks of one chapter in order, and joins them into Markdown. */
final class ChapterBuilder {
    private static final Pattern CONTINUES_LIST = Pattern.compile("\\s|[-+*]\\s|\\d++[.)]\\s");

    private final List<Block> blocks = new ArrayList<>();
    private boolean math;
    private String title = "";

    /** The index of the run block that {@code nbClearOutput} would act on, or -1. */
    private int lastRunIndex = -1;

    private sealed interface Block {}

    /**
     * Text that was written for nimib. It is converted last, once it is known whether the page uses math.
     *
     * @param sourceLine maps a line of the text, counted from 0, to the line in the page's source file
     */
    private record Prose(String markdown, IntUnaryOperator sourceLine) implements Block {}

    private record VerbatimMarkdown(String markdown) implements Block {}

    private record RunBlock(String info, Hide hide, String code, Set<String> inputs) implements Block {}

    private record HiddenCode(List<String> code, Set<String> inputs) implements Block {}

    /** The {@code hide} attribute of a run block. */
    enum Hide {
        NOTHING(""),
        CODE(" hide=code"),
        OUTPUT(" hide=output"),
        ALL(" hide=all");

        private final String attribute;

        Hide(String attribute) {
            this.attribute = attribute;
        }
    }

    void useMath() {
        math = true;
    }

    void setTitle(String text) {
        title = text;
    }

    /** Adds Markdown or HTML that was written for nimib, and may need escaping for Galley. */
    void addProse(String markdown, IntUnaryOperator sourceLine) {
        add(new Prose(markdown, sourceLine));
    }

    /** Adds Markdown that was written for Galley, and needs no conversion. */
    void addMarkdown(String markdown) {
        add(new VerbatimMarkdown(markdown));
    }

    private void add(Block block) {
        blocks.add(block);
        lastRunIndex = -1;
    }

    void addComment(String nim) {
        blocks.add(new VerbatimMarkdown("<!-- " + nim.replace("--", "- - ") + " -->"));
    }

    /** @param info the language, {@code run} and any attribute but {@code hide} and {@code inputs} */
    void addRunBlock(String info, Hide hide, String code, Collection<String> inputs) {
        lastRunIndex = blocks.size();
        blocks.add(new RunBlock(info, hide, code, new TreeSet<>(inputs)));
    }

    /** Adds Nim that runs without being shown. Consecutive hidden code is merged into one block. */
    void addHiddenCode(String code, Collection<String> inputs) {
        if (!blocks.isEmpty() && blocks.get(blocks.size() - 1) instanceof HiddenCode last) {
            last.code().add(code);
            last.inputs().addAll(inputs);
        } else {
            blocks.add(new HiddenCode(new ArrayList<>(List.of(code)), new TreeSet<>(inputs)));
        }
    }

    /** Adds Nim that runs without being shown, before all other code. */
    void prependHiddenCode(String code) {
        if (!blocks.isEmpty() && blocks.get(0) instanceof HiddenCode first) {
            first.code().add(0, code);
        } else {
            blocks.add(0, new HiddenCode(List.of(code), Set.of()));
        }
    }

    /** Hides the output of the last run block. Returns false if there is none, or visible content follows it. */
    boolean clearOutput() {
        if (lastRunIndex >= 0 && blocks.get(lastRunIndex) instanceof RunBlock run) {
            Hide hide = run.hide() == Hide.CODE || run.hide() == Hide.ALL ? Hide.ALL : Hide.OUTPUT;
            blocks.set(lastRunIndex, new RunBlock(run.info(), hide, run.code(), run.inputs()));
        }
        return lastRunIndex >= 0;
    }

    /**
     * Shows {@code code} in place of the last run block's own code, which is how nimibook's manual quotes a file.
     * Returns false if that block shows no Nim.
     */
    boolean replaceCode(String code) {
        if (lastRunIndex < 0
                || !(blocks.get(lastRunIndex) instanceof RunBlock run)
                || !run.info().startsWith("nim ")
                || run.hide() == Hide.CODE
                || run.hide() == Hide.ALL) {
            return false;
        }
        blocks.set(lastRunIndex++, new VerbatimMarkdown(MarkdownEscaper.fence("nim", code.stripTrailing())));
        if (run.code().equals("discard")) {
            lastRunIndex = -1;
        } else {
            Hide hide = run.hide() == Hide.OUTPUT ? Hide.ALL : Hide.CODE;
            blocks.add(lastRunIndex, new RunBlock(run.info(), hide, run.code(), run.inputs()));
        }
        return true;
    }

    /** Joins the Nim blocks whose definitions stay visible to later code into one module. */
    String toNimModule() {
        StringJoiner program = new StringJoiner("\n", "", "\n");
        for (Block block : blocks) {
            if (block instanceof RunBlock run && run.info().equals("nim run")) {
                program.add(run.code());
            } else if (block instanceof HiddenCode hidden) {
                hidden.code().forEach(program::add);
            }
        }
        return program.toString();
    }

    /** @param onReference receives each link and image, with its line in the page's source file */
    String toMarkdown(ObjIntConsumer<ConvertedProse.Reference> onReference) {
        StringJoiner body = new StringJoiner("\n\n", "", "\n");
        boolean inList = false;
        for (Block block : blocks) {
            if (block instanceof Prose prose && !prose.markdown().isBlank()) {
                ConvertedProse converted = ConvertedProse.of(prose.markdown(), math);
                converted
                        .references()
                        .forEach(found ->
                                onReference.accept(found, prose.sourceLine().applyAsInt(found.line())));
                if (inList && CONTINUES_LIST.matcher(converted.markdown()).lookingAt()) {
                    body.add("<!-- -->");
                }
                body.add(converted.markdown());
                inList = converted.endsInList();
            } else if (!(block instanceof Prose)) {
                body.add(markdownOf(block));
                inList = false;
            }
        }
        String text = DirectiveEscaper.of(body.toString());
        String frontMatter =
                (title.isEmpty() ? "" : "title: " + Json.write(title) + "\n") + (math ? "math: true\n" : "");
        // nimib reads --- on the first line as a rule. A blank line keeps Galley from reading it as front matter.
        return frontMatter.isEmpty()
                ? (text.startsWith("---") ? "\n" : "") + text
                : "---\n" + frontMatter + "---\n\n" + text;
    }

    private static String markdownOf(Block block) {
        if (block instanceof RunBlock run) {
            return fence(run.info() + run.hide().attribute, run.code(), run.inputs());
        }
        return block instanceof HiddenCode hidden
                ? fence("nim run hide=all", String.join("\n", hidden.code()), hidden.inputs())
                : ((VerbatimMarkdown) block).markdown();
    }

    private static String fence(String info, String code, Set<String> inputs) {
        return MarkdownEscaper.fence(
                info + (inputs.isEmpty() ? "" : MarkdownEscaper.attribute("inputs", String.join(",", inputs))), code);
    }
}
