package dev.galley.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;

/** What one block prints, up to the limit. One thread writes it while others look. */
final class Output {
    static final int LIMIT = 1 << 20;

    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final Runnable onGrowth;

    Output(Runnable onGrowth) {
        this.onGrowth = onGrowth;
    }

    /** For what is not shown as it comes. */
    static Output unseen() {
        return new Output(() -> {});
    }

    /** Returns whether all of it had room. */
    boolean add(byte[] more, int count) {
        int kept = Math.min(count, LIMIT - bytes.size());
        if (kept > 0) {
            bytes.write(more, 0, kept);
            onGrowth.run();
        }
        return kept == count;
    }

    void add(String text) {
        byte[] more = text.getBytes(UTF_8);
        add(more, more.length);
    }

    void replace(String text) {
        bytes.reset();
        add(text);
    }

    String text() {
        return bytes.toString(UTF_8).replace("\r\n", "\n");
    }
}
