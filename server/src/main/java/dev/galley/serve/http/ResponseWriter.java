package dev.galley.serve.http;

import io.javalin.http.Context;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import org.eclipse.jetty.http.QuotedQualityCSV;

/** Sends content as the request asks for it: whole, in part, compressed, only its headers, or not again. */
public record ResponseWriter(Context request, String type, ResponseBody content) {
    /** Less than this fits in one packet anyway. */
    private static final int SMALLEST_TO_COMPRESS = 1024;

    /** With status 200, or the 206 or 304 that stands for it. */
    public void send() throws IOException, HttpResponseException {
        String version = content.version();
        String plainTag = '"' + version + '"';
        String range = header("Range");
        boolean wantsPart = !range.isEmpty()
                && !isHead()
                && (header("If-Range").isEmpty() || header("If-Range").equals(plainTag));
        boolean gzip = negotiateGzip() && !wantsPart;
        String tag = gzip ? '"' + version + "-gzip\"" : plainTag;
        request.header("ETag", tag).header("Accept-Ranges", "bytes");
        if (isHeld(tag)) {
            request.status(304).res().setContentType(null);
            // Ended in the usual way it would say that the length is 0, which a cache may believe.
            request.res().flushBuffer();
            return;
        }
        Optional<ByteRange> part = wantsPart ? ByteRange.parse(range, content.length()) : Optional.empty();
        if (part.isPresent()) {
            ByteRange bytes = part.get();
            request.status(206)
                    .header("Content-Range", "bytes " + bytes.first() + "-" + bytes.last() + "/" + content.length());
            write(bytes.first(), bytes.count(), false);
        } else {
            write(0, content.length(), gzip);
        }
    }

    /** With a status to which conditions and ranges do not apply. */
    public void sendAs(int status) throws IOException {
        request.status(status);
        write(0, content.length(), negotiateGzip());
    }

    private void write(long from, long count, boolean gzip) throws IOException {
        HttpServletResponse response = request.res();
        response.setContentType(type);
        if (gzip) {
            response.setHeader("Content-Encoding", "gzip");
        } else {
            response.setContentLengthLong(count);
        }
        if (isHead()) {
            response.flushBuffer();
        } else if (gzip) {
            new QuickGzip(response.getOutputStream()).writeAll(content);
        } else {
            content.write(from, count, response.getOutputStream());
        }
    }

    private boolean negotiateGzip() {
        if (!ContentTypes.isCompressible(type) || content.length() < SMALLEST_TO_COMPRESS) {
            return false;
        }
        request.header("Vary", "Accept-Encoding");
        QuotedQualityCSV accepted = new QuotedQualityCSV();
        accepted.addValue(header("Accept-Encoding"));
        List<String> encodings = accepted.getValues();
        return encodings.stream().anyMatch("gzip"::equalsIgnoreCase);
    }

    /** A proxy that compresses for itself marks the tag as weak. */
    private boolean isHeld(String tag) {
        return Arrays.stream(header("If-None-Match").split(","))
                .map(String::strip)
                .anyMatch(held -> held.equals(tag) || held.equals("W/" + tag) || held.equals("*"));
    }

    private boolean isHead() {
        return request.req().getMethod().equals("HEAD");
    }

    private String header(String name) {
        return Objects.requireNonNullElse(request.header(name), "");
    }

    /** Most readers are close by, so time counts for more than the last few bytes. */
    private static final class QuickGzip extends GZIPOutputStream {
        QuickGzip(OutputStream out) throws IOException {
            super(out, 16 << 10);
            def.setLevel(Deflater.BEST_SPEED);
        }

        /** Unlike closing, a failure leaves the stream unfinished, so that half of it cannot pass for all. */
        void writeAll(ResponseBody content) throws IOException {
            try {
                content.write(0, content.length(), this);
                finish();
            } finally {
                def.end();
            }
        }
    }
}
