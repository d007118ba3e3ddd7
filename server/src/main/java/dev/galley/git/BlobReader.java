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

/** The contents of many blobs, one after another, from one process. */
final class BlobReader implements AutoCloseable {
    private final Process process;
    private final InputStream in;

    /** @param request a file that may be overwritten */
    BlobReader(List<String> ids, Path request, GitRepository git) throws IOException {
        Files.writeString(request, ids.stream().map(id -> id + "\n").collect(Collectors.joining()));
        this.process = git.stream(request, "cat-file", "--batch");
        this.in = new BufferedInputStream(process.getInputStream(), 1 << 16);
    }

    void copyNext(Path to) throws IOException {
        StringBuilder header = new StringBuilder();
        for (int c = in.read(); c != '\n' && c >= 0; c = in.read()) {
            header.append((char) c);
        }
        String[] fields = header.toString().split(" ");
        if (fields.length != 3) {
            throw new EOFException("git does not have one of the files");
        }
        try (OutputStream out = Files.newOutputStream(to)) {
            for (long left = Long.parseLong(fields[2]); left > 0; left -= 1 << 16) {
                out.write(in.readNBytes((int) Math.min(left, 1 << 16)));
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
