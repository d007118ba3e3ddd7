package dev.galley.serve.http;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;

/** The bytes of an answer, any part of which can be written. */
public sealed interface ResponseBody extends Closeable {
    long length();

    /** Differs when the bytes do. It is fit to stand in an ETag. */
    String version() throws IOException;

    void write(long from, long count, OutputStream out) throws IOException;

    private static String checksum(ResponseBody content) throws IOException {
        CRC32C sum = new CRC32C();
        content.write(0, content.length(), new CheckedOutputStream(OutputStream.nullOutputStream(), sum));
        return Long.toHexString(content.length()) + "-" + Long.toHexString(sum.getValue());
    }

    /** What Galley has made. */
    final class InMemory implements ResponseBody {
        private final byte[] bytes;

        public InMemory(byte[] bytes) {
            this.bytes = bytes;
        }

        @Override
        public long length() {
            return bytes.length;
        }

        @Override
        public String version() throws IOException {
            return checksum(this);
        }

        @Override
        public void write(long from, long count, OutputStream out) throws IOException {
            out.write(bytes, (int) from, (int) count);
        }

        @Override
        public void close() {}
    }

    /** A file of any size. It stays the same file if an editor replaces it meanwhile. */
    record OnDisk(FileChannel channel, long length, BasicFileAttributes attributes) implements ResponseBody {
        private static final int BUFFER = 32 << 10;

        /** A file up to this size is known by its bytes, since two quick saves can leave the same size and time. */
        private static final long READ_FOR_VERSION = 1 << 20;

        public static OnDisk open(Path real) throws IOException {
            // If it has become a link since the site looked, it may lead out of bounds.
            BasicFileAttributes attributes =
                    Files.readAttributes(real, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
            if (!attributes.isRegularFile()) {
                throw new IOException("no longer a file");
            }
            FileChannel channel = FileChannel.open(real, StandardOpenOption.READ, LinkOption.NOFOLLOW_LINKS);
            try {
                return new OnDisk(channel, channel.size(), attributes);
            } catch (IOException e) {
                channel.close();
                throw e;
            }
        }

        @Override
        public String version() throws IOException {
            return length <= READ_FOR_VERSION
                    ? checksum(this)
                    : "%x-%x-%x"
                            .formatted(
                                    length,
                                    attributes.lastModifiedTime().to(TimeUnit.MICROSECONDS),
                                    Objects.hashCode(attributes.fileKey()));
        }

        @Override
        public void write(long from, long count, OutputStream out) throws IOException {
            ByteBuffer buffer = ByteBuffer.allocate((int) Math.min(BUFFER, count));
            long done = 0;
            while (done < count) {
                buffer.clear().limit((int) Math.min(buffer.capacity(), count - done));
                int read = channel.read(buffer, from + done);
                if (read < 0) {
                    throw new Shortened();
                }
                out.write(buffer.array(), buffer.arrayOffset(), read);
                done += read;
            }
        }

        @Override
        public void close() throws IOException {
            channel.close();
        }
    }

    /** The file was cut short while it was being sent, as one is that is saved in place. */
    final class Shortened extends EOFException {
        private static final long serialVersionUID = 1L;
    }
}
