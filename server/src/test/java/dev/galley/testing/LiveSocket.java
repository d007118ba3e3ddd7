package dev.galley.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import okhttp3.Request;
import okhttp3.Response;
import okhttp3.WebSocket;
import okhttp3.WebSocketListener;
import org.jsoup.Jsoup;

/** A WebSocket client that stands in for a browser tab. */
public final class LiveSocket implements AutoCloseable {
    private final List<JsonNode> received = new CopyOnWriteArrayList<>();
    private final Map<String, Integer> taken = new HashMap<>();
    private final CompletableFuture<Integer> handshake = new CompletableFuture<>();
    private final WebSocket socket;

    LiveSocket(Request request) {
        socket = RunningPreview.HTTP.newWebSocket(request, new WebSocketListener() {
            @Override
            public void onOpen(WebSocket opened, Response response) {
                handshake.complete(response.code());
            }

            @Override
            public void onMessage(WebSocket from, String text) {
                received.add(TestBook.io(() -> RunningPreview.JSON.readTree(text)));
            }

            @Override
            public void onFailure(WebSocket failed, Throwable failure, Response response) {
                handshake.complete(response == null ? -1 : response.code());
            }
        });
    }

    /** The status of the answer to the upgrade: 101 if the socket opened. */
    public int handshake() {
        return handshake.orTimeout(Await.LIMIT.toSeconds(), TimeUnit.SECONDS).join();
    }

    /** Waits for the first message of this type that has not been returned yet. */
    public JsonNode next(String type) {
        int count = taken.merge(type, 1, Integer::sum);
        // An assertion on the list would format every message, each time that it is repeated.
        Await.until(() -> assertThat(all(type).size()).as("%s messages", type).isGreaterThanOrEqualTo(count));
        return all(type).get(count - 1);
    }

    /** The text of the chapter in the next page that is pushed. */
    public String nextMain() {
        return Jsoup.parse(next("page").get("html").asText()).select("main").text();
    }

    /** Every message of this type so far. */
    public List<JsonNode> all(String type) {
        return received.stream()
                .filter(message -> message.get("type").asText().equals(type))
                .toList();
    }

    @Override
    public void close() {
        socket.cancel();
    }
}
