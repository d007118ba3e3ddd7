package dev.galley.run.session;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;

/** The output of one block, up to 1 MiB. One thread appends to it while other threads read it. */
public final class OutputBuffer {
    static final int MAX_BYTES = 1 << 20;

    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final Runnable onAppend;

    public OutputBuffer(Runnable onAppend) {
        this.onAppend = onAppend;
    }

    /** A buffer for output that the preview does not show while it arrives. */
    public static OutputBuffer withoutListener() {
        return new OutputBuffer(() -> {});
    }

    /** Appends as many of the bytes as the limit allows, and returns whether all of them fitted. */
    public boolean append(byte[] data, int count) {
        int kept = Math.min(count, MAX_BYTES - bytes.size());
        if (kept > 0) {
            bytes.write(data, 0, kept);
            onAppend.run();
        }
        return kept == count;
    }

    public void append(String text) {
        byte[] data = text.getBytes(UTF_8);
        append(data, data.length);
    }

    public void replace(String text) {
        bytes.reset();
        append(text);
    }

    public String text() {
        return bytes.toString(UTF_8).replace("\r\n", "\n");
    }
}
