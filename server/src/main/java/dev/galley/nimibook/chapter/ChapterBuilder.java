package dev.galley.nimibook.chapter;

import dev.galley.markdown.ast.Nodes;
import dev.galley.markdown.include.DirectiveEscaper;
import dev.galley.nimibook.output.MarkdownEscaper;
import dev.galley.support.Json;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.BooleanSupplier;
import java.util.function.IntUnaryOperator;
import java.util.function.ObjIntConsumer;
import java.util.regex.Pattern;
import org.commonmark.node.LinkReferenceDefinition;

/** Collects the blocks of one chapter in order, and joins them into Markdown. */
final class ChapterBuilder {
    private static final Pattern CONTINUES_LIST = Pattern.compile("\\s|[-+*]\\s|\\d++[.)]\\s");

    private final List<Block> blocks = new ArrayList<>();
    private boolean math;
    private String title = "";
    private int nimBlockCount;
    private int shownBlockCount;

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

    private record RunBlock(String info, boolean showsCode, boolean showsOutput, String code) implements Block {
        String infoWithHide() {
            return info + (showsCode ? (showsOutput ? "" : " hide=output") : showsOutput ? " hide=code" : " hide=all");
        }
    }

    private record HiddenCode(String info, String code, BooleanSupplier isNeeded) implements Block {}

    void useMath() {
        math = true;
    }

    void setTitle(String text) {
        title = text;
    }

    /** Whether the chapter has Nim that does something. Imports and declarations alone are left out. */
    boolean runsNim() {
        return nimBlockCount > 0;
    }

    /** How many blocks a reader sees. */
    int shownBlockCount() {
        return shownBlockCount;
    }

    /** Adds Markdown or HTML that was written for nimib, and may need escaping for Galley. */
    void addProse(String markdown, IntUnaryOperator sourceLine) {
        lastRunIndex = -1;
        if (!markdown.isBlank()) {
            addShown(new Prose(markdown, sourceLine));
        }
    }

    /** Adds Markdown that was written for Galley, and needs no conversion. */
    void addMarkdown(String markdown) {
        addShown(new VerbatimMarkdown(markdown));
    }

    private void addShown(Block block) {
        lastRunIndex = block instanceof RunBlock ? blocks.size() : -1;
        blocks.add(block);
        shownBlockCount++;
    }

    void addComment(String nim) {
        blocks.add(new VerbatimMarkdown("<!-- " + nim.replace("--", "- - ") + " -->"));
    }

    /** @param info the language, {@code run} and any attribute but {@code hide} and {@code inputs} */
    void addRunBlock(String info, boolean showsCode, String code) {
        addShown(new RunBlock(info, showsCode, true, code));
        nimBlockCount += info.startsWith("nim ") ? 1 : 0;
    }

    /** Adds Nim that runs without being shown. */
    void addHiddenCode(String info, String code) {
        addDeclaration(info, code, () -> true);
        nimBlockCount++;
    }

    /** Adds Nim that is not shown, and is kept only if the chapter runs other Nim and turns out to need it. */
    void addDeclaration(String info, String code, BooleanSupplier isNeeded) {
        blocks.add(new HiddenCode(info, code, isNeeded));
    }

    /** Adds Nim that runs without being shown, before all other code. */
    void prependHiddenCode(String code) {
        blocks.add(0, new HiddenCode("nim run", code, () -> true));
    }

    /** Hides the output of the last run block. Returns false if there is none, or visible content follows it. */
    boolean clearOutput() {
        if (lastRunIndex >= 0 && blocks.get(lastRunIndex) instanceof RunBlock run) {
            blocks.set(lastRunIndex, new RunBlock(run.info(), run.showsCode(), false, run.code()));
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
                || !run.showsCode()) {
            return false;
        }
        blocks.set(lastRunIndex, new RunBlock(run.info(), false, run.showsOutput(), run.code()));
        if (!code.isBlank()) {
            blocks.add(lastRunIndex++, new VerbatimMarkdown(MarkdownEscaper.fence("nim", code.stripTrailing())));
            shownBlockCount++;
        }
        if (run.code().equals("discard")) {
            blocks.remove(lastRunIndex);
            lastRunIndex = -1;
            nimBlockCount--;
            shownBlockCount--;
        }
        return true;
    }

    /** Passes on each link and image of the text, with its line in the page's source file. */
    void forEachReference(ObjIntConsumer<ConvertedProse.Reference> action) {
        for (Block block : blocks) {
            if (block instanceof Prose prose) {
                ConvertedProse.of(prose.markdown(), false)
                        .references()
                        .forEach(
                                found -> action.accept(found, prose.sourceLine().applyAsInt(found.line())));
            }
        }
    }

    /** Throws if two texts give one link label different targets. nimib parses each text by itself. */
    void checkLinkLabels() throws UnconvertibleException {
        Map<String, String> targets = new HashMap<>();
        for (Block block : blocks) {
            if (block instanceof Prose prose && prose.markdown().contains("]:")) {
                for (LinkReferenceDefinition link :
                        Nodes.all(ConvertedProse.parse(prose.markdown()), LinkReferenceDefinition.class)) {
                    if (!targets.computeIfAbsent(link.getLabel(), label -> link.getDestination())
                            .equals(link.getDestination())) {
                        throw new UnconvertibleException(
                                prose.sourceLine().applyAsInt(0), "[" + link.getLabel() + "] has two targets");
                    }
                }
            }
        }
    }

    /** @param inputs the files that the chapter's Nim needs, which the first block of Nim declares for all */
    String toMarkdown(List<String> inputs) {
        StringJoiner body = new StringJoiner("\n\n", "", "\n");
        String undeclared = inputs.isEmpty() ? "" : MarkdownEscaper.attribute("inputs", String.join(",", inputs));
        boolean inList = false;
        for (Block block : withHiddenCodeMerged()) {
            if (block instanceof Prose prose) {
                ConvertedProse converted = ConvertedProse.of(prose.markdown(), math);
                if (inList && CONTINUES_LIST.matcher(converted.markdown()).lookingAt()) {
                    body.add("<!-- -->");
                }
                body.add(converted.markdown());
                inList = converted.endsInList();
                continue;
            }
            inList = false;
            if (block instanceof RunBlock run) {
                body.add(MarkdownEscaper.fence(run.infoWithHide() + undeclared, run.code()));
                undeclared = "";
            } else if (block instanceof VerbatimMarkdown verbatim) {
                body.add(verbatim.markdown());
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

    /** The blocks that are kept, with one run block for consecutive hidden code in the same scope. */
    private List<Block> withHiddenCodeMerged() {
        List<Block> kept = blocks.stream()
                .filter(block -> !(block instanceof HiddenCode hidden)
                        || (runsNim() && hidden.isNeeded().getAsBoolean()))
                .toList();
        List<Block> merged = new ArrayList<>();
        List<String> code = new ArrayList<>();
        for (int i = 0; i < kept.size(); i++) {
            if (kept.get(i) instanceof HiddenCode hidden) {
                code.add(hidden.code());
                if (!(i + 1 < kept.size()
                        && kept.get(i + 1) instanceof HiddenCode next
                        && next.info().equals(hidden.info()))) {
                    merged.add(new RunBlock(hidden.info(), false, false, String.join("\n", code)));
                    code.clear();
                }
            } else {
                merged.add(kept.get(i));
            }
        }
        return merged;
    }
}
