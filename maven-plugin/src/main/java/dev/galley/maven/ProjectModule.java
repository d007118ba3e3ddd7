package dev.galley.maven;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.artifact.DependencyResolutionRequiredException;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.lifecycle.LifecycleExecutionException;
import org.apache.maven.lifecycle.LifecycleExecutor;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.descriptor.MojoDescriptor;
import org.apache.maven.project.MavenProject;

/** The module that a goal runs in: its classes, its dependencies and the folders of its project. */
record ProjectModule(MavenProject project, MavenSession session) {
    private static final String COMPILE_PHASE = "test-compile";

    /**
     * Runs the build up to {@code test-compile} for a goal that was typed alone or is bound to the site lifecycle.
     * Maven's {@code @Execute} would do the same, but also for a goal that follows the compiler in the same build.
     */
    void compileFor(MojoExecution execution, LifecycleExecutor lifecycle) throws MojoExecutionException {
        String phase = execution.getLifecyclePhase();
        boolean followsCompiler = phase != null && !phase.contains("site");
        if (followsCompiler || project.hasLifecyclePhase(COMPILE_PHASE)) {
            return;
        }
        MojoDescriptor forking = execution.getMojoDescriptor().clone();
        forking.setExecutePhase(COMPILE_PHASE);
        MojoExecution fork = new MojoExecution(forking, execution.getExecutionId(), execution.getSource());
        try {
            lifecycle.calculateForkedExecutions(fork, session);
            lifecycle.executeForkedExecutions(fork, session);
        } catch (LifecycleExecutionException e) {
            throw new MojoExecutionException(e.getMessage(), e.getCause());
        } catch (Exception e) {
            // Planning the phases declares ten exceptions with no other type in common.
            throw new MojoExecutionException("Cannot compile the module: " + e.getMessage(), e);
        }
    }

    /** The test classes, the classes and the dependencies of every scope. It is empty for a pom that only has modules. */
    List<Path> testClasspath() throws MojoExecutionException {
        try {
            return project.getTestClasspathElements().stream()
                    .map(Path::of)
                    .filter(Files::exists)
                    .toList();
        } catch (DependencyResolutionRequiredException e) {
            throw new MojoExecutionException(e.getMessage(), e);
        }
    }

    /** The folder of the pom that Maven was started on. */
    Path executionRoot() {
        return Path.of(session.getExecutionRootDirectory());
    }

    /** The reactor's root, the module, and its parents in the checkout, which count if the module is built alone. */
    List<Path> projectFolders() {
        List<Path> folders = new ArrayList<>(List.of(executionRoot()));
        for (MavenProject each = project; each != null; each = each.getParent()) {
            File folder = each.getBasedir();
            if (folder != null) {
                folders.add(folder.toPath());
            }
        }
        return folders;
    }
}
