package dev.galley.run.maven;

/** Why there is no answer from Maven. {@link MavenResolver} adds the setting and its line. */
final class QueryFailedException extends Exception {
    private static final long serialVersionUID = 1L;

    private final String hint;

    QueryFailedException(String reason, String hint) {
        super(reason, null, false, false);
        this.hint = hint;
    }

    String hint() {
        return hint;
    }
}
