package dev.galley.export.pdf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;

import dev.galley.book.Urls;
import java.io.IOException;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A PDF as Chromium writes it, with one plain table of its objects' offsets. This class finds the places of anchors, and
 * changes objects by appending an incremental update (ISO 32000, 7.5.6). It cannot read PDFs in general.
 */
final class PdfFile {
    private static final Pattern TABLE_OFFSET = Pattern.compile("startxref\\s+(\\d+)");
    private static final Pattern TABLE_HEAD = Pattern.compile("xref\\s+0 (\\d+)\\s+");
    private static final int TABLE_ENTRY_LENGTH = 20;
    private static final Pattern DESTINATION = Pattern.compile("/([^\\s\\[]++)\\s*+(\\[(\\d+) 0 R[^]]*+])");
    private static final Pattern REFERENCE = Pattern.compile("(\\d+) 0 R");
    private static final Pattern KIDS = Pattern.compile("/Kids\\s*\\[([^]]*)]");

    /** One character for each byte. */
    private final String bytes;

    private final int tableOffset;
    private final int firstEntryOffset;
    private final int catalog;
    private final int info;
    private final SortedMap<Integer, String> changed = new TreeMap<>();
    private int objectCount;

    /**
     * The place of an anchor.
     *
     * @param page one-based
     * @param array the destination in PDF's syntax
     */
    record Destination(int page, String array) {}

    PdfFile(byte[] pdf) throws IOException {
        bytes = new String(pdf, ISO_8859_1);
        tableOffset = Integer.parseInt(
                find(TABLE_OFFSET, bytes, bytes.lastIndexOf("startxref")).group(1));
        Matcher head = find(TABLE_HEAD, bytes, tableOffset);
        objectCount = Integer.parseInt(head.group(1));
        firstEntryOffset = head.end();
        String trailer = bytes.substring(firstEntryOffset + objectCount * TABLE_ENTRY_LENGTH);
        catalog = referenceAt("Root", trailer);
        info = referenceAt("Info", trailer);
    }

    /** The place of each element that a link leads to, by the element's id. */
    Map<String, Destination> destinations() throws IOException {
        Map<String, Destination> found = new HashMap<>();
        if (object(catalog).contains("/Dests")) {
            Map<Integer, Integer> pages = new HashMap<>();
            numberPages(referenceAt("Pages", object(catalog)), pages);
            for (Matcher entry = DESTINATION.matcher(object(referenceAt("Dests", object(catalog)))); entry.find(); ) {
                // A name escapes a byte with "#", and what it names is the fragment of a URL.
                String id = Urls.decode(Urls.decode(entry.group(1).replace('#', '%')));
                found.put(id, new Destination(pages.getOrDefault(Integer.valueOf(entry.group(3)), 0), entry.group(2)));
            }
        }
        return found;
    }

    private void numberPages(int node, Map<Integer, Integer> pages) {
        Matcher kids = KIDS.matcher(object(node));
        if (kids.find()) {
            REFERENCE
                    .matcher(kids.group(1))
                    .results()
                    .forEach(kid -> numberPages(Integer.parseInt(kid.group(1)), pages));
        } else {
            pages.put(node, pages.size() + 1);
        }
    }

    /** Returns the number for a further object, whose dictionary {@link #put} must then give. */
    int reserveObject() {
        return objectCount++;
    }

    void put(int object, String entries) {
        changed.put(object, "<<" + entries + ">>");
    }

    void addToCatalog(String entries) {
        String dictionary = object(catalog);
        put(catalog, dictionary.substring(dictionary.indexOf("<<") + 2, dictionary.lastIndexOf(">>")) + "\n" + entries);
    }

    void setInfo(String entries) {
        put(info, entries);
    }

    /** A text string in PDF's syntax. */
    static String text(String text) {
        return "<" + HexFormat.of().formatHex(text.getBytes(UTF_16)) + ">";
    }

    byte[] toBytes() {
        StringBuilder file = new StringBuilder(bytes).append('\n');
        StringBuilder table = new StringBuilder("xref\n0 1\n0000000000 65535 f \n");
        changed.forEach((object, dictionary) -> {
            table.append(String.format(Locale.ROOT, "%d 1\n%010d 00000 n \n", object, file.length()));
            file.append(object + " 0 obj\n" + dictionary + "\nendobj\n");
        });
        table.append("trailer\n<</Size " + objectCount + " /Root " + catalog + " 0 R /Info " + info + " 0 R /Prev "
                + tableOffset + ">>\nstartxref\n" + file.length() + "\n%%EOF\n");
        return file.append(table).toString().getBytes(ISO_8859_1);
    }

    private String object(int number) {
        int entry = firstEntryOffset + number * TABLE_ENTRY_LENGTH;
        int start = Integer.parseInt(bytes, entry, entry + 10, 10);
        return bytes.substring(start, bytes.indexOf("\nendobj", start));
    }

    private static int referenceAt(String key, String dictionary) throws IOException {
        return Integer.parseInt(find(Pattern.compile("/" + key + " " + REFERENCE), dictionary, 0)
                .group(1));
    }

    private static Matcher find(Pattern pattern, String text, int from) throws IOException {
        Matcher matcher = pattern.matcher(text);
        if (from < 0 || from > text.length() || !matcher.find(from)) {
            throw new IOException("this browser writes PDFs in a form that Galley cannot add bookmarks to");
        }
        return matcher;
    }
}
