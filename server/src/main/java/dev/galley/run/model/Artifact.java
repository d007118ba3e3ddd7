package dev.galley.run.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.galley.support.FileNames;
import dev.galley.support.Fingerprint;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Set;

/** An image or a piece of HTML that a block wrote to the folder named in {@code GALLEY_OUT}. */
public final class Artifact {
    private static final Set<String> IMAGE_EXTENSIONS =
            Set.of("svg", "png", "jpg", "jpeg", "gif", "webp", "avif", "bmp");
    private static final Set<String> HTML_EXTENSIONS = Set.of("html", "htm");

    private final String name;
    private final byte[] bytes;

    public Artifact(String name, byte[] bytes) {
        this.name = name;
        this.bytes = bytes;
    }

    public static boolean isSupported(String name) {
        String extension = FileNames.extension(name);
        return (IMAGE_EXTENSIONS.contains(extension) || HTML_EXTENSIONS.contains(extension))
                && !FileNames.isHidden(name)
                && name.chars().noneMatch(c -> c == '/' || c == '\\' || c < ' ');
    }

    /** The file name, without folders. Two blocks may use the same name. */
    public String name() {
        return name;
    }

    public byte[] bytes() {
        return bytes.clone();
    }

    /** Whether the artifact is HTML. Every other artifact is an image. */
    public boolean isHtml() {
        return HTML_EXTENSIONS.contains(FileNames.extension(name));
    }

    public String text() {
        return UTF_8.decode(ByteBuffer.wrap(bytes)).toString();
    }

    /** Sixteen hexadecimal digits that change with the content. */
    public String fingerprint() {
        return Fingerprint.of(bytes);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Artifact that && name.equals(that.name) && Arrays.equals(bytes, that.bytes);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }
}
