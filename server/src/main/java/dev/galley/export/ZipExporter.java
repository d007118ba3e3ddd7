package dev.galley.export;

import dev.galley.site.RenderedSite;
import dev.galley.site.resource.Resource;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.LocalDateTime;
import java.util.TreeSet;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** An export as one zip file, streamed. It holds the same files as a folder would, its manifest included. */
public final class ZipExporter {
    /** Every entry has this time, so that the bytes do not depend on when the zip file was made. */
    private static final LocalDateTime TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

    private ZipExporter() {}

    /** Leaves {@code out} open. */
    public static void write(RenderedSite site, OutputStream out) throws IOException, ExportException {
        // Unpacking the zip file over the book's export folder must not make the author's files there Galley's.
        ExportFolder ownFolder = new ExportFolder(site.book().settings().buildDir());
        ExportManifest manifest = ExportManifest.of(site.paths());
        manifest.files().removeAll(new InPlaceExport(site, ownFolder).sourcePaths());
        ZipOutputStream zip = new ZipOutputStream(out);
        add(zip, ExportManifest.NAME, new Resource.Generated(manifest.json()));
        for (String path : new TreeSet<>(site.paths())) {
            add(zip, path, site.find(path).orElseThrow().render());
        }
        zip.finish();
    }

    private static void add(ZipOutputStream zip, String path, Resource resource) throws IOException, ExportException {
        ZipEntry entry = new ZipEntry(path);
        entry.setTimeLocal(TIME);
        zip.putNextEntry(entry);
        try (InputStream content = open(path, resource)) {
            content.transferTo(zip);
        }
    }

    private static InputStream open(String path, Resource resource) throws ExportException {
        try {
            return resource.open();
        } catch (IOException e) {
            throw new ExportException("cannot export " + path, e);
        }
    }
}
