package dev.galley.page.lint;

import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import dev.galley.markdown.ast.Nodes;
import dev.galley.markdown.include.ExpandedMarkdown;
import dev.galley.support.FileNames;
import dev.galley.support.Lazy;
import dev.galley.support.Suggestions;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Node;

/**
 * Notes text that is nearly a directive, such as <code>{{#inclde a.rs}}</code>. It reads the page after expansion and
 * preprocessing, so a directive that Galley or a preprocessor has replaced is not seen.
 */
final class DirectiveLint {
    private static final List<String> NAMES = List.of("include", "rustdoc_include", "playground", "title", "toc");

    private static final Pattern CANDIDATE = Pattern.compile("\\{(?<opening>\\{ *+#?+|#) *+(?<name>[A-Za-z_-]{3,20}+)"
            + "(?![\\w.(]):?+(?<argument>[^{}`\\n]{0,500}+)(?<closing>}{0,2}+)");

    /** The end of a block in Handlebars and the template languages like it. */
    private static final Pattern BLOCK_END = Pattern.compile("\\{~? *+/([A-Za-z_-]++)");

    private static final Pattern FILE = Pattern.compile("[^\\s=]*(?:\\w\\.[A-Za-z]|/\\w).*");
    private static final Pattern UNQUOTED_WORD = Pattern.compile("[^\\s\"'=|]*+");
    private static final Pattern TEMPLATE_LANGUAGE =
            Pattern.compile("(?i)handlebars|hbs|mustache|jinja|django|twig|liquid|nunjucks|njk|tera|tmpl|template|vue");

    private final ExpandedMarkdown source;
    private final Consumer<Problem> problems;
    private final Supplier<Set<String>> blockNames;
    private final Supplier<BitSet> templateLines;

    DirectiveLint(Node document, ExpandedMarkdown source, Consumer<Problem> problems) {
        this.source = source;
        this.problems = problems;
        this.blockNames = new Lazy<>(() -> BLOCK_END
                .matcher(source.text())
                .results()
                .map(end -> end.group(1))
                .collect(Collectors.toSet()));
        this.templateLines = new Lazy<>(() -> templateLines(document));
    }

    private static BitSet templateLines(Node document) {
        BitSet lines = new BitSet();
        for (FencedCodeBlock fence : Nodes.blocks(document, FencedCodeBlock.class)) {
            if (TEMPLATE_LANGUAGE.matcher(fence.getInfo()).find()) {
                fence.getSourceSpans().forEach(span -> lines.set(span.getLineIndex()));
            }
        }
        return lines;
    }

    void check() {
        String text = source.text();
        if (!text.contains("{{") && !text.contains("{#")) {
            return;
        }
        Matcher candidate = CANDIDATE.matcher(text);
        int line = 0;
        int counted = 0;
        while (candidate.find()) {
            for (; counted < candidate.start(); counted++) {
                line += text.charAt(counted) == '\n' ? 1 : 0;
            }
            String meant = meantName(candidate.group("name"));
            Location location = source.lines().locate(line);
            if (!meant.isEmpty() && FileNames.isMarkdown(location.path()) && isMistake(candidate, meant, line)) {
                String argument = candidate.group("argument").strip();
                String directive = meant + " " + (argument.isEmpty() && takesFile(meant) ? "FILE" : argument);
                problems.accept(location.note(candidate.group().strip() + " is not a directive, and is shown as text")
                        .withHint(Suggestions.hint("{{#" + directive.strip() + "}}")));
            }
        }
    }

    /**
     * The directive that {@code written} is a slip for, or empty. Preprocessors have directives such as
     * {@code webinclude} and {@code doc}, so a slip keeps the start of the name and adds at most one letter.
     */
    private static String meantName(String written) {
        String lowerCase = written.toLowerCase(Locale.ROOT);
        return Suggestions.closest(written, NAMES)
                .filter(name -> written.length() <= name.length() + 1)
                .filter(name -> name.lastIndexOf(lowerCase.charAt(0), 1) >= 0)
                .filter(name -> !name.equals("toc") || lowerCase.matches("[toc]+"))
                .orElse("");
    }

    private static boolean takesFile(String name) {
        return !name.equals("title") && !name.equals("toc");
    }

    private boolean isMistake(Matcher candidate, String meant, int line) {
        String opening = candidate.group("opening");
        String argument = candidate.group("argument").strip();
        char before = candidate.start() == 0 ? '\n' : source.text().charAt(candidate.start() - 1);
        boolean namesFile = FILE.matcher(argument).matches();
        boolean wellFormed = opening.startsWith("{")
                && candidate.group().endsWith("#" + meant + candidate.group("argument") + "}}")
                && (argument.isEmpty()
                        ? !takesFile(meant)
                        : Character.isWhitespace(candidate.group("argument").charAt(0)) || meant.equals("toc"));
        if (wellFormed
                || before == '\\'
                || source.lines().hadEscape(line)
                || (argument.isEmpty() && before == '`')
                || blockNames.get().contains(candidate.group("name"))) {
            return false;
        }
        if (opening.startsWith("{") && opening.endsWith("#")) {
            return namesFile || !templateLines.get().get(line);
        }
        // With one brace or without #, the text may be a heading's id, or a variable or comment of a template.
        return takesFile(meant)
                && !templateLines.get().get(line)
                && !argument.endsWith("#")
                && (opening.equals("#")
                        ? namesFile || before == '\n' || (!argument.isEmpty() && argument.matches("[^.=]*+"))
                        : !argument.isEmpty() && UNQUOTED_WORD.matcher(argument).matches());
    }
}
