package dev.galley.cli.option;

import dev.galley.Galley;
import dev.galley.support.Durations;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options with which {@code serve} follows a repository in place of a folder. */
public final class GitOptions {
    @Option(
            names = "--git",
            order = 30,
            paramLabel = "URL",
            description =
                    "Serve every branch of this repository. BOOK is then a path inside it. Implies --safe, unless --safe=false is given.")
    private @Nullable String url;

    @Option(
            names = "--fetch-every",
            order = 31,
            paramLabel = "TIME",
            converter = IntervalConverter.class,
            description = "How often --git fetches, such as 30s or 5m. Default: 10s.")
    private @Nullable Duration fetchInterval;

    public boolean isGiven() {
        return url != null;
    }

    public Galley applyTo(Galley galley) {
        Optional.ofNullable(url).ifPresent(galley::git);
        Optional.ofNullable(fetchInterval).ifPresent(galley::fetchEvery);
        return galley;
    }

    static final class IntervalConverter implements ITypeConverter<Duration> {
        @Override
        public Duration convert(String text) {
            return Durations.parse(text)
                    .orElseThrow(() ->
                            new TypeConversionException("'" + text + "' is not a length of time, such as 30s or 5m"));
        }
    }
}
