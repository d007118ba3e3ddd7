package dev.galley.cli.option;

import dev.galley.Galley;
import dev.galley.GalleyException;
import dev.galley.cli.terminal.Terminal;
import dev.galley.diagnostic.UsageException;
import dev.galley.serve.http.BasePath;
import dev.galley.serve.http.HostName;
import dev.galley.serve.http.ListenException;
import dev.galley.serve.http.ListeningPort;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options for the address at which {@code serve} listens, and for the requests that it accepts. */
public final class ListenOptions {
    /** The password has no flag, because every user of a machine can read a command line. */
    private static final String AUTH_VARIABLE = "GALLEY_AUTH";

    @Option(
            names = {"-p", "--port"},
            order = 1,
            paramLabel = "PORT",
            converter = PortConverter.class,
            description = "Default: 3000, or the next free port. 0 takes any.")
    private @Nullable Integer port;

    @Option(
            names = {"-n", "--hostname"},
            order = 2,
            paramLabel = "HOST",
            description = "The address to listen on. Default: 127.0.0.1.")
    private String hostname = "127.0.0.1";

    @Option(
            names = "--base-path",
            order = 20,
            paramLabel = "PATH",
            converter = BasePathConverter.class,
            description = "Serve the book below this path, such as /docs/.")
    private BasePath base = BasePath.ROOT;

    @Option(
            names = "--allow-host",
            order = 21,
            paramLabel = "NAME",
            converter = HostNameConverter.class,
            description = "Answer to this host name, besides localhost and IP addresses.")
    private List<HostName> allowedHosts = new ArrayList<>();

    public Galley applyTo(Galley galley, Terminal terminal) throws UsageException {
        galley.hostname(hostname).basePath(base.encoded());
        Optional.ofNullable(port).ifPresent(galley::port);
        allowedHosts.forEach(host -> galley.allowHost(host.name()));
        String secret = terminal.environment().get(AUTH_VARIABLE);
        if (secret == null) {
            return galley;
        }
        String[] parts = secret.split(":", 2);
        try {
            return galley.auth(parts[0], parts.length == 2 ? parts[1] : "");
        } catch (IllegalArgumentException e) {
            throw new UsageException("Invalid value for " + AUTH_VARIABLE + ": " + e.getMessage());
        }
    }

    /** If the server could not listen, names the variables that chose the address, which are easily forgotten. */
    public UsageException explain(GalleyException failure, Terminal terminal) {
        String variables = failure.getCause() instanceof ListenException
                ? variableNote(terminal, "GALLEY_HOSTNAME", hostname)
                        + variableNote(terminal, "GALLEY_PORT", String.valueOf(port))
                : "";
        return new UsageException(failure.getMessage() + variables);
    }

    private static String variableNote(Terminal terminal, String variable, String value) {
        return value.equals(terminal.environment().get(variable)) ? "; " + variable + " is " + value : "";
    }

    private static <T> T parse(Function<String, T> parser, String text) {
        try {
            return parser.apply(text);
        } catch (IllegalArgumentException e) {
            throw new TypeConversionException(e.getMessage());
        }
    }

    static final class PortConverter implements ITypeConverter<Integer> {

        @Override
        public Integer convert(String text) {
            if (!text.matches("\\d{1,5}") || Integer.parseInt(text) > ListeningPort.MAX_PORT) {
                throw new TypeConversionException(
                        "a port must be from 0 to " + ListeningPort.MAX_PORT + ", not '" + text + "'");
            }
            return Integer.valueOf(text);
        }
    }

    static final class BasePathConverter implements ITypeConverter<BasePath> {
        @Override
        public BasePath convert(String text) {
            return parse(BasePath::parse, text);
        }
    }

    static final class HostNameConverter implements ITypeConverter<HostName> {
        @Override
        public HostName convert(String text) {
            return parse(HostName::parse, text);
        }
    }
}
