package dev.galley.run.classpath;

import static dev.galley.run.classpath.LibraryBook.CLASSES;
import static dev.galley.run.classpath.LibraryBook.settings;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.run.model.Classpath;
import dev.galley.run.model.JavaSettings;
import dev.galley.testing.TestBook;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How long the states that a build passes through are waited out. The clock is the test's own. */
class RewriteTest {
    private static final JavaSettings WITH_SOURCES = settings(List.of(), "", "", "../src/main/java");

    private LibraryBook library;
    private TestBook book;

    @BeforeEach
    void create(@TempDir Path temp) throws IOException {
        library = new LibraryBook(temp.resolve("project"));
        book = library.book.file("../target/test-classes/T.class", "t");
        library.jar("../other.jar", 0, Map.of("O.class", "o"));
    }

    private ClasspathSnapshot snapshot(JavaSettings settings) {
        return library.snapshot(settings, "../target/test-classes", CLASSES, "../other.jar");
    }

    private Rewrite after(JavaSettings settings, Runnable change) {
        ClasspathSnapshot before = snapshot(settings);
        change.run();
        return new Rewrite(before, snapshot(settings), new JarDigests(), 0);
    }

    private int secondsWaitedAfter(JavaSettings settings, Runnable change) {
        Rewrite rewrite = after(settings, change);
        return IntStream.range(0, 1000)
                .filter(seconds -> rewrite.isOver(false, TimeUnit.SECONDS.toNanos(seconds)))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void theMoreIsMissingTheLongerIsTheWait() {
        JavaSettings none = JavaSettings.NONE;

        assertThat(secondsWaitedAfter(none, () -> book.file(CLASSES + "/p/A.class", "other")))
                .isEqualTo(1);
        assertThat(secondsWaitedAfter(none, () -> book.delete(CLASSES + "/p/B.class")))
                .isEqualTo(4);
        assertThat(secondsWaitedAfter(none, () -> book.delete("../target/test-classes")))
                .isEqualTo(4);
        assertThat(secondsWaitedAfter(none, () -> book.delete(CLASSES + "/p"))).isEqualTo(15);
        assertThat(secondsWaitedAfter(none, () -> book.file("../other.jar", "PK half")))
                .isEqualTo(15);
        assertThat(secondsWaitedAfter(settings(List.of("lib"), "", ""), () -> book.file("lib/x", "")))
                .isEqualTo(1);
        assertThat(secondsWaitedAfter(settings(List.of("lib"), "", ""), () -> book.delete("lib")))
                .isEqualTo(15);
    }

    @Test
    void aRunningMavenExtendsTheWaitAndItsEndShortensIt() {
        Rewrite rewrite = after(JavaSettings.NONE, () -> book.delete("../target"));
        long later = TimeUnit.SECONDS.toNanos(100);
        assertThat(rewrite.isOver(true, later)).isFalse();

        book.file(CLASSES + "/p/A.class", "a");
        rewrite.update(snapshot(JavaSettings.NONE), later);

        assertThat(rewrite.isOver(true, later + TimeUnit.SECONDS.toNanos(10))).isFalse();
        assertThat(rewrite.isOver(false, later)).isTrue();
    }

    @Test
    void neitherASourceNorTheClassesThatItReplacesAreWaitedFor() {
        BookClasspath classpath = library.start(CLASSES);
        String before = classpath.current(WITH_SOURCES, library.reader()).digest();

        book.file("../src/main/java/p/B.java", "class B {}")
                .delete(CLASSES + "/p")
                .file(CLASSES + "/p/A$1.class", "");
        Classpath after = classpath.current(WITH_SOURCES, library.reader());

        assertThat(after.sources()).containsExactly(book.path("../src/main/java"));
        assertThat(after.digest()).isNotEqualTo(before);
        book.delete(CLASSES);
        assertThat(classpath.current(WITH_SOURCES, library.reader())).isEqualTo(Classpath.PENDING);
    }

    @Test
    void aRunLearnsOfADeletionBeforeTheWatcherDoes() {
        BookClasspath classpath = library.start(CLASSES);
        Classpath used = classpath.current(JavaSettings.NONE, library.reader());
        assertThat(classpath.isIntact(used)).isTrue();

        book.delete(CLASSES + "/p/B.class");
        assertThat(classpath.isIntact(used)).isFalse();

        book.file(CLASSES + "/p/B.class", "b");
        Classpath restored = classpath.current(JavaSettings.NONE, library.reader());
        assertThat(restored.savedDigests()).isEqualTo(used.savedDigests());
        assertThat(restored.digest()).isNotEqualTo(used.digest());
    }
}
