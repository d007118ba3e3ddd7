package dev.galley.markdown.include;

import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The findings for text in a directive that mdBook passes over without a message. */
final class IgnoredText {
    /** The start of a directive that is inside another, or inside an escape. */
    private static final Pattern INNER_DIRECTIVE =
            Pattern.compile("(?<!\\\\)\\{\\{ *+#(?:include|rustdoc_include|playground|playpen|title) ");

    private IgnoredText() {}

    /** A directive that stays text because {@code outer}, an escape or an unknown directive, reaches over it. */
    static Optional<Problem> inside(Directive outer, Location location) {
        Matcher inner = INNER_DIRECTIVE.matcher(outer.argument());
        if (!inner.find()) {
            return Optional.empty();
        }
        String after = outer.escaped() ? "an escaped directive on its line" : "an unclosed {{#" + outer.name();
        return Optional.of(location.note(inner.group() + "is shown as text, because it comes after " + after)
                .withHint(outer.escaped() ? "to expand it, move it to another line" : "close that with }}"));
    }

    /** The words after an include's path. Further lines among them are text that an unclosed include has taken. */
    static Optional<Problem> afterPath(String words, FileReference reference, Location location) {
        if (words.contains("\n")) {
            return Optional.of(
                    location.warning("the lines from the include of " + reference + " to the next }} are left out")
                            .withHint("close the directive after its path")
                            .withKind(Problem.Kind.LOST_TEXT));
        }
        return words.isEmpty()
                ? Optional.empty()
                : Optional.of(location.note("the words after " + reference + " have no effect")
                        .withHint("write a part without spaces, as in a.rs:2:10"));
    }
}
