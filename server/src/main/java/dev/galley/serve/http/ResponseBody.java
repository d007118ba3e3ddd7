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

/** The bytes of a response, any range of which can be written. */
public sealed interface ResponseBody extends Closeable {
    long length();

    /** A token that changes when the bytes do, and that is valid inside an ETag. */
    String version() throws IOException;

    void write(long from, long count, OutputStream out) throws IOException;

    private static String checksum(ResponseBody body) throws IOException {
        CRC32C sum = new CRC32C();
        body.write(0, body.length(), new CheckedOutputStream(OutputStream.nullOutputStream(), sum));
        return Long.toHexString(body.length()) + "-" + Long.toHexString(sum.getValue());
    }

    /** Content that Galley has generated. */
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

    /** A file of any size. The open channel keeps reading the same file even if an editor replaces it meanwhile. */
    record OnDisk(FileChannel channel, long length, BasicFileAttributes attributes) implements ResponseBody {
        private static final int BUFFER_BYTES = 32 << 10;

        /**
         * A file up to this size is versioned by a checksum, since two quick saves can leave the same size and time.
         */
        private static final long MAX_CHECKSUM_BYTES = 1 << 20;

        public static OnDisk open(Path real) throws IOException {
            // Links are not followed: if the file has become a link since the site was rendered, it may lead outside
            // the readable folders.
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
            return length <= MAX_CHECKSUM_BYTES
                    ? checksum(this)
                    : "%x-%x-%x"
                            .formatted(
                                    length,
                                    attributes.lastModifiedTime().to(TimeUnit.MICROSECONDS),
                                    Objects.hashCode(attributes.fileKey()));
        }

        @Override
        public void write(long from, long count, OutputStream out) throws IOException {
            ByteBuffer buffer = ByteBuffer.allocate((int) Math.min(BUFFER_BYTES, count));
            long done = 0;
            while (done < count) {
                buffer.clear().limit((int) Math.min(buffer.capacity(), count - done));
                int read = channel.read(buffer, from + done);
                if (read < 0) {
                    throw new FileTruncatedException();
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

    /** The file became shorter while it was being sent, which happens when an editor saves it in place. */
    final class FileTruncatedException extends EOFException {
        private static final long serialVersionUID = 1L;
    }
}
