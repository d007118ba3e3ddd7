package dev.galley.serve;

import dev.galley.book.Urls;
import dev.galley.site.Edit;
import dev.galley.site.Finding;
import dev.galley.site.Sidebar;
import dev.galley.source.Fingerprint;
import dev.galley.source.Json;
import dev.galley.source.Once;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What the socket carries. {@code web/src/live/messages.ts} is the other end. */
final class Messages {
    private Messages() {}

    /** A message that replaces the last one of its type, and is not sent to a tab that has its version. */
    record State(String type, String version, Supplier<Message> message) {}

    static State page(String html) {
        return content("page", Fingerprint.of(html), html);
    }

    static State contents(Sidebar sidebar) {
        return content("contents", sidebar.version(), sidebar.html());
    }

    static State problems(List<Finding> findings) {
        return state(
                "problems", "problems", findings.stream().map(Messages::finding).toList());
    }

    /** The fields are given as name, value, name, value. */
    static State state(String type, @Nullable Object... fields) {
        Map<String, Object> message = Json.object("type", type);
        message.putAll(Json.object(fields));
        String json = Json.write(message);
        return new State(type, Fingerprint.of(json), new Once<>(() -> new Message(json)));
    }

    static Map<String, Object> finding(Finding finding) {
        Map<String, Object> fields = finding.problem().toJson();
        String page = finding.page();
        fields.putAll(Json.object("page", page == null ? null : Urls.encode(page)));
        return fields;
    }

    static String assets(Set<String> paths) {
        return Json.write(Json.object(
                "type", "assets", "urls", paths.stream().map(Urls::encode).toList()));
    }

    static String edited(Edit edit) {
        return Json.write(Json.object("type", "edited", "page", Urls.encode(edit.page()), "block", edit.block()));
    }

    private static State content(String type, String version, String html) {
        return new State(
                type,
                version,
                new Once<>(() -> new Message(Json.write(Json.object("type", type, "version", version, "html", html)))));
    }
}
