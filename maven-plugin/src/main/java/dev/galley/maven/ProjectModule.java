package dev.galley.maven;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.maven.artifact.DependencyResolutionRequiredException;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.lifecycle.LifecycleExecutionException;
import org.apache.maven.lifecycle.LifecycleExecutor;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.descriptor.MojoDescriptor;
import org.apache.maven.project.MavenProject;

/** The module that a goal runs in: its classes, its dependencies and the folders of its project. */
record ProjectModule(MavenProject project, MavenSession session, MojoExecution goal, LifecycleExecutor lifecycle) {
    private static final String COMPILE_PHASE = "test-compile";

    /**
     * Runs the build up to {@code test-compile} for a goal that was typed alone or is bound to the site lifecycle.
     * Maven's {@code @Execute} would do the same, but also for a goal that follows the compiler in the same build.
     */
    void compileIfNeeded() throws MojoExecutionException {
        String phase = goal.getLifecyclePhase();
        boolean followsCompiler = phase != null && !phase.contains("site");
        if (!followsCompiler && !project.hasLifecyclePhase(COMPILE_PHASE)) {
            compile(project);
        }
    }

    /**
     * The test classes, the classes and the dependencies of every scope, and then those of the pom's own modules. Maven
     * builds a parent before its modules, so they are compiled here.
     */
    List<Path> testClasspath() throws MojoExecutionException {
        Set<String> entries = new LinkedHashSet<>();
        try {
            entries.addAll(project.getTestClasspathElements());
            for (MavenProject module : submodules()) {
                if (!module.getExecutionProject().hasLifecyclePhase(COMPILE_PHASE)) {
                    compile(module);
                }
                // A project shows only the scopes that its last goal asked for.
                MavenProject everyScope = module.getExecutionProject().clone();
                everyScope.setArtifactFilter(artifact -> true);
                entries.addAll(everyScope.getTestClasspathElements());
            }
        } catch (DependencyResolutionRequiredException e) {
            throw new MojoExecutionException(e.getMessage(), e);
        }
        return entries.stream().map(Path::of).filter(Files::exists).toList();
    }

    /** The modules below this pom, at any depth, that can have classes and are being built, in the build's order. */
    private List<MavenProject> submodules() {
        List<MavenProject> below = project.getCollectedProjects();
        return session.getProjects().stream()
                .filter(module -> below != null && below.contains(module))
                .filter(module -> !module.getPackaging().equals("pom"))
                .toList();
    }

    private void compile(MavenProject module) throws MojoExecutionException {
        MojoDescriptor forking = goal.getMojoDescriptor().clone();
        forking.setExecutePhase(COMPILE_PHASE);
        MojoExecution fork = new MojoExecution(forking, goal.getExecutionId(), goal.getSource());
        session.setCurrentProject(module);
        try {
            lifecycle.calculateForkedExecutions(fork, session);
            lifecycle.executeForkedExecutions(fork, session);
        } catch (LifecycleExecutionException e) {
            throw new MojoExecutionException(e.getMessage(), e.getCause());
        } catch (Exception e) {
            // Planning the phases declares ten exceptions with no other type in common.
            throw new MojoExecutionException("Cannot compile " + module.getArtifactId() + ": " + e.getMessage(), e);
        } finally {
            session.setCurrentProject(project);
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
