package dev.galley.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.galley.cli.InProcessCli;
import java.io.StringWriter;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import okhttp3.OkHttpClient;
import okhttp3.Request;
import okhttp3.Response;
import org.jsoup.nodes.Element;

/** A running {@code galley serve}, and a client for it. */
public final class RunningPreview implements AutoCloseable {
    static final ObjectMapper JSON = new ObjectMapper();
    static final OkHttpClient HTTP = new OkHttpClient.Builder()
            .proxy(java.net.Proxy.NO_PROXY)
            .followRedirects(false)
            .readTimeout(Await.LIMIT)
            .build();

    private final StringWriter terminal = new StringWriter();
    private final Thread thread;
    private final String url;
    private final List<LiveSocket> sockets = new ArrayList<>();

    RunningPreview(Path folder, Map<String, String> environment, List<String> args) {
        thread = new Thread(() -> InProcessCli.run(folder, environment, terminal, terminal, args), "galley-under-test");
        thread.start();
        Matcher address = Pattern.compile("(http://\\S+/)\\s").matcher("");
        Await.until(() -> assertThat(address.reset(terminal()).find() || !thread.isAlive())
                .isTrue());
        assertThat(thread.isAlive()).as(terminal()).isTrue();
        url = address.group(1);
    }

    /** {@code path} is relative to the site's root, and encoded. */
    public String url(String path) {
        return url + path;
    }

    public int port() {
        return URI.create(url).getPort();
    }

    /** Everything printed so far, on both streams. */
    public String terminal() {
        return terminal.toString();
    }

    /** Headers are given as name, value, name, value. */
    public HttpReply get(String path, String... headers) {
        return request("GET", path, headers);
    }

    public HttpReply request(String method, String path, String... headers) {
        okhttp3.RequestBody body = method.equals("POST") ? okhttp3.RequestBody.create(new byte[0]) : null;
        Request request = new Request.Builder()
                .url(url(path))
                .headers(okhttp3.Headers.of(headers))
                .method(method, body)
                .build();
        return TestBook.io(() -> {
            try (Response response = HTTP.newCall(request).execute()) {
                return new HttpReply(
                        response.code(), response.headers(), response.body().byteString());
            }
        });
    }

    public JsonNode status() {
        return TestBook.io(() -> JSON.readTree(get("__galley/status").text()));
    }

    public long renders() {
        return status().get("renders").asLong();
    }

    /** Waits until the server has nothing left to do. It cannot know of a save whose event has yet to arrive. */
    public RunningPreview settle() {
        Await.until(() ->
                assertThat(status().get("idle").asBoolean()).as(terminal()).isTrue());
        return this;
    }

    /** Waits until the chapter at {@code path} holds {@code text}, and then until the server is idle. */
    public RunningPreview awaitText(String path, String text) {
        Await.until(() -> assertThat(get(path).main()).contains(text));
        return settle();
    }

    /** Loads the page and opens its socket as the live client does, and waits until the server has greeted it. */
    public LiveSocket open(String path) {
        Element client = get(path).html().selectFirst("script[data-galley-live]");
        LiveSocket socket = connect("?page=" + URLEncoder.encode(client.attr("data-page"), UTF_8) + "&version="
                + client.attr("data-version") + "&contents=" + client.attr("data-contents"));
        socket.next("problems");
        return socket;
    }

    /** Headers are given as name, value, name, value. */
    public LiveSocket connect(String query, String... headers) {
        return connectAt("", query, headers);
    }

    /** As {@link #connect}, for the book that is served below {@code root}. */
    public LiveSocket connectAt(String root, String query, String... headers) {
        LiveSocket socket = new LiveSocket(new Request.Builder()
                .url(url(root + "__galley/live" + query))
                .headers(okhttp3.Headers.of(headers))
                .build());
        sockets.add(socket);
        return socket;
    }

    /** Stops the server, and asserts that it has reported no internal fault. */
    @Override
    public void close() {
        sockets.forEach(LiveSocket::close);
        thread.interrupt();
        Await.until(() -> assertThat(thread.isAlive()).isFalse());
        assertThat(terminal()).doesNotContain("galley: error:");
    }
}
