package dev.galley.export.pdf;

import java.io.IOException;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Writes the page numbers into the table of contents of a printed book. Chromium cannot tell a page's script where the
 * pages break, and printing a second time would double the wait. Each line of the contents is a link, which gives both
 * the place for the number and the page that the line leads to.
 *
 * @param scale the scale at which the book was printed
 */
record ContentsNumbers(double scale, boolean rightToLeft) {
    /** These two follow {@code .pdf-contents} in {@code web/src/pdf/main.css}, and are in points. */
    private static final double FONT_SIZE = 11;

    private static final double BASELINE = 5;

    /** The width of each digit of Helvetica, as a part of the font's size. */
    private static final double DIGIT_WIDTH = 0.556;

    private static final String FONT = "/GalleyDigits <</Type /Font /Subtype /Type1 /BaseFont /Helvetica>>";
    private static final Pattern LINK = Pattern.compile("/Rect \\[(\\S+) (\\S+) (\\S+) (\\S+)]\\s+/Dest /([^\\s/>]+)");
    private static final Pattern CONTENT = Pattern.compile("/Contents (\\d+ 0 R)");

    /** Numbers the links on the pages before {@code firstChapterPage}. */
    void write(PdfFile pdf, Map<String, PdfFile.Destination> destinations, int firstChapterPage) throws IOException {
        for (int page : pdf.pages().subList(0, Math.max(0, firstChapterPage - 1))) {
            StringBuilder numbers = new StringBuilder();
            for (int annotation : pdf.referencesAt("Annots", page)) {
                Matcher link = LINK.matcher(pdf.entries(annotation));
                PdfFile.Destination target = link.find() ? destinations.get(PdfFile.idOf(link.group(5))) : null;
                if (target != null) {
                    numbers.append(drawing(Integer.toString(target.page()), link));
                }
            }
            if (!numbers.isEmpty()) {
                // Chromium's content changes the coordinate system, so the state is saved before it and then restored.
                String contents = "/Contents [" + pdf.addStream("q") + " 0 R $1 "
                        + pdf.addStream("Q 0.15 g\n" + numbers) + " 0 R]";
                pdf.put(
                        page,
                        CONTENT.matcher(pdf.entries(page))
                                .replaceFirst(contents)
                                .replace("/Font <<", "/Font <<" + FONT));
            }
        }
    }

    private String drawing(String number, Matcher link) {
        double size = FONT_SIZE * scale;
        double x = rightToLeft
                ? Double.parseDouble(link.group(1))
                : Double.parseDouble(link.group(3)) - number.length() * DIGIT_WIDTH * size;
        double y = Math.min(Double.parseDouble(link.group(2)), Double.parseDouble(link.group(4))) + BASELINE * scale;
        return String.format(Locale.ROOT, "BT /GalleyDigits %.2f Tf %.2f %.2f Td (%s) Tj ET ", size, x, y, number);
    }
}
