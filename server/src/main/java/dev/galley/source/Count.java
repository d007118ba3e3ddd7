package dev.galley.source;

/** Numbers in messages. */
public final class Count {
    private Count() {}

    /** "1 page", "2 pages". */
    public static String of(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
