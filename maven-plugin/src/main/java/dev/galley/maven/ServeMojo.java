package dev.galley.maven;

import dev.galley.Galley;
import dev.galley.GalleyException;
import dev.galley.PreviewServer;
import java.util.concurrent.CountDownLatch;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.jspecify.annotations.Nullable;

/** Serves a live preview of the book until Maven is stopped with Ctrl-C. */
@Mojo(name = "serve", requiresDependencyResolution = ResolutionScope.TEST, threadSafe = true)
public final class ServeMojo extends BookMojo {
    /** The address to listen on. */
    @Parameter(property = "galley.hostname", defaultValue = "127.0.0.1")
    private String hostname;

    /** The port, where 0 takes any free one. The default is 3000, or the next that is free. */
    @Parameter(property = "galley.port")
    private @Nullable Integer port;

    @Override
    void run(Galley galley, BookLog log) throws GalleyException, MojoExecutionException {
        LibraryLoggers.silence("org.eclipse.jetty", "io.javalin", "io.methvin");
        try (PreviewServer server = withAddress(galley).serve()) {
            Thread closeOnExit = new Thread(server::close, "galley-shutdown");
            Runtime.getRuntime().addShutdownHook(closeOnExit);
            log.info("Serving at " + server.uri() + " until you press Ctrl-C.");
            try {
                new CountDownLatch(1).await();
            } catch (InterruptedException e) {
                // An IDE or a Maven daemon cancels a build in this way, and its JVM lives on.
                Runtime.getRuntime().removeShutdownHook(closeOnExit);
                Thread.currentThread().interrupt();
            }
        }
    }

    private Galley withAddress(Galley galley) throws MojoExecutionException {
        galley.hostname(hostname);
        try {
            return port == null ? galley : galley.port(port);
        } catch (IllegalArgumentException e) {
            throw new MojoExecutionException("galley.port: " + e.getMessage(), e);
        }
    }
}
