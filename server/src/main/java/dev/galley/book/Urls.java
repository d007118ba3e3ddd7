package dev.galley.book;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.galley.source.TrackedReader;
import dev.galley.support.FileNames;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Gives files their place in the site. A <em>site path</em> is relative to the site's root and is not
 * percent-encoded: {@code a b/c.html}. It depends on the file and not on the contents, so chapters can be reordered
 * without rendering any again.
 *
 * @param home the chapter shown at {@code index.html}
 * @param displaced each {@code index.md} that the contents omit while they list the README beside it
 * @param readmeIsIndex false if the book turns off mdBook's index preprocessor
 * @param exclusions the files that have no place
 */
public record Urls(Path src, Path home, Set<Path> displaced, boolean readmeIsIndex, Exclusions exclusions) {
    public static final String HOME = "index.html";

    /** Stands for each {@code ..} in the path of a file outside {@code src}. */
    private static final String UP = "_up/";

    private static final String UNRESERVED = "-._~/!$()*+,=@";

    /** With nothing excluded. */
    public Urls(Path src, Path home, Set<Path> displaced, boolean readmeIsIndex) {
        this(src, home, displaced, readmeIsIndex, new Exclusions(src, src, List.of()));
    }

    /** {@code a/b.md} is {@code a/b.html}. {@code a/README.md} is {@code a/index.html}, unless that is taken. */
    public String page(Path file, TrackedReader reader) {
        String plain = FileNames.withoutExtension(asset(file)) + ".html";
        if (readmeIsIndex
                && isReadme(file)
                && rival(file, exclusions, reader)
                        .filter(index -> !displaced.contains(index))
                        .isEmpty()) {
            String index = plain.substring(0, plain.lastIndexOf('/') + 1) + HOME;
            return index.equals(HOME) && !file.equals(home) ? plain : index;
        }
        return displaced.contains(file) || (plain.equals(HOME) && !file.equals(home)) ? asset(file) + ".html" : plain;
    }

    /** The {@code index.md} beside a README, which has the better claim to {@code index.html}. */
    static Optional<Path> rival(Path readme, Exclusions exclusions, TrackedReader reader) {
        return reader.findMarkdown(FileNames.parent(readme), "index").filter(index -> !exclusions.excludes(index));
    }

    /** The site path of a file that is copied as it is. */
    public String asset(Path file) {
        String path = FileNames.relative(src, file);
        int ups = 0;
        while (path.startsWith("../", ups * 3)) {
            ups++;
        }
        return FileNames.nfc(UP.repeat(ups) + path.substring(ups * 3));
    }

    /** The one of {@code files} that stands for {@code folder}. */
    static Optional<Path> indexOf(Path folder, List<Path> files) {
        return files.stream()
                .filter(file -> folder.equals(file.getParent()) && isIndex(file))
                .max(Comparator.comparing(FileNames::name));
    }

    private static boolean isIndex(Path file) {
        return isReadme(file)
                || FileNames.withoutExtension(FileNames.name(file)).equals("index");
    }

    static boolean isReadme(Path file) {
        return FileNames.withoutExtension(FileNames.name(file)).equalsIgnoreCase("readme");
    }

    /** The way from the page at {@code path} to the site's root: {@code ./} or {@code ../../}. */
    public static String root(String path) {
        int depth = (int) path.chars().filter(c -> c == '/').count();
        return depth == 0 ? "./" : "../".repeat(depth);
    }

    /** The encoded link from the page at site path {@code from} to site path {@code to}. */
    public static String href(String from, String to) {
        int shared = 0;
        for (int i = 0; i < from.length() && i < to.length() && from.charAt(i) == to.charAt(i); i++) {
            if (from.charAt(i) == '/') {
                shared = i + 1;
            }
        }
        String up = from.indexOf('/', shared) < 0 ? "" : root(from.substring(shared));
        return up + encode(to.substring(shared));
    }

    /** Percent-encodes a path, keeping its slashes. */
    public static String encode(String path) {
        StringBuilder out = new StringBuilder(path.length());
        for (byte b : path.getBytes(UTF_8)) {
            if (b > 0 && (Character.isLetterOrDigit(b) || UNRESERVED.indexOf(b) >= 0)) {
                out.append((char) b);
            } else {
                out.append('%').append(HexFormat.of().withUpperCase().toHexDigits(b));
            }
        }
        return out.toString();
    }

    /** Undoes percent-encoding. A {@code %} that starts no escape stays as it is. */
    public static String decode(String text) {
        if (text.indexOf('%') < 0) {
            return text;
        }
        byte[] bytes = text.getBytes(UTF_8);
        ByteArrayOutputStream out = new ByteArrayOutputStream(bytes.length);
        int i = 0;
        while (i < bytes.length) {
            boolean escape = bytes[i] == '%'
                    && i + 2 < bytes.length
                    && HexFormat.isHexDigit(bytes[i + 1])
                    && HexFormat.isHexDigit(bytes[i + 2]);
            out.write(
                    escape
                            ? HexFormat.fromHexDigit(bytes[i + 1]) << 4 | HexFormat.fromHexDigit(bytes[i + 2])
                            : bytes[i]);
            i += escape ? 3 : 1;
        }
        return out.toString(UTF_8);
    }
}
