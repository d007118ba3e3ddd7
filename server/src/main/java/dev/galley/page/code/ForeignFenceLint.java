package dev.galley.page.code;

import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.FencedCodeBlock;

/**
 * Notes what a code fence says in the spelling of another tool, and gives Galley's spelling. The tools are Quarto, R
 * Markdown, Pandoc, MyST, MkDocs with markdown-exec, VitePress, Docusaurus and GitHub.
 */
final class ForeignFenceLint {
    private static final String RUN = "a block runs if it is marked run";
    private static final String HIDE = "on a block marked run, write hide=code, hide=output or hide=all";
    private static final String LINENOS = "write linenos, or linenos=10 to start at 10";
    private static final String HIGHLIGHT = "write hl=1,3-5";
    private static final String TITLE = "write title=\"Text\"";

    /** By the name of an option that has a value. */
    private static final Map<String, String> HINTS = Map.ofEntries(
            Map.entry("echo", "on a block marked run, hide=code hides the code"),
            Map.entry("include", HIDE),
            Map.entry("results", "on a block marked run, write output=markdown or hide=output"),
            Map.entry("eval", RUN),
            Map.entry("exec", RUN),
            Map.entry("error", "on a block marked run, write fails"),
            Map.entry("linenums", LINENOS),
            Map.entry("showLineNumbers", LINENOS),
            Map.entry("startFrom", LINENOS),
            Map.entry("code-line-numbers", LINENOS),
            Map.entry("hl_lines", HIGHLIGHT),
            Map.entry("highlight", HIGHLIGHT),
            Map.entry("filename", TITLE));

    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"|'[^']*+'");
    private static final Pattern OPTION = Pattern.compile("(?<![^\\s,{])([A-Za-z_-]++) *+=");
    private static final Pattern LINE_NUMBERS =
            Pattern.compile(":(?:no-)?line-numbers|\\bshowLineNumbers(?!=)|\\.numberLines");
    private static final Pattern LINE_RANGES = Pattern.compile("\\{ *+(\\d[\\d, -]*+)}");
    private static final Pattern BRACKETED_TITLE = Pattern.compile(" \\[([^\\[\\]]++)]");

    /** The groups are a mark such as Pandoc's dot, the name in the braces, and MyST's word after the braces. */
    private static final Pattern BRACED_LANGUAGE =
            Pattern.compile("\\{ *+([.=]?)([A-Za-z][\\w+-]*+)[^{}]*+}\\s*+(\\S*+)");

    private static final Pattern OPTION_COMMENT = Pattern.compile(
            "(?:#|//|--|%%)\\| *+"
                    + "(echo|eval|include|output|results|warning|message|error|cache|label|file(?:name)?|(?:fig|tbl|code)[.-][\\w-]++):");

    /** Some books also mark plain text as {@code math}. */
    private static final Pattern TEX = Pattern.compile("[\\\\^=]");

    private static final Set<String> CALLOUTS = Set.of("note", "tip", "important", "warning", "caution", "danger");
    private static final Set<String> ENGINES =
            Set.of("python", "r", "julia", "bash", "sh", "sql", "java", "js", "node", "nim", "ruby", "rust", "go");

    private final Location location;
    private final Consumer<Problem> problems;

    ForeignFenceLint(Location location, Consumer<Problem> problems) {
        this.location = location;
        this.problems = problems;
    }

    void check(FencedCodeBlock fence) {
        if (!fence.getInfo().chars().allMatch(Character::isLetterOrDigit)) {
            checkInfo(QUOTED.matcher(fence.getInfo()).replaceAll("\"\""));
        }
        if (fence.getInfo().equals("math") && TEX.matcher(fence.getLiteral()).find()) {
            note("math", "write the formula between lines of $$, with math = true under [galley]");
        }
        if (fence.getInfo().equals("admonish") || fence.getInfo().startsWith("admonish ")) {
            problems.accept(location.note("this admonish block is shown as code")
                    .withHint("it is a callout only in an mdBook book that has [preprocessor.admonish]"));
        }
        Matcher comment = OPTION_COMMENT.matcher(fence.getLiteral());
        if (comment.lookingAt()) {
            problems.accept(location.atLine(location.line() + 1)
                    .note(comment.group() + " is an option of Quarto, and is shown as code")
                    .withHint(HINTS.getOrDefault(comment.group(1), "write a block's options on its opening fence")));
        }
    }

    private void checkInfo(String info) {
        Matcher braced = BRACED_LANGUAGE.matcher(info);
        if (braced.lookingAt()) {
            note("{" + braced.group(1) + braced.group(2) + "}", languageHint(braced));
        }
        OPTION.matcher(info).results().forEach(option -> {
            String hint = HINTS.get(option.group(1));
            if (hint != null) {
                note(option.group(1) + "=", hint);
            }
        });
        Matcher numbers = LINE_NUMBERS.matcher(info);
        if (numbers.find()) {
            note(numbers.group(), numbers.group().startsWith(":no") ? "write linenos=false" : LINENOS);
        }
        Matcher ranges = LINE_RANGES.matcher(info);
        if (ranges.find()) {
            note(ranges.group(), "write hl=" + ranges.group(1).replace(" ", "") + " after a space");
        }
        Matcher title = BRACKETED_TITLE.matcher(info);
        if (title.find()) {
            note(title.group().strip(), "write title=\"" + title.group(1) + "\"");
        }
    }

    private static String languageHint(Matcher braced) {
        String name = braced.group(2).toLowerCase(Locale.ROOT);
        String argument = braced.group(3).isEmpty() ? "python" : braced.group(3).replaceFirst("^ipython3?$", "python");
        if (!braced.group(1).isEmpty()) {
            return braced.group(1).equals("=") ? "write raw HTML without a fence" : "write \"" + name + "\"";
        }
        return switch (name) {
            case "mermaid" -> "write \"mermaid\"";
            case "code-cell" -> "write \"" + argument + " run\"";
            case "code", "code-block", "sourcecode" -> "write \"" + argument + "\"";
            default ->
                CALLOUTS.contains(name)
                        ? "write a container, ::: " + name
                        : ENGINES.contains(name) ? "write \"" + name + " run\"" : "write a language without braces";
        };
    }

    private void note(String written, String hint) {
        problems.accept(location.note(written + " is another tool's spelling, which Galley does not act on")
                .withHint(hint));
    }
}
