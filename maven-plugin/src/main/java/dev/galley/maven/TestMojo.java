package dev.galley.maven;

import dev.galley.Galley;
import dev.galley.GalleyException;
import dev.galley.TestResult;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Runs every example in the book against the module's test classpath, and fails the build if an example fails. */
@Mojo(
        name = "test",
        defaultPhase = LifecyclePhase.TEST,
        requiresDependencyResolution = ResolutionScope.TEST,
        threadSafe = true)
public final class TestMojo extends BookMojo {
    /** Tests only the pages that match one of these files, folders or globs, which are relative to the book. */
    @Parameter(property = "galley.only")
    private List<String> only = List.of();

    /** The folder for the report in JUnit's XML format. */
    @Parameter(property = "galley.reportsDirectory", defaultValue = "${project.build.directory}/surefire-reports")
    private File reportsDirectory;

    /** Skips the examples, as it skips Surefire's tests. */
    @Parameter(property = "skipTests", defaultValue = "false")
    private boolean skipTests;

    /** Skips the examples, as it skips compiling and running the module's tests. */
    @Parameter(property = "maven.test.skip", defaultValue = "false")
    private boolean mavenTestSkip;

    /** Reports failed examples, and lets the build go on. */
    @Parameter(property = "maven.test.failure.ignore", defaultValue = "false")
    private boolean testFailureIgnore;

    @Override
    public void execute() throws MojoExecutionException, MojoFailureException {
        // A run that is skipped or breaks off must not leave an earlier run's results for a CI server to find.
        try {
            Files.deleteIfExists(report());
        } catch (IOException e) {
            throw new MojoExecutionException("Cannot delete the last report, " + report(), e);
        }
        super.execute();
    }

    @Override
    boolean isSkipped() {
        return super.isSkipped() || skipTests || mavenTestSkip;
    }

    @Override
    void run(Galley galley, BookLog log) throws GalleyException, MojoExecutionException, MojoFailureException {
        only.stream().filter(pattern -> pattern != null && !pattern.isBlank()).forEach(galley::only);
        TestResult result = galley.test();
        result.diagnostics().forEach(log::diagnostic);
        log.info(result.toString());
        try {
            result.writeJunitXml(report());
        } catch (IOException e) {
            throw new MojoExecutionException("Cannot write the report " + report(), e);
        }
        if (result.passed()) {
            return;
        }
        String failure = log.failure(
                result.diagnostics().stream().filter(BookLog::isError).toList());
        if (!testFailureIgnore) {
            throw new MojoFailureException(failure);
        }
        getLog().error("The book has failed its test, and the build goes on: " + failure);
    }

    /** The name has the book's path, so that each book of a module has one report, however the goal is started. */
    private Path report() {
        String book = moduleFolder().relativize(bookLocation()).toString().replaceAll("[^\\p{L}\\p{N}_-]", ".");
        return reportsDirectory.toPath().resolve("TEST-galley" + (book.isEmpty() ? "" : "-" + book) + ".xml");
    }
}
