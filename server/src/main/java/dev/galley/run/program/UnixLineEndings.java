package dev.galley.run.program;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.stream.IntStream;

/** A stream of text in which each CRLF has become LF, so that checkouts with either line ending read the same. */
final class UnixLineEndings extends InputStream {
    /** As for git, a file is binary if a NUL is among this many leading bytes. */
    private static final int PROBE_BYTES = 8000;

    private final PushbackInputStream in;

    private UnixLineEndings(PushbackInputStream in) {
        this.in = in;
    }

    /** Closes {@code content} if it throws. */
    static InputStream unlessBinary(InputStream content) throws IOException {
        PushbackInputStream in = new PushbackInputStream(content, PROBE_BYTES);
        try {
            byte[] start = in.readNBytes(PROBE_BYTES);
            in.unread(start);
            return IntStream.range(0, start.length).anyMatch(i -> start[i] == 0) ? in : new UnixLineEndings(in);
        } catch (IOException e) {
            in.close();
            throw e;
        }
    }

    @Override
    public int read() throws IOException {
        int next = in.read();
        return next == '\r' && peek() == '\n' ? in.read() : next;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        int count = in.read(buffer, offset, length);
        int end = offset + count;
        int kept = offset;
        for (int i = offset; i < end; i++) {
            if (buffer[i] != '\r') {
                buffer[kept++] = buffer[i];
            } else if (i == end - 1) {
                buffer[kept++] = (byte) (peek() == '\n' ? in.read() : '\r');
            } else if (buffer[i + 1] != '\n') {
                buffer[kept++] = '\r';
            }
        }
        return count < 0 ? count : kept - offset;
    }

    private int peek() throws IOException {
        int next = in.read();
        if (next >= 0) {
            in.unread(next);
        }
        return next;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
