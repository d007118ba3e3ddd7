package dev.galley.maven;

import dev.galley.BuildResult;
import dev.galley.Galley;
import dev.galley.GalleyException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Exports the book as a static site, with the output of its examples, and fails the build if the book has errors. */
@Mojo(
        name = "build",
        defaultPhase = LifecyclePhase.PACKAGE,
        requiresDependencyResolution = ResolutionScope.TEST,
        threadSafe = true)
public final class BuildMojo extends ExportMojo {
    /** Runs every code block, even if its saved output is current. */
    @Parameter(property = "galley.rerun", defaultValue = "false")
    private boolean rerun;

    @Override
    void run(Galley galley, BookLog log) throws GalleyException, MojoFailureException {
        BuildResult result = withExportOptions(galley).rerun(rerun).build();
        result.diagnostics().forEach(log::diagnostic);
        if (!result.exported()) {
            throw new MojoFailureException(log.failure(
                    result.diagnostics().stream().filter(BookLog::isError).toList()));
        }
        log.info("Exported " + BookLog.pages(result.pages()) + " to " + log.display(result.destination()) + ".");
    }
}
