package dev.galley.format;

import dev.galley.book.BookFormat;
import dev.galley.format.folder.FolderFormat;
import dev.galley.format.mdbook.MdBookFormat;
import java.util.List;

/** The registry of formats. */
public final class BookFormats {
    /** The first format that detects a folder reads it. {@link FolderFormat} accepts every folder. */
    public static final List<BookFormat> ALL = List.of(new MdBookFormat(), new FolderFormat());

    private BookFormats() {}
}
