package dev.galley.source;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.galley.diagnostic.Limits;
import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import dev.galley.diagnostic.UnreadableFileException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * A text file's content, with {@code \n} for every line ending and no byte-order mark.
 *
 * @param real the file, after symbolic links
 * @param failure why the file could not be read; empty if it could
 * @param encodingError null if the bytes were valid in their encoding
 */
record SourceText(
        Path real, String text, String failure, @Nullable EncodingError encodingError) {
    /** The first line with invalid bytes, and a message that says how the file was read. */
    record EncodingError(int line, String message) {}

    /** For this long after a file has been emptied, it is assumed to be in the middle of a save. */
    private static final Duration SAVE_WINDOW = Duration.ofMillis(100);

    static SourceText read(FileStatus status) {
        return read(status, SAVE_WINDOW);
    }

    /**
     * Reads the file, and waits for its content if it was emptied within the last {@code save}. Many editors save by
     * truncating a file and then writing it.
     *
     * <p>The watcher's debouncing does not make this wait redundant. A second save, as when an editor formats on
     * saving, can empty the file between the watcher's batch and this read, and a read for an HTTP request never passes
     * through the debouncer.
     */
    static SourceText read(FileStatus status, Duration save) {
        SourceText source = readOnce(status);
        if (!source.isEmpty()) {
            return source;
        }
        long age = System.currentTimeMillis() - status.real().toFile().lastModified();
        long end = System.nanoTime()
                + save.minusMillis(Math.min(Math.abs(age), save.toMillis())).toNanos();
        while (source.isEmpty() && end - System.nanoTime() > 0) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(1));
            source = readOnce(status);
        }
        return source;
    }

    private boolean isEmpty() {
        return text.isEmpty() && failure.isEmpty();
    }

    private static SourceText readOnce(FileStatus status) {
        if (!status.isFile()) {
            return failed(status, status.reason());
        }
        try (InputStream in = Files.newInputStream(status.real())) {
            // The size is only a shortcut: a file may grow while it is read.
            byte[] bytes = Files.size(status.real()) > Limits.MAX_SOURCE_FILE_BYTES
                    ? null
                    : in.readNBytes(Limits.MAX_SOURCE_FILE_BYTES + 1);
            return bytes == null || bytes.length > Limits.MAX_SOURCE_FILE_BYTES
                    ? failed(status, "it is over the limit of 16 MiB for a source file")
                    : decode(status.real(), bytes);
        } catch (IOException e) {
            return failed(status, UnreadableFileException.reason(e));
        }
    }

    Optional<Problem> warning(Location file) {
        return Optional.ofNullable(encodingError)
                .map(found -> file.atLine(found.line()).warning(found.message()).withHint("save it as UTF-8"));
    }

    private static SourceText failed(FileStatus status, String reason) {
        return new SourceText(status.real(), "", reason, null);
    }

    private static SourceText decode(Path real, byte[] bytes) {
        Charset charset = detectCharset(bytes);
        String text = new String(bytes, charset);
        int invalid = text.indexOf('\uFFFD') < 0 ? -1 : firstInvalid(bytes, charset);
        if (invalid < 0) {
            return new SourceText(real, normalize(text), "", null);
        }
        int line = 1
                + (int) normalize(new String(bytes, 0, invalid, charset))
                        .chars()
                        .filter(c -> c == '\n')
                        .count();
        if (!charset.equals(UTF_8)) {
            String message = "this file is not valid " + charset.name() + ", and some of its characters are lost";
            return new SourceText(real, normalize(text), "", new EncodingError(line, message));
        }
        int mark = startsWith(bytes, 0xef, 0xbb, 0xbf) ? 3 : 0;
        return new SourceText(
                real,
                normalize(new String(bytes, mark, bytes.length - mark, Charset.forName("windows-1252"))),
                "",
                new EncodingError(line, "this file is not valid UTF-8 and was read as Windows-1252"));
    }

    private static String normalize(String text) {
        // There may be several byte-order marks, because some tools add one without checking for another.
        int start = 0;
        while (text.startsWith("\uFEFF", start)) {
            start++;
        }
        String plain = text.substring(start);
        if (plain.indexOf('\r') >= 0) {
            // CR CR LF is what CRLF becomes when it is converted a second time.
            plain = plain.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', '\n');
        }
        return plain.replace('\0', '\uFFFD');
    }

    /** Goes by the byte-order mark. Without a mark, UTF-16 is recognized by the zero bytes of its ASCII characters. */
    private static Charset detectCharset(byte[] bytes) {
        if (startsWith(bytes, 0xff, 0xfe, 0, 0) || startsWith(bytes, 0, 0, 0xfe, 0xff)) {
            return Charset.forName("UTF-32");
        }
        if (startsWith(bytes, 0xff, 0xfe) || startsWith(bytes, 0xfe, 0xff)) {
            return bytes[0] == (byte) 0xff ? UTF_16LE : UTF_16BE;
        }
        int[] zeros = new int[2];
        int length = Math.min(bytes.length, 256);
        for (int i = 0; i < length; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        // In UTF-16 the zeros are mostly at even offsets or mostly at odd ones. A stray zero is below the threshold,
        // and the zeros of a binary file fall on both sides.
        int lead = zeros[1] - zeros[0];
        return Math.abs(lead) < Math.max(2, length / 64) ? UTF_8 : lead > 0 ? UTF_16LE : UTF_16BE;
    }

    private static boolean startsWith(byte[] bytes, int... start) {
        for (int i = 0; i < start.length; i++) {
            if (i >= bytes.length || bytes[i] != (byte) start[i]) {
                return false;
            }
        }
        return true;
    }

    /** The index of the first byte that {@code charset} does not allow, or -1. */
    private static int firstInvalid(byte[] bytes, Charset charset) {
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer discarded = CharBuffer.allocate(8192);
        CoderResult result;
        do {
            result = decoder.decode(in, discarded.clear(), true);
        } while (result.isOverflow());
        return result.isError() ? in.position() : -1;
    }
}
