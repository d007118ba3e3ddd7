package dev.galley.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import okhttp3.Headers;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;

/** An HTTP response, read whole. */
public record HttpReply(int status, Headers headers, okio.ByteString body) {
    public String text() {
        return body.utf8();
    }

    public Document html() {
        return Jsoup.parse(text());
    }

    /** The text of the chapter. */
    public String main() {
        return html().select("main").text();
    }

    /** The body as an export would hold it. */
    public byte[] withoutLiveClient() {
        return String.valueOf(headers.get("Content-Type")).startsWith("text/html")
                ? text().replaceAll(
                                "<link[^<>]* data-galley-live [^<>]*>|<script data-galley-live [^<>]*></script>", "")
                        .getBytes(UTF_8)
                : body.toByteArray();
    }
}
