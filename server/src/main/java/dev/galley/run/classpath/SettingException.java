package dev.galley.run.classpath;

import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.UnreadableFileException;
import dev.galley.run.model.JavaSettings;
import dev.galley.run.model.StepFailure;

/** A path in {@code [galley.run.java]} cannot be used. */
final class SettingException extends Exception {
    private static final long serialVersionUID = 1;

    private final transient StepFailure failure;

    /** @param defaultHint the hint if {@code cause} has none */
    SettingException(
            JavaSettings settings, String key, String value, UnreadableFileException cause, String defaultHint) {
        super(cause);
        String message = "cannot use " + value + " of galley.run.java." + key + ": " + cause.getMessage();
        String hint = cause.at(new Location("", 0), "").hint();
        String otherSetting = key.equals("classpath") ? JavaSettings.hintForClasspathEntry(value) : "";
        this.failure = settings.failureAt(
                key, message, !otherSetting.isEmpty() ? otherSetting : hint.isEmpty() ? defaultHint : hint);
    }

    StepFailure failure() {
        return failure;
    }
}
