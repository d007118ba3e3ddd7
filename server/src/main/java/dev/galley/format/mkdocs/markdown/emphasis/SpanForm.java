package dev.galley.format.mkdocs.markdown.emphasis;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One way to write a span, such as {@code **a**} or {@code ***a* b**}: an opener and one or two parts.
 *
 * @param weight the number of marks that stand for the element around all parts, which is 1 or 2
 */
record SpanForm(int weight, Delimiter opener, List<Part> parts) {
    /** What a part of a span is, besides a text in which the later forms are read. */
    enum Role {
        PLAIN,
        /** The part may be empty. */
        OPTIONAL,
        /** The part is in an element of the other weight. */
        NESTED,
        /** The forms of the other weight are read in the part, although they come earlier. */
        ENCLOSING
    }

    /** The text up to the next {@code end}. The form does not apply if the text holds a {@code barrier}. */
    record Part(Role role, Delimiter end, @Nullable Delimiter barrier) {
        Part(Role role, Delimiter end) {
            this(role, end, null);
        }
    }

    SpanForm(int weight, Delimiter opener, Part... parts) {
        this(weight, opener, List.of(parts));
    }
}
