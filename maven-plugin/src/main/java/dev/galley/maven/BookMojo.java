package dev.galley.maven;

import dev.galley.Galley;
import dev.galley.GalleyException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.inject.Inject;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.lifecycle.LifecycleExecutor;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/** What every goal does first: it compiles the module if need be, finds the book, and gives Galley the classpath. */
abstract class BookMojo extends AbstractMojo {
    /**
     * The book's folder or its settings file. The default is the module's folder {@code docs}, and a module without
     * that folder is skipped.
     */
    @Parameter(property = "galley.book")
    private @Nullable File book;

    /** Further folders that includes and links may reach, besides the project and its git work tree. */
    @Parameter(property = "galley.allowRead")
    private List<File> allowRead = List.of();

    /** Skips the goal. */
    @Parameter(property = "galley.skip", defaultValue = "false")
    private boolean skip;

    @Parameter(defaultValue = "${project}", readonly = true, required = true)
    private MavenProject project;

    @Parameter(defaultValue = "${session}", readonly = true, required = true)
    private MavenSession session;

    @Parameter(defaultValue = "${mojoExecution}", readonly = true, required = true)
    private MojoExecution execution;

    @Inject
    private LifecycleExecutor lifecycle;

    /** Does the goal's own work, with a Galley that knows the book and the module. */
    abstract void run(Galley galley, BookLog log)
            throws GalleyException, IOException, MojoExecutionException, MojoFailureException;

    /** Whether the user has turned the goal off. */
    boolean isSkipped() {
        return skip;
    }

    @Override
    public void execute() throws MojoExecutionException, MojoFailureException {
        ProjectModule module = new ProjectModule(project, session, execution, lifecycle);
        // Even a module that is skipped is compiled, since a later module's book may need its classes.
        module.compileIfNeeded();
        Path location = bookLocation();
        if (isSkipped()) {
            getLog().info("The book is skipped.");
        } else if (book == null && !Files.isDirectory(location)) {
            getLog().info("Skipped: this module has no book in docs/.");
        } else if (!Files.exists(location)) {
            throw new MojoExecutionException(
                    "The book " + location + " does not exist. Correct <book> or -Dgalley.book.");
        } else {
            runIn(module, location);
        }
    }

    private void runIn(ProjectModule module, Path location) throws MojoExecutionException, MojoFailureException {
        LibraryLoggers.silence("org.thymeleaf", "com.github.jknack.handlebars");
        try {
            BookLog log = BookLog.of(getLog(), location, module.executionRoot());
            Galley galley = Galley.book(location)
                    .workingDirectory(module.executionRoot())
                    .classpath(module.testClasspath())
                    .listener(log);
            module.projectFolders().forEach(galley::allowRead);
            allowRead.forEach(folder -> galley.allowRead(folder.toPath()));
            run(galley, log);
        } catch (GalleyException | IOException e) {
            throw new MojoExecutionException(e.getMessage(), e);
        }
    }

    /** The book's folder or settings file, which may not exist. */
    final Path bookLocation() {
        return book == null ? moduleFolder().resolve("docs") : book.toPath().normalize();
    }

    final Path moduleFolder() {
        return project.getBasedir().toPath();
    }
}
