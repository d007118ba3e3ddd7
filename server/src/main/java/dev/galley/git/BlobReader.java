package dev.galley.git;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** Reads many blobs, one after another, from one {@code git cat-file} process. */
final class BlobReader implements AutoCloseable {
    private static final int BUFFER_BYTES = 1 << 16;

    private final Process process;
    private final InputStream in;

    private BlobReader(Process process) {
        this.process = process;
        this.in = new BufferedInputStream(process.getInputStream(), BUFFER_BYTES);
    }

    /** @param requestFile a file that this method overwrites with the ids, as git's input */
    static BlobReader start(List<String> ids, Path requestFile, GitRepository git) throws IOException {
        Files.writeString(requestFile, ids.stream().map(id -> id + "\n").collect(Collectors.joining()));
        return new BlobReader(git.startStreaming(requestFile, "cat-file", "--batch"));
    }

    /** Writes the next blob, in the order of the ids, to a file. */
    void copyNext(Path file) throws IOException {
        StringBuilder header = new StringBuilder();
        for (int c = in.read(); c != '\n' && c >= 0; c = in.read()) {
            header.append((char) c);
        }
        String[] fields = header.toString().split(" ");
        if (fields.length != 3) {
            throw new EOFException("git does not have one of the files");
        }
        try (OutputStream out = Files.newOutputStream(file)) {
            for (long left = Long.parseLong(fields[2]); left > 0; left -= BUFFER_BYTES) {
                out.write(in.readNBytes((int) Math.min(left, BUFFER_BYTES)));
            }
        }
        if (in.read() != '\n') {
            throw new EOFException("git stopped in the middle of a file");
        }
    }

    @Override
    public void close() {
        process.destroyForcibly();
    }
}
