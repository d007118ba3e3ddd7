package dev.galley.run.classpath;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.galley.run.model.JavaSettings;
import dev.galley.source.ReadableRoots;
import dev.galley.source.SourceTree;
import dev.galley.source.TrackedReader;
import dev.galley.testing.TestBook;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** A book inside a Maven project, without git. Its classes are text files, because nothing here loads them. */
final class LibraryBook {
    static final String CLASSES = "../target/classes";

    final TestBook book;
    private final SourceTree tree;

    LibraryBook(Path project) throws IOException {
        book = TestBook.in(project)
                .file("../pom.xml", "<project><artifactId>a</artifactId></project>")
                .file("../src/main/java/p/A.java", "class A {\n}\n")
                .file(CLASSES + "/p/A.class", "a")
                .file(CLASSES + "/p/B.class", "b")
                .file(CLASSES + "/names.properties", "n");
        tree = new SourceTree(ReadableRoots.around(book.root(), List.of()));
    }

    static JavaSettings settings(List<String> classpath, String project, String classpathFile, String... sources) {
        return new JavaSettings(
                classpath,
                project,
                List.of(),
                classpathFile,
                List.of(sources),
                List.of(),
                List.of(),
                List.of(),
                Map.of());
    }

    /** A reader that sees the files as they are. */
    TrackedReader reader() {
        tree.refresh(List.of(book.path("../..")));
        return tree.newReader();
    }

    /** The classpath of one start of Galley, with these entries from its caller. */
    BookClasspath start(String... callerEntries) {
        List<Path> entries = Stream.of(callerEntries).map(book::path).toList();
        return new BookClasspath(
                tree,
                Map.of(
                        "PATH",
                        System.getenv("PATH"),
                        "XDG_CACHE_HOME",
                        book.path("../cache").toString()),
                new ClasspathOptions(entries, false, line -> {}));
    }

    ClasspathSnapshot snapshot(JavaSettings settings, String... callerEntries) {
        List<Path> entries = Stream.of(callerEntries).map(book::path).toList();
        return new ClasspathSnapshot(
                new ClasspathSnapshot.Request(settings, entries, List.of(), 0),
                new ProjectReader(reader(), false),
                new JarDigests());
    }

    /** Writes a jar whose entries are dated {@code time}. */
    void jar(String name, long time, Map<String, String> files) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> file : files.entrySet()) {
                ZipEntry entry = new ZipEntry(file.getKey());
                entry.setTime(time);
                zip.putNextEntry(entry);
                zip.write(file.getValue().getBytes(UTF_8));
            }
        }
        book.file(name, bytes.toByteArray());
    }
}
