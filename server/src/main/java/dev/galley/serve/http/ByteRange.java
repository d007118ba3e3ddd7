package dev.galley.serve.http;

import java.math.BigInteger;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The bytes from {@code first} to {@code last}, both included. */
record ByteRange(long first, long last) {
    private static final Pattern SINGLE_RANGE = Pattern.compile("(?i)bytes=\\s*(?:(\\d+)-(\\d*)|-(\\d+))");

    /**
     * Parses a {@code Range} header for a body of {@code length} bytes. An empty result means the whole body, which
     * HTTP allows as the answer to a header that is malformed or has several ranges.
     *
     * @throws HttpResponseException if the range starts beyond the end of the body
     */
    static Optional<ByteRange> parse(String header, long length) throws HttpResponseException {
        Matcher range = SINGLE_RANGE.matcher(header);
        if (!range.matches()) {
            return Optional.empty();
        }
        boolean suffix = range.group(3) != null;
        long first = suffix ? Math.max(0, length - number(range.group(3))) : number(range.group(1));
        long last = suffix || range.group(2).isEmpty() ? Long.MAX_VALUE : number(range.group(2));
        if (last < first) {
            return Optional.empty();
        }
        if (first >= length) {
            throw new HttpResponseException(
                    416, "The file does not reach that far.", Map.of("Content-Range", "bytes */" + length));
        }
        return Optional.of(new ByteRange(first, Math.min(last, length - 1)));
    }

    private static long number(String digits) {
        return new BigInteger(digits).min(BigInteger.valueOf(Long.MAX_VALUE)).longValue();
    }

    long count() {
        return last - first + 1;
    }
}
