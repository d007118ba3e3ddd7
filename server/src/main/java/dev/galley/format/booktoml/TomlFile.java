package dev.galley.format.booktoml;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.dataformat.toml.TomlFactory;
import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import dev.galley.diagnostic.UnreadableFileException;
import dev.galley.source.TrackedReader;
import dev.galley.support.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * A TOML file of settings in the book's folder. A file that is missing has no values and no problems.
 *
 * @param readable false if the file exists and its text cannot be read
 * @param problems the error, if the file cannot be read or is not valid TOML
 */
public record TomlFile(Map<?, ?> values, KeyLocations locations, boolean readable, List<Problem> problems) {
    /** Reads the file. If its text is not valid TOML, {@code recover} gives the values that can be made out. */
    public static TomlFile read(String name, TrackedReader reader, Function<String, Map<?, ?>> recover) {
        Path file = reader.root().resolve(name);
        Location wholeFile = new Location(name, 0);
        try {
            return reader.status(file).isMissing()
                    ? new TomlFile(Map.of(), new KeyLocations("", wholeFile), true, List.of())
                    : parse(reader.text(file), wholeFile, recover);
        } catch (UnreadableFileException e) {
            Problem problem = e.at(wholeFile, "cannot read the settings");
            return new TomlFile(Map.of(), new KeyLocations("", wholeFile), false, List.of(problem));
        }
    }

    private static TomlFile parse(String text, Location file, Function<String, Map<?, ?>> recover) {
        KeyLocations locations = new KeyLocations(text, file);
        try (JsonParser parser = new TomlFactory().createParser(text)) {
            return new TomlFile((Map<?, ?>) requireNonNull(Json.read(parser)), locations, true, List.of());
        } catch (JsonProcessingException e) {
            JsonLocation position = e.getLocation();
            int line = position == null ? 0 : Math.max(0, position.getLineNr());
            Problem problem = file.atLine(line)
                    .error("the settings are not valid TOML: " + e.getOriginalMessage())
                    .withHint(syntaxHint(
                            text.lines().skip(Math.max(0, line - 1)).findFirst().orElse("")));
            return new TomlFile(recover.apply(text), locations, true, List.of(problem));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The hint for a line that is not valid TOML. The common causes are characters that are hard to spot. */
    private static String syntaxHint(String line) {
        if (line.contains("\u00a0")) {
            return "the line has a no-break space";
        }
        if (line.chars().anyMatch(c -> "“”‘’".indexOf(c) >= 0)) {
            return "write straight quotes, not curly ones";
        }
        return line.contains("\\")
                ? "in double quotes a backslash starts an escape: write / or use single quotes"
                : "a setting reads key = \"text\", under a [table] line";
    }
}
