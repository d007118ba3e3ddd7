package dev.galley.export.pdf;

import static java.util.Objects.requireNonNull;

import dev.galley.support.Json;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * Speaks the Chrome DevTools Protocol to one tab. One thread uses this class, and answers the browser's requests while
 * it waits for the result of a call. Every wait ends at one deadline.
 */
final class DevToolsClient implements AutoCloseable {
    /** Stands for the end of the connection in the queue of messages. */
    private static final String CLOSED = "";

    private final BlockingQueue<String> received = new LinkedBlockingQueue<>();
    private final SiteResponder responder;
    private final long deadlineNanos;
    private @Nullable WebSocket socket;
    private @Nullable Object session;
    private long lastId;

    DevToolsClient(SiteResponder responder, Duration timeout) {
        this.responder = responder;
        this.deadlineNanos = System.nanoTime() + timeout.toNanos();
    }

    /** Opens a tab, to which all later calls go. */
    void openTab(Future<URI> endpoint) throws IOException, InterruptedException, TimeoutException {
        HttpClient http =
                HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build();
        socket = await(http.newWebSocketBuilder().buildAsync(await(endpoint), new Receiver()));
        Object tab = call("Target.createTarget", Map.of("url", "about:blank")).get("targetId");
        session = call("Target.attachToTarget", Map.of("targetId", String.valueOf(tab), "flatten", true))
                .get("sessionId");
        call("Inspector.enable", Map.of());
        call("Page.enable", Map.of());
        call("Fetch.enable", responder.interception());
    }

    Map<?, ?> call(String method, Map<String, ?> parameters)
            throws IOException, InterruptedException, TimeoutException {
        Long id = send(method, parameters);
        while (true) {
            Map<?, ?> message = nextMessage();
            if (!id.equals(message.get("id"))) {
                handleEvent(message);
            } else if (message.get("error") instanceof Map<?, ?> error) {
                throw new IOException("the browser says: " + error.get("message"));
            } else {
                return objectAt(message, "result");
            }
        }
    }

    /** Evaluates an expression in the page, and returns its value once any promise has settled. */
    Map<?, ?> evaluate(String expression) throws IOException, InterruptedException, TimeoutException {
        Map<?, ?> reply =
                call("Runtime.evaluate", Map.of("expression", expression, "awaitPromise", true, "returnByValue", true));
        if (reply.containsKey("exceptionDetails")) {
            throw new IOException(
                    "a script failed: " + objectAt(reply, "result").get("description"));
        }
        return objectAt(objectAt(reply, "result"), "value");
    }

    private void handleEvent(Map<?, ?> message) throws IOException, InterruptedException, TimeoutException {
        switch (String.valueOf(message.get("method"))) {
            case "Fetch.requestPaused" -> {
                Map<?, ?> paused = objectAt(message, "params");
                send(
                        "Fetch.fulfillRequest",
                        responder.respond(
                                String.valueOf(paused.get("requestId")),
                                String.valueOf(objectAt(paused, "request").get("url")),
                                String.valueOf(paused.get("resourceType"))));
            }
            case "Page.javascriptDialogOpening" -> send("Page.handleJavaScriptDialog", Map.of("accept", false));
            case "Inspector.targetCrashed" -> throw new IOException("the browser crashed, perhaps for lack of memory");
            default -> {}
        }
    }

    private long send(String method, Map<String, ?> parameters)
            throws IOException, InterruptedException, TimeoutException {
        Map<String, Object> message = new HashMap<>(Map.of("id", ++lastId, "method", method, "params", parameters));
        if (session != null) {
            message.put("sessionId", session);
        }
        await(requireNonNull(socket).sendText(Json.write(message), true));
        return lastId;
    }

    private Map<?, ?> nextMessage() throws IOException, InterruptedException, TimeoutException {
        long left = deadlineNanos - System.nanoTime();
        String text = left > 0 ? received.poll(left, TimeUnit.NANOSECONDS) : null;
        if (text == null) {
            throw new TimeoutException();
        }
        if (!text.equals(CLOSED) && Json.read(text) instanceof Map<?, ?> message) {
            return message;
        }
        throw new IOException("the browser ended before it had finished");
    }

    private <T> T await(Future<T> future) throws IOException, InterruptedException, TimeoutException {
        try {
            return future.get(deadlineNanos - System.nanoTime(), TimeUnit.NANOSECONDS);
        } catch (ExecutionException e) {
            throw e.getCause() instanceof IOException cause ? cause : new IOException(e);
        }
    }

    private static Map<?, ?> objectAt(Map<?, ?> json, String key) {
        return json.get(key) instanceof Map<?, ?> inner ? inner : Map.of();
    }

    @Override
    public void close() {
        if (socket != null) {
            socket.abort();
        }
    }

    private final class Receiver implements WebSocket.Listener {
        private final StringBuilder message = new StringBuilder();

        @Override
        public @Nullable CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
            message.append(part);
            if (last) {
                received.add(message.toString());
                message.setLength(0);
            }
            from.request(1);
            return null;
        }

        @Override
        public @Nullable CompletionStage<?> onClose(WebSocket from, int status, String reason) {
            received.add(CLOSED);
            return null;
        }

        @Override
        public void onError(WebSocket from, Throwable error) {
            received.add(CLOSED);
        }
    }
}
