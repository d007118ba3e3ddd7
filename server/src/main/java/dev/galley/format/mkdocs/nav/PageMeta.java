package dev.galley.format.mkdocs.nav;

import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import dev.galley.markdown.PageSource;
import dev.galley.markdown.ast.SyntaxOptions;
import dev.galley.markdown.include.ExpandedMarkdown;
import dev.galley.markdown.text.FrontMatter;
import dev.galley.markdown.text.LineIndex;
import dev.galley.source.TrackedReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Gives a page source MkDocs's two forms of metadata: YAML between {@code ---} lines, and bare {@code Key: value} lines. */
public record PageMeta(PageSource source) implements PageSource {
    private static final Pattern KEY_LINE = Pattern.compile(" {0,3}([\\w-]++):(.*)");

    /** {@code exclude: true} among the indented lines below {@code search:}. */
    private static final Pattern SEARCH_EXCLUDE =
            Pattern.compile("(?m)^search:\\s++(?:(?!exclude:)\\S.*+\\n ++)?(?:\\{ *+)?exclude: ++(?i:true|yes|on)\\b");

    private static final List<String> USUAL_KEYS =
            List.of("title", "description", "summary", "author", "authors", "date", "template", "tags", "hide");

    @Override
    public FrontMatter frontMatter(String text, Location file) {
        return of(text, file);
    }

    @Override
    public ExpandedMarkdown toMarkdown(String text, Path file, SyntaxOptions syntax, TrackedReader reader) {
        return source.toMarkdown(text, file, syntax, reader);
    }

    static FrontMatter of(String text, Location file) {
        return text.startsWith("---") ? yaml(text, file) : keyLines(text, file);
    }

    private static FrontMatter yaml(String text, Location file) {
        FrontMatter meta = FrontMatter.of(text, file);
        if (!meta.problems().isEmpty()) {
            Problem error = meta.problems().get(0);
            Problem warning = error.location().warning(error.message() + ", so it is shown as text");
            return new FrontMatter(Map.of(), text, List.of(warning.withHint(error.hint())));
        }
        List<String> lines = new LineIndex(text);
        if (!SEARCH_EXCLUDE
                .matcher(String.join("\n", lines.subList(0, FrontMatter.lineCount(lines))))
                .find()) {
            return meta;
        }
        Map<String, String> values = new LinkedHashMap<>(meta.values());
        values.put(FrontMatter.NOT_SEARCHED, "true");
        return new FrontMatter(values, meta.body(), List.of());
    }

    /** An indented line continues the value above it. */
    private static FrontMatter keyLines(String text, Location file) {
        Map<String, String> values = new LinkedHashMap<>();
        List<Problem> notes = new ArrayList<>();
        String key = "";
        int count = 0;
        int length = 0;
        for (String line : (Iterable<String>) text.lines()::iterator) {
            Matcher entry = KEY_LINE.matcher(line);
            boolean hasKey = entry.matches();
            if (hasKey) {
                key = entry.group(1).toLowerCase(Locale.ROOT);
            } else if (key.isEmpty() || line.isBlank() || !(line.startsWith("    ") || line.startsWith("\t"))) {
                break;
            }
            values.merge(key, (hasKey ? entry.group(2) : line).strip(), (first, next) -> first + " " + next);
            length += line.length() + 1;
            count++;
        }
        if (count > 0 && USUAL_KEYS.stream().noneMatch(values::containsKey)) {
            notes.add(file.atLine(1)
                    .note("this line is read as the page's metadata, as in MkDocs, and is not shown")
                    .withHint("to show it, start the page with an empty line"));
        }
        return new FrontMatter(values, "\n".repeat(count) + text.substring(Math.min(length, text.length())), notes);
    }
}
