package dev.galley.maven;

import dev.galley.CheckResult;
import dev.galley.Galley;
import dev.galley.GalleyException;
import java.util.Set;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;

/**
 * Checks the book and its export without running any example, and fails the build on an error, a dead link or a saved
 * failure.
 */
@Mojo(
        name = "check",
        defaultPhase = LifecyclePhase.VERIFY,
        requiresDependencyResolution = ResolutionScope.TEST,
        threadSafe = true)
public final class CheckMojo extends ExportMojo {
    /** The kinds of warning that fail a check. */
    private static final Set<String> FAILING_KINDS =
            Set.of("dead-link", "dead-anchor", "missing-file", "dead-redirect", "failed-example");

    @Override
    void run(Galley galley, BookLog log) throws GalleyException, MojoFailureException {
        CheckResult result = withExportOptions(galley).check();
        result.diagnostics().forEach(log::diagnostic);
        if (!result.passed()) {
            throw new MojoFailureException(log.failure(result.diagnostics().stream()
                    .filter(found -> BookLog.isError(found) || FAILING_KINDS.contains(found.kind()))
                    .toList()));
        }
        log.info("Checked " + BookLog.pages(result.pages()) + ".");
    }
}
