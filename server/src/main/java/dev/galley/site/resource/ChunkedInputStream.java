package dev.galley.site.resource;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;

/** Reads a long text that is made one chunk at a time, so that only one chunk is in memory. */
final class ChunkedInputStream extends InputStream {
    private final Iterator<Supplier<String>> remainingChunks;
    private ByteArrayInputStream chunk = new ByteArrayInputStream(new byte[0]);

    ChunkedInputStream(List<Supplier<String>> chunks) {
        this.remainingChunks = chunks.iterator();
    }

    @Override
    public int read() {
        return current().read();
    }

    @Override
    public int read(byte[] into, int offset, int length) {
        return length == 0 ? 0 : current().read(into, offset, length);
    }

    private ByteArrayInputStream current() {
        while (chunk.available() == 0 && remainingChunks.hasNext()) {
            chunk = new ByteArrayInputStream(remainingChunks.next().get().getBytes(UTF_8));
        }
        return chunk;
    }
}
