/**
 * Prints a rendered site as one PDF, with an installed Chromium. {@link dev.galley.export.pdf.PdfPrinter} leads through
 * the steps, and {@code web/src/pdf} is the part that runs in the browser.
 */
@NullMarked
package dev.galley.export.pdf;

import org.jspecify.annotations.NullMarked;
