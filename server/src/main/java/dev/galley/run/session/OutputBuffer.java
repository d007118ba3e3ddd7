package dev.galley.run.session;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;

/** What one block prints, up to the limit. One thread writes it while others look. */
public final class OutputBuffer {
    static final int MAX_BYTES = 1 << 20;

    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final Runnable onGrowth;

    public OutputBuffer(Runnable onGrowth) {
        this.onGrowth = onGrowth;
    }

    /** For what is not shown as it comes. */
    public static OutputBuffer withoutListener() {
        return new OutputBuffer(() -> {});
    }

    /** Returns whether all of it had room. */
    public boolean append(byte[] more, int count) {
        int kept = Math.min(count, MAX_BYTES - bytes.size());
        if (kept > 0) {
            bytes.write(more, 0, kept);
            onGrowth.run();
        }
        return kept == count;
    }

    public void append(String text) {
        byte[] more = text.getBytes(UTF_8);
        append(more, more.length);
    }

    void replace(String text) {
        bytes.reset();
        append(text);
    }

    public String text() {
        return bytes.toString(UTF_8).replace("\r\n", "\n");
    }
}
