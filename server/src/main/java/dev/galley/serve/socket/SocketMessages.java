package dev.galley.serve.socket;

import dev.galley.book.Urls;
import dev.galley.check.Finding;
import dev.galley.diff.EditLocation;
import dev.galley.site.theme.Sidebar;
import dev.galley.support.Fingerprint;
import dev.galley.support.Json;
import dev.galley.support.Lazy;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What the socket carries. {@code web/src/live/messages.ts} is the other end. */
public final class SocketMessages {
    private SocketMessages() {}

    /** A message that replaces the last one of its type, and is not sent to a tab that has its version. */
    public record State(String type, String version, Supplier<EncodedMessage> message) {}

    static State page(String html) {
        return content("page", Fingerprint.of(html), html);
    }

    static State contents(Sidebar sidebar) {
        return content("contents", sidebar.version(), sidebar.html());
    }

    public static State problems(List<Finding> findings) {
        return state(
                "problems",
                "problems",
                findings.stream().map(SocketMessages::finding).toList());
    }

    /** The fields are given as name, value, name, value. */
    public static State state(String type, @Nullable Object... fields) {
        Map<String, Object> message = Json.object("type", type);
        message.putAll(Json.object(fields));
        String json = Json.write(message);
        return new State(type, Fingerprint.of(json), new Lazy<>(() -> new EncodedMessage(json)));
    }

    public static Map<String, Object> finding(Finding finding) {
        Map<String, Object> fields = finding.problem().toJson();
        String page = finding.page();
        fields.putAll(Json.object("page", page == null ? null : Urls.encode(page)));
        return fields;
    }

    public static String assets(Set<String> paths) {
        return Json.write(Json.object(
                "type", "assets", "urls", paths.stream().map(Urls::encode).toList()));
    }

    public static String edited(EditLocation edit) {
        return Json.write(Json.object("type", "edited", "page", Urls.encode(edit.page()), "block", edit.block()));
    }

    private static State content(String type, String version, String html) {
        return new State(
                type,
                version,
                new Lazy<>(() ->
                        new EncodedMessage(Json.write(Json.object("type", type, "version", version, "html", html)))));
    }
}
