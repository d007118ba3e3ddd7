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
 * @param flaw null if the bytes were valid in their encoding
 */
record SourceText(
        Path real, String text, String failure, @Nullable Flaw flaw) {
    /** The first line that is not valid, and what was made of the file. */
    record Flaw(int line, String message) {}

    /** How long a file that has just been emptied is taken to be in the middle of a save. */
    private static final Duration SAVE = Duration.ofMillis(100);

    static SourceText read(FileStatus probe) {
        return read(probe, SAVE);
    }

    /**
     * The watcher waits for the end of a save, but the next can begin before the file is read, as when an editor formats
     * on saving. So a file that was emptied within {@code save} has the rest of that time to be written.
     */
    static SourceText read(FileStatus probe, Duration save) {
        SourceText source = readOnce(probe);
        if (!source.isEmpty()) {
            return source;
        }
        long age = System.currentTimeMillis() - probe.real().toFile().lastModified();
        long end = System.nanoTime()
                + save.minusMillis(Math.min(Math.abs(age), save.toMillis())).toNanos();
        while (source.isEmpty() && end - System.nanoTime() > 0) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(1));
            source = readOnce(probe);
        }
        return source;
    }

    private boolean isEmpty() {
        return text.isEmpty() && failure.isEmpty();
    }

    private static SourceText readOnce(FileStatus probe) {
        if (!probe.isFile()) {
            return failed(probe, probe.reason());
        }
        try (InputStream in = Files.newInputStream(probe.real())) {
            // The size is only a shortcut: a file may grow while it is read.
            byte[] bytes = Files.size(probe.real()) > Limits.MAX_SOURCE_FILE_BYTES
                    ? null
                    : in.readNBytes(Limits.MAX_SOURCE_FILE_BYTES + 1);
            return bytes == null || bytes.length > Limits.MAX_SOURCE_FILE_BYTES
                    ? failed(probe, "it is over the limit of 16 MiB for a source file")
                    : decode(probe.real(), bytes);
        } catch (IOException e) {
            return failed(probe, UnreadableFileException.reason(e));
        }
    }

    Optional<Problem> warning(Location file) {
        return Optional.ofNullable(flaw)
                .map(found -> file.atLine(found.line()).warning(found.message()).withHint("save it as UTF-8"));
    }

    private static SourceText failed(FileStatus probe, String reason) {
        return new SourceText(probe.real(), "", reason, null);
    }

    private static SourceText decode(Path real, byte[] bytes) {
        Charset charset = marked(bytes);
        String text = new String(bytes, charset);
        int invalid = text.indexOf('\uFFFD') < 0 ? -1 : firstInvalid(bytes, charset);
        if (invalid < 0) {
            return new SourceText(real, plain(text), "", null);
        }
        int line = 1
                + (int) plain(new String(bytes, 0, invalid, charset))
                        .chars()
                        .filter(c -> c == '\n')
                        .count();
        if (!charset.equals(UTF_8)) {
            String message = "this file is not valid " + charset.name() + ", and some of its characters are lost";
            return new SourceText(real, plain(text), "", new Flaw(line, message));
        }
        int mark = startsWith(bytes, 0xef, 0xbb, 0xbf) ? 3 : 0;
        return new SourceText(
                real,
                plain(new String(bytes, mark, bytes.length - mark, Charset.forName("windows-1252"))),
                "",
                new Flaw(line, "this file is not valid UTF-8 and was read as Windows-1252"));
    }

    private static String plain(String text) {
        // A tool that adds a mark does not always look for the one that is there.
        int start = 0;
        while (text.startsWith("\uFEFF", start)) {
            start++;
        }
        String plain = text.substring(start);
        if (plain.indexOf('\r') >= 0) {
            // The first is what CRLF becomes when it is converted a second time.
            plain = plain.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', '\n');
        }
        return plain.replace('\0', '\uFFFD');
    }

    /** UTF-16 without a mark is known by the zero halves of its ASCII characters, which other text never has. */
    private static Charset marked(byte[] bytes) {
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
        // The zeros of UTF-16 keep to one side; a stray one is too few, and those of a binary file fall on both.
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
