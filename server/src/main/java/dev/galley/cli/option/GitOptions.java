package dev.galley.cli.option;

import static java.util.Objects.requireNonNull;

import dev.galley.cli.terminal.Terminal;
import dev.galley.cli.terminal.UsageException;
import dev.galley.git.GitException;
import dev.galley.git.RemoteMirror;
import dev.galley.git.RemoteUrl;
import dev.galley.serve.branch.BranchRouter;
import dev.galley.serve.review.CheckoutBookFactory;
import dev.galley.support.Durations;
import java.nio.file.Path;
import java.time.Duration;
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
                    "Serve every branch of this repository. DIR is then the book's folder inside it. Implies --safe, unless --safe=false is given.")
    private @Nullable String url;

    @Option(
            names = "--fetch-every",
            order = 31,
            paramLabel = "TIME",
            converter = Interval.class,
            description = "How often --git fetches, such as 30s or 5m. Default: 10s.")
    private Duration every = Duration.ofSeconds(10);

    public boolean isGiven() {
        return url != null;
    }

    /** Fetches for the first time, into {@code scratch}. */
    public BranchRouter open(Path scratch, CheckoutBookFactory bookFactory, Terminal terminal) throws UsageException {
        RemoteUrl remoteUrl = new RemoteUrl(requireNonNull(url));
        if (url.isBlank()) {
            throw new UsageException("--git needs the URL of a repository");
        }
        try {
            terminal.info("Fetching the repository");
            RemoteMirror remote = new RemoteMirror(
                    remoteUrl, scratch.resolve("mirror"), terminal.resolve(Path.of("")), terminal.environment());
            return new BranchRouter(remote, remote.fetch(), bookFactory, every, terminal);
        } catch (GitException e) {
            throw new UsageException(String.valueOf(e.getMessage()));
        }
    }

    static final class Interval implements ITypeConverter<Duration> {
        @Override
        public Duration convert(String text) {
            return Durations.parse(text)
                    .orElseThrow(() ->
                            new TypeConversionException("'" + text + "' is not a length of time, such as 30s or 5m"));
        }
    }
}
