package dev.galley.run;

import dev.galley.run.model.JavaSettings;

/** The preview's wait for Maven, or for a build that is rewriting the classes. All pages with Java blocks share it. */
final class ClasspathJob extends Job {
    private final JavaSettings settings;

    ClasspathJob(JavaSettings settings) {
        this.settings = settings;
    }

    boolean isWaitingFor(JavaSettings wanted) {
        return !isFinished() && settings.equals(wanted);
    }

    /** The pages of an abandoned wait find the classpath pending, and start another. */
    @Override
    void abandon(String reason) {
        markFinished();
    }
}
