package dev.galley.nimibook;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.dataformat.toml.TomlFactory;
import dev.galley.book.Urls;
import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import dev.galley.diagnostic.UnreadableFileException;
import dev.galley.format.booktoml.BookToml;
import dev.galley.format.nimibook.syntax.NimToken;
import dev.galley.nimibook.output.Excerpts;
import dev.galley.nimibook.output.OutputFiles;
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

/**
 * Converts nimibook's settings into {@code book.toml}. The settings come from {@code nimib.toml}, and then from the
 * assignments in the Nim file that declares the contents.
 */
final class ConfigConverter {
    private static final Location NIMIB_TOML = new Location("nimib.toml", 0);
    private static final List<String> BOOK_KEYS = List.of("title", "description", "language");
    private static final List<String> HTML_KEYS =
            List.of("default-theme", "preferred-dark-theme", "git-repository-url", "git-repository-icon");
    private static final Pattern TABLE_HEADER = Pattern.compile("\\s*+\\[++\\s*+([\\w-]++)");
    private static final Pattern KEY = Pattern.compile("\\s*+[\"']?([\\w-]++)");
    private static final Pattern SVG_ICON = Pattern.compile("href=\"data:image/svg\\+xml,([^\"]++)\"");

    private final Set<Problem> problems;
    private final Map<String, String> values = new HashMap<>();
    private final List<String> unconverted = new ArrayList<>();

    ConfigConverter(Set<Problem> problems) {
        this.problems = problems;
    }

    /**
     * Reads {@code nimib.toml}, and returns false if the file exists but cannot be read. Without the file, nimibook's
     * default folders apply: {@code book} and {@code docs}.
     */
    boolean read(TrackedReader reader) {
        Path file = reader.root().resolve(NIMIB_TOML.path());
        try {
            if (reader.status(file).isMissing()) {
                values.putAll(Map.of("srcdir", "book", "homedir", "docs"));
            } else {
                parse(reader.text(file));
            }
            return true;
        } catch (UnreadableFileException e) {
            problems.add(e.at(NIMIB_TOML, "cannot read the settings"));
        } catch (JsonProcessingException e) {
            JsonLocation position = e.getLocation();
            problems.add(NIMIB_TOML
                    .atLine(position == null ? 0 : Math.max(0, position.getLineNr()))
                    .error("the settings are not valid TOML: " + e.getOriginalMessage()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return false;
    }

    private void parse(String toml) throws IOException {
        Map<String, Integer> lines = lineNumbers(toml);
        try (JsonParser parser = new TomlFactory().createParser(toml)) {
            Map<?, ?> tables = Json.read(parser) instanceof Map<?, ?> all ? all : Map.of();
            tables.forEach((table, content) -> {
                int line = lines.getOrDefault(table.toString(), 0);
                if ((table.equals("nimib") || table.equals("nimibook")) && content instanceof Map<?, ?> keys) {
                    keys.forEach((key, value) -> {
                        if (!(value instanceof String text && set(NimToken.normalizeName(key.toString()), text))) {
                            String name = table + "." + key;
                            keepAsComment(
                                    name + " = " + Json.write(value),
                                    NIMIB_TOML.atLine(lines.getOrDefault(name, line)));
                        }
                    });
                } else {
                    keepAsComment(table + " = " + Json.write(content), NIMIB_TOML.atLine(line));
                }
            });
        }
    }

    /** The line on which each table and each {@code table.key} first appears. Jackson does not keep positions. */
    private static Map<String, Integer> lineNumbers(String toml) {
        Map<String, Integer> lines = new HashMap<>();
        String table = "";
        int number = 0;
        for (String line : toml.split("\n", -1)) {
            number++;
            Matcher header = TABLE_HEADER.matcher(line);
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

    /**
     * Records a setting, and returns false if Galley has no equivalent for it.
     *
     * @param name as {@link NimToken#normalizeName} returns it
     */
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
                || BOOK_KEYS.contains(key)
                || HTML_KEYS.stream().anyMatch(html -> html.replace("-", "").equals(key));
    }

    /** Warns that a setting cannot be converted, and keeps the setting as a comment in {@code book.toml}. */
    void keepAsComment(String setting, Location location) {
        problems.add(location.warning("not converted: " + Excerpts.ofCode(setting))
                .withHint("it is kept as a comment in " + BookToml.FILE_NAME));
        unconverted.add(location + ": " + setting);
    }

    /** The value of a setting, or the empty string if it is not set. */
    String get(String key) {
        return values.getOrDefault(key.replace("-", ""), "");
    }

    /**
     * Plans {@code book.toml}, and the favicon if the settings hold one.
     *
     * @param hasReadme whether a page is called README, which Galley would otherwise publish as index.html
     */
    void addFilesTo(OutputFiles output, boolean hasReadme) {
        StringBuilder toml = new StringBuilder("[book]\n").append(tomlLines(BOOK_KEYS));
        if (hasReadme) {
            toml.append("""

                    # Keeps README.md at README.html. Remove both tables to make it index.html.
                    [build]
                    use-default-preprocessors = false

                    [preprocessor.links]
                    """);
        }
        toml.append("\n[output.html]\n").append(tomlLines(HTML_KEYS)).append("""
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
        output.put(BookToml.FILE_NAME, toml.toString());
        if (!get("favicon").isEmpty()) {
            output.put("theme/favicon.svg", get("favicon") + "\n");
        }
    }

    /** Quotes the values as JSON strings, which are valid TOML once the delete character is escaped. */
    private String tomlLines(List<String> keys) {
        StringBuilder lines = new StringBuilder();
        for (String key : keys) {
            if (!get(key).isEmpty()) {
                lines.append(key + " = " + Json.write(get(key)).replace("\u007f", "\\u007f") + "\n");
            }
        }
        return lines.toString();
    }
}
