package dev.galley.export.pdf;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;

/**
 * Adds bookmarks to a PDF. Chromium can make bookmarks too, but only from headings, so those would not show how the
 * contents nest chapters and parts.
 */
final class PdfBookmarks {
    /** @param anchor the id of the element that the bookmark leads to */
    record Bookmark(int depth, String title, String anchor) {}

    private record Node(int object, int depth, String entries, List<Node> children) {}

    private PdfBookmarks() {}

    /** A bookmark whose anchor is not on a printed page is left out. */
    static void add(List<Bookmark> bookmarks, Map<String, PdfFile.Destination> destinations, PdfFile pdf) {
        Node root = new Node(pdf.reserveObject(), -1, "/Type /Outlines", new ArrayList<>());
        Deque<Node> ancestors = new ArrayDeque<>(List.of(root));
        for (Bookmark bookmark : bookmarks) {
            while (ancestors.element().depth() >= bookmark.depth()) {
                ancestors.pop();
            }
            PdfFile.Destination destination = destinations.get(bookmark.anchor());
            if (destination != null) {
                String entries = "/Title " + PdfFile.text(bookmark.title()) + " /Dest " + destination.array()
                        + reference("Parent", ancestors.element());
                Node node = new Node(pdf.reserveObject(), bookmark.depth(), entries, new ArrayList<>());
                ancestors.element().children().add(node);
                ancestors.push(node);
            }
        }
        write(root, "", pdf);
        pdf.addToCatalog("/PageMode /UseOutlines" + reference("Outlines", root));
    }

    private static void write(Node node, String siblings, PdfFile pdf) {
        List<Node> children = node.children();
        int last = children.size() - 1;
        // A negative count makes a bookmark start closed.
        String below = children.isEmpty()
                ? ""
                : reference("First", children.get(0)) + reference("Last", children.get(last)) + " /Count "
                        + (node.depth() < 0 ? children.size() : -children.size());
        pdf.put(node.object(), node.entries() + siblings + below);
        for (int i = 0; i <= last; i++) {
            String previous = i > 0 ? reference("Prev", children.get(i - 1)) : "";
            String next = i < last ? reference("Next", children.get(i + 1)) : "";
            write(children.get(i), previous + next, pdf);
        }
    }

    private static String reference(String key, Node node) {
        return " /" + key + " " + node.object() + " 0 R";
    }
}
