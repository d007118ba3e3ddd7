package dev.galley.format.mkdocs.markdown.emphasis;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One way to write a span, such as {@code **a**} or {@code ***a* b**}: an opener and one or two parts.
 *
 * @param weight selects the element around all parts
 */
record SpanForm(Weight weight, Delimiter opener, List<Part> parts) {
    /** The element that one mark stands for, such as {@code em}, or that two do, such as {@code strong}. */
    enum Weight {
        SINGLE,
        DOUBLE;

        Weight other() {
            return this == SINGLE ? DOUBLE : SINGLE;
        }

        int marks() {
            return this == SINGLE ? 1 : 2;
        }
    }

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
    record Part(Role role, Delimiter end, @Nullable Delimiter barrier) {}

    /** A form that has no part yet. */
    static SpanForm of(Weight weight, Delimiter opener) {
        return new SpanForm(weight, opener, List.of());
    }

    SpanForm upTo(Delimiter end, Role role) {
        return upTo(end, role, null);
    }

    /** This form with one more part. */
    SpanForm upTo(Delimiter end, Role role, @Nullable Delimiter barrier) {
        List<Part> longer = new ArrayList<>(parts);
        longer.add(new Part(role, end, barrier));
        return new SpanForm(weight, opener, longer);
    }
}
