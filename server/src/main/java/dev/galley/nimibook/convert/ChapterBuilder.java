package dev.galley.nimibook.convert;

import dev.galley.markdown.include.DirectiveEscaper;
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

/** The Markdown file that a page becomes, gathered part by part. */
public final class ChapterBuilder {
    private static final Pattern CONTINUES_LIST = Pattern.compile("\\s|[-+*]\\s|\\d++[.)]\\s");

    private final List<Part> parts = new ArrayList<>();
    private boolean math;
    private String title = "";

    /** The block that {@code nbClearOutput} would act on, or -1. */
    private int clearable = -1;

    private sealed interface Part {}

    /** @param lines from a line of the text, counted from 0, to that of the source */
    private record Text(String markdown, IntUnaryOperator lines) implements Part {}

    private record Finished(String markdown) implements Part {}

    private record Run(String info, Hide hide, String code, Set<String> inputs) implements Part {}

    private record Loose(List<String> code, Set<String> inputs) implements Part {}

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

    void title(String text) {
        title = text;
    }

    /** Markdown or HTML that was written for nimib. */
    public void text(String markdown, IntUnaryOperator lines) {
        add(new Text(markdown, lines));
    }

    /** Markdown that is Galley's already. */
    void finished(String markdown) {
        add(new Finished(markdown));
    }

    private void add(Part part) {
        parts.add(part);
        clearable = -1;
    }

    void comment(String nim) {
        parts.add(new Finished("<!-- " + nim.replace("--", "- - ") + " -->"));
    }

    /** @param info the language, {@code run} and any attribute but {@code hide} and {@code inputs} */
    void run(String info, Hide hide, String code, Collection<String> inputs) {
        clearable = parts.size();
        parts.add(new Run(info, hide, code, new TreeSet<>(inputs)));
    }

    /** Nim that runs unseen. It joins the block before it if that is such code too. */
    void loose(String code, Collection<String> inputs) {
        if (!parts.isEmpty() && parts.get(parts.size() - 1) instanceof Loose last) {
            last.code().add(code);
            last.inputs().addAll(inputs);
        } else {
            parts.add(new Loose(new ArrayList<>(List.of(code)), new TreeSet<>(inputs)));
        }
    }

    /** Nim that runs unseen, before all the rest. */
    void prelude(String code) {
        if (!parts.isEmpty() && parts.get(0) instanceof Loose first) {
            first.code().add(0, code);
        } else {
            parts.add(0, new Loose(List.of(code), Set.of()));
        }
    }

    /** Hides the output of the last block. False if that has none. */
    boolean clearOutput() {
        if (clearable >= 0 && parts.get(clearable) instanceof Run run) {
            Hide hide = run.hide() == Hide.CODE || run.hide() == Hide.ALL ? Hide.ALL : Hide.OUTPUT;
            parts.set(clearable, new Run(run.info(), hide, run.code(), run.inputs()));
        }
        return clearable >= 0;
    }

    /**
     * Shows {@code code} in place of the last block's own, which is how nimibook's manual quotes a file. False if that
     * block shows no Nim.
     */
    boolean replaceCode(String code) {
        if (clearable < 0
                || !(parts.get(clearable) instanceof Run run)
                || !run.info().startsWith("nim ")
                || run.hide() == Hide.CODE
                || run.hide() == Hide.ALL) {
            return false;
        }
        parts.set(clearable++, new Finished(MarkdownEscaper.fence("nim", code.stripTrailing())));
        if (run.code().equals("discard")) {
            clearable = -1;
        } else {
            Hide hide = run.hide() == Hide.OUTPUT ? Hide.ALL : Hide.CODE;
            parts.add(clearable, new Run(run.info(), hide, run.code(), run.inputs()));
        }
        return true;
    }

    /** The Nim whose definitions last, as one module. */
    String program() {
        StringJoiner program = new StringJoiner("\n", "", "\n");
        for (Part part : parts) {
            if (part instanceof Run run && run.info().equals("nim run")) {
                program.add(run.code());
            } else if (part instanceof Loose loose) {
                loose.code().forEach(program::add);
            }
        }
        return program.toString();
    }

    /** @param references is told of each link and image, with its line in the source */
    public String markdown(ObjIntConsumer<ConvertedProse.Reference> references) {
        StringJoiner body = new StringJoiner("\n\n", "", "\n");
        boolean inList = false;
        for (Part part : parts) {
            if (part instanceof Text text && !text.markdown().isBlank()) {
                ConvertedProse prose = ConvertedProse.of(text.markdown(), math);
                prose.references()
                        .forEach(found -> references.accept(found, text.lines().applyAsInt(found.line())));
                if (inList && CONTINUES_LIST.matcher(prose.markdown()).lookingAt()) {
                    body.add("<!-- -->");
                }
                body.add(prose.markdown());
                inList = prose.endsInList();
            } else if (!(part instanceof Text)) {
                body.add(written(part));
                inList = false;
            }
        }
        String text = DirectiveEscaper.of(body.toString());
        String front = (title.isEmpty() ? "" : "title: " + Json.write(title) + "\n") + (math ? "math: true\n" : "");
        // To nimib, a rule on the first line opened no front matter.
        return front.isEmpty() ? (text.startsWith("---") ? "\n" : "") + text : "---\n" + front + "---\n\n" + text;
    }

    private static String written(Part part) {
        if (part instanceof Run run) {
            return fence(run.info() + run.hide().attribute, run.code(), run.inputs());
        }
        return part instanceof Loose loose
                ? fence("nim run hide=all", String.join("\n", loose.code()), loose.inputs())
                : ((Finished) part).markdown();
    }

    private static String fence(String info, String code, Set<String> inputs) {
        return MarkdownEscaper.fence(
                info + (inputs.isEmpty() ? "" : MarkdownEscaper.attribute("inputs", String.join(",", inputs))), code);
    }
}
