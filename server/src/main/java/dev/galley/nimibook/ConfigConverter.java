package dev.galley.nimibook;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.dataformat.toml.TomlFactory;
import dev.galley.book.Urls;
import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import dev.galley.diagnostic.UnreadableFileException;
import dev.galley.nimibook.convert.MarkdownEscaper;
import dev.galley.nimibook.convert.OutputFiles;
import dev.galley.nimibook.nim.NimToken;
import dev.galley.source.TrackedReader;
import dev.galley.support.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The settings of {@code nimib.toml}, and those that the contents file assigns after it, as {@code book.toml}. */
final class ConfigConverter {
    private static final Location FILE = new Location("nimib.toml", 0);
    private static final List<String> BOOK = List.of("title", "description", "language");
    private static final List<String> HTML =
            List.of("default-theme", "preferred-dark-theme", "git-repository-url", "git-repository-icon");
    private static final Pattern TABLE = Pattern.compile("\\s*+\\[++\\s*+([\\w-]++)");
    private static final Pattern KEY = Pattern.compile("\\s*+[\"']?([\\w-]++)");
    private static final Pattern SVG_ICON = Pattern.compile("href=\"data:image/svg\\+xml,([^\"]++)\"");

    private final Set<Problem> problems;
    private final Map<String, String> values = new HashMap<>();
    private final List<String> unconverted = new ArrayList<>();

    ConfigConverter(Set<Problem> problems) {
        this.problems = problems;
    }

    /** False if the file is there and cannot be read. Without one, nimibook's folders are book and docs. */
    boolean read(TrackedReader reader) {
        Path file = reader.root().resolve(FILE.path());
        try {
            if (reader.status(file).isMissing()) {
                values.putAll(Map.of("srcdir", "book", "homedir", "docs"));
            } else {
                parse(reader.text(file));
            }
            return true;
        } catch (UnreadableFileException e) {
            problems.add(e.at(FILE, "cannot read the settings"));
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            problems.add(FILE.atLine(at == null ? 0 : Math.max(0, at.getLineNr()))
                    .error("the settings are not valid TOML: " + e.getOriginalMessage()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return false;
    }

    private void parse(String toml) throws IOException {
        Map<String, Integer> lines = lines(toml);
        try (JsonParser parser = new TomlFactory().createParser(toml)) {
            Map<?, ?> tables = Json.read(parser) instanceof Map<?, ?> all ? all : Map.of();
            tables.forEach((table, content) -> {
                int line = lines.getOrDefault(table.toString(), 0);
                if ((table.equals("nimib") || table.equals("nimibook")) && content instanceof Map<?, ?> keys) {
                    keys.forEach((key, value) -> {
                        if (!(value instanceof String text && set(NimToken.normal(key.toString()), text))) {
                            String name = table + "." + key;
                            keep(name + " = " + Json.write(value), FILE.atLine(lines.getOrDefault(name, line)));
                        }
                    });
                } else {
                    keep(table + " = " + Json.write(content), FILE.atLine(line));
                }
            });
        }
    }

    /** Where each table and each {@code table.key} first appears, which Jackson does not keep. */
    private static Map<String, Integer> lines(String toml) {
        Map<String, Integer> lines = new HashMap<>();
        String table = "";
        int number = 0;
        for (String line : toml.split("\n", -1)) {
            number++;
            Matcher header = TABLE.matcher(line);
            Matcher key = KEY.matcher(line);
            if (header.lookingAt()) {
                lines.putIfAbsent(header.group(1), number);
                table = header.group(1).startsWith("nimib") ? header.group(1) + "." : ".";
            } else if (key.lookingAt()) {
                lines.putIfAbsent(table + key.group(1), number);
            }
        }
        return lines;
    }

    /** Takes a setting by its name in normal form. False if Galley has nothing like it. */
    boolean set(String name, String value) {
        Matcher icon = SVG_ICON.matcher(value);
        if (name.equals("faviconescaped") && icon.find()) {
            values.put("favicon", Urls.decode(icon.group(1)));
            return true;
        }
        String key = name.equals("booktitle") ? "title" : name;
        values.put(key, value);
        return value.isEmpty()
                || key.equals("srcdir")
                || key.equals("homedir")
                || BOOK.contains(key)
                || HTML.stream().anyMatch(html -> html.replace("-", "").equals(key));
    }

    /** Keeps, as a comment, a setting that cannot be converted. */
    void keep(String written, Location location) {
        problems.add(location.warning("not converted: " + MarkdownEscaper.excerpt(written))
                .withHint("it is kept as a comment in book.toml"));
        unconverted.add(location + ": " + written);
    }

    /** Empty if it is not set. */
    String get(String key) {
        return values.getOrDefault(key.replace("-", ""), "");
    }

    /** @param hasReadme whether a page is called README, which Galley would otherwise publish as index.html */
    void plan(OutputFiles plan, boolean hasReadme) {
        StringBuilder toml = new StringBuilder("[book]\n").append(settings(BOOK));
        if (hasReadme) {
            toml.append("""

                    # Keeps README.md at README.html. Remove both tables to make it index.html.
                    [build]
                    use-default-preprocessors = false

                    [preprocessor.links]
                    """);
        }
        toml.append("\n[output.html]\n").append(settings(HTML)).append("""
                # nimib's Markdown has neither, so they could change how the text reads.
                smart-punctuation = false
                definition-lists = false
                """);
        if (!unconverted.isEmpty()) {
            toml.append("\n# Not converted:\n");
            unconverted.stream()
                    .flatMap(String::lines)
                    .forEach(line -> toml.append("# ")
                            .append(line.replaceAll("\\p{Cntrl}", " "))
                            .append('\n'));
        }
        plan.put("book.toml", toml.toString());
        if (!get("favicon").isEmpty()) {
            plan.put("theme/favicon.svg", get("favicon") + "\n");
        }
    }

    /** A JSON string is a TOML string, but for the delete character. */
    private String settings(List<String> keys) {
        StringBuilder lines = new StringBuilder();
        for (String key : keys) {
            if (!get(key).isEmpty()) {
                lines.append(key + " = " + Json.write(get(key)).replace("\u007f", "\\u007f") + "\n");
            }
        }
        return lines.toString();
    }
}
