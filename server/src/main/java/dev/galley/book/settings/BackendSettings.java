package dev.galley.book.settings;

import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import java.util.Map;
import java.util.Optional;

/**
 * One {@code [output.NAME]} table other than {@code html}. Its values are checked only when the backend is asked for,
 * so that they cannot stop a build of the site.
 *
 * @param options by key
 */
public record BackendSettings(String name, Location location, Map<String, Option> options) {
    public record Option(Object value, Location location) {}

    /** The option's value, if it is set and has that type. */
    public <T> Optional<T> value(String key, Class<T> type) {
        return Optional.ofNullable(options.get(key))
                .map(Option::value)
                .filter(type::isInstance)
                .map(type::cast);
    }

    public String command() {
        return value("command", String.class).orElse("mdbook-" + name);
    }

    public boolean isOptional() {
        return value("optional", Boolean.class).orElse(false);
    }

    /** The note that a command gives if it leaves this backend out. */
    public Problem reminder() {
        return location.note("output." + name + " is built only on request")
                .withHint("run galley build --output " + name);
    }

    /** Whether this is the table of mdbook-linkcheck or its fork, whose work Galley's own findings do. */
    public boolean checksLinks() {
        return name.equals("linkcheck") || name.equals("linkcheck2");
    }
}
