package dev.galley.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;

/**
 * A text file's content, with {@code \n} for every line ending and no byte-order mark.
 *
 * @param failure why the file could not be read; empty if it could
 * @param guessed whether the bytes were not UTF-8 and were read as Windows-1252
 */
record SourceText(String text, String failure, boolean guessed) {
    static SourceText read(Probe probe) {
        if (!probe.isFile()) {
            return failed(probe.reason());
        }
        try (InputStream in = Files.newInputStream(probe.real())) {
            // The size is only a shortcut: a file may grow while it is read.
            byte[] bytes = Files.size(probe.real()) > Limits.SOURCE_FILE_BYTES
                    ? null
                    : in.readNBytes(Limits.SOURCE_FILE_BYTES + 1);
            return bytes == null || bytes.length > Limits.SOURCE_FILE_BYTES
                    ? failed("it is over the limit of 16 MiB for a source file")
                    : decode(bytes);
        } catch (IOException e) {
            return failed(UnreadableException.reason(e));
        }
    }

    private static SourceText failed(String reason) {
        return new SourceText("", reason, false);
    }

    private static SourceText decode(byte[] bytes) {
        Charset charset = marked(bytes);
        String text = new String(bytes, charset);
        boolean guessed = charset.equals(UTF_8) && text.indexOf('\uFFFD') >= 0 && !isUtf8(bytes);
        if (guessed) {
            text = new String(bytes, Charset.forName("windows-1252"));
        }
        if (text.startsWith("\uFEFF")) {
            text = text.substring(1);
        }
        if (text.indexOf('\r') >= 0) {
            text = text.replace("\r\n", "\n").replace('\r', '\n');
        }
        return new SourceText(text.replace('\0', '\uFFFD'), "", guessed);
    }

    /** UTF-16 is known by its mark or, without one, by the zero half of its first two characters. */
    private static Charset marked(byte[] bytes) {
        if (bytes.length >= 2) {
            int mark = (bytes[0] & 0xff) << 8 | (bytes[1] & 0xff);
            boolean four = bytes.length >= 4;
            if (mark == 0xfffe || (four && bytes[0] != 0 && bytes[1] == 0 && bytes[3] == 0)) {
                return StandardCharsets.UTF_16LE;
            }
            if (mark == 0xfeff || (four && bytes[0] == 0 && bytes[1] != 0 && bytes[2] == 0)) {
                return StandardCharsets.UTF_16BE;
            }
        }
        return UTF_8;
    }

    private static boolean isUtf8(byte[] bytes) {
        try {
            UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
            return true;
        } catch (CharacterCodingException e) {
            return false;
        }
    }
}
