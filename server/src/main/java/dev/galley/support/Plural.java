package dev.galley.support;

/** Numbers in messages. */
public final class Plural {
    private Plural() {}

    /** "1 page", "2 pages". */
    public static String of(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
