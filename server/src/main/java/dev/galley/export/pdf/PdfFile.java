package dev.galley.export.pdf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;

import dev.galley.book.Urls;
import java.io.IOException;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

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
        if (entries(catalog).contains("/Dests")) {
            Map<Integer, Integer> pageNumbers = new HashMap<>();
            pages().forEach(page -> pageNumbers.put(page, pageNumbers.size() + 1));
            for (Matcher entry = DESTINATION.matcher(entries(referenceAt("Dests", entries(catalog)))); entry.find(); ) {
                int page = pageNumbers.getOrDefault(Integer.valueOf(entry.group(3)), 0);
                found.put(idOf(entry.group(1)), new Destination(page, entry.group(2)));
            }
        }
        return found;
    }

    /** The element's id in the name of a destination. A name escapes a byte with "#", and holds a URL's fragment. */
    static String idOf(String name) {
        return Urls.decode(Urls.decode(name.replace('#', '%')));
    }

    /** The objects of the pages, in order. */
    List<Integer> pages() throws IOException {
        return pagesBelow(referenceAt("Pages", entries(catalog))).toList();
    }

    private Stream<Integer> pagesBelow(int node) {
        List<Integer> kids = referencesAt("Kids", node);
        return kids.isEmpty() ? Stream.of(node) : kids.stream().flatMap(this::pagesBelow);
    }

    /** The objects in the array under {@code key}, which may be missing. */
    List<Integer> referencesAt(String key, int object) {
        Matcher array = Pattern.compile("/" + key + "\\s*\\[([^]]*)]").matcher(entries(object));
        return REFERENCE
                .matcher(array.find() ? array.group(1) : "")
                .results()
                .map(reference -> Integer.valueOf(reference.group(1)))
                .toList();
    }

    /** Adds a stream of ASCII text, and returns its object. */
    int addStream(String content) {
        int object = reserveObject();
        changed.put(object, "<</Length " + content.length() + ">> stream\n" + content + "\nendstream");
        return object;
    }

    /** Returns the number for a further object, whose dictionary {@link #put} must then give. */
    int reserveObject() {
        return objectCount++;
    }

    void put(int object, String entries) {
        changed.put(object, "<<" + entries + ">>");
    }

    void addToCatalog(String entries) {
        put(catalog, entries(catalog) + "\n" + entries);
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

    /** What is between the brackets of a dictionary that Chromium wrote. */
    String entries(int object) {
        int entry = firstEntryOffset + object * TABLE_ENTRY_LENGTH;
        int start = Integer.parseInt(bytes, entry, entry + 10, 10);
        return bytes.substring(
                bytes.indexOf("<<", start) + 2, bytes.lastIndexOf(">>", bytes.indexOf("\nendobj", start)));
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
