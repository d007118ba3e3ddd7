package dev.galley.serve.http;

import dev.galley.support.FileNames;
import java.util.Objects;
import org.eclipse.jetty.http.MimeTypes;

/** Chooses a file's content type by its extension. */
public final class ContentTypes {
    public static final String TEXT = "text/plain; charset=utf-8";

    private ContentTypes() {}

    /**
     * Uses Jetty's table, with additions for files that books often hold. Source code is served as plain text, so that
     * a browser shows it instead of downloading it.
     */
    public static String of(String path) {
        String extension = FileNames.extension(path);
        String type = switch (extension) {
            case "webm" -> "video/webm";
            case "ogv" -> "video/ogg";
            case "m4v" -> "video/mp4";
            case "m4a" -> "audio/mp4";
            case "ogg", "oga", "opus" -> "audio/ogg";
            case "flac", "aac" -> "audio/" + extension;
            case "jxl" -> "image/jxl";
            case "vtt" -> "text/vtt";
            case "md", "markdown" -> "text/markdown";
            case "map", "ipynb" -> "application/json";
            case "webmanifest" -> "application/manifest+json";
            case "rss", "atom" -> "application/" + extension + "+xml";
            case "epub" -> "application/epub+zip";
            case "c", "cpp", "go", "h", "jsp", "kt", "log", "nim", "py", "rb", "rs", "toml", "yaml", "yml" ->
                "text/plain";
            default ->
                Objects.requireNonNullElse(
                        MimeTypes.DEFAULTS.getMimeForExtension(extension), "application/octet-stream");
        };
        return type.startsWith("text/") ? type + "; charset=utf-8" : type;
    }

    /** False for formats that are compressed already, and for unknown formats. */
    static boolean isCompressible(String type) {
        return type.startsWith("text/")
                || type.endsWith("json")
                || type.endsWith("xml")
                || type.equals("application/wasm")
                || type.equals("font/ttf")
                || type.equals("font/otf");
    }
}
