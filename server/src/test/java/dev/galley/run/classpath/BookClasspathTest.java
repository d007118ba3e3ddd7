package dev.galley.run.classpath;

import static dev.galley.run.classpath.LibraryBook.CLASSES;
import static dev.galley.run.classpath.LibraryBook.settings;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.run.model.Classpath;
import dev.galley.run.model.ClasspathDigests;
import dev.galley.run.model.JavaSettings;
import dev.galley.source.TrackedReader;
import dev.galley.testing.TestBook;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the classpath holds, what is saved of it, and which changes are noticed without running. */
class BookClasspathTest {
    private static final JavaSettings PROJECT = settings(List.of(), "../pom.xml", "");
    private static final String SOURCES = "../src/main/java";

    @TempDir
    Path temp;

    private LibraryBook library;
    private TestBook book;

    @BeforeEach
    void create() throws IOException {
        library = new LibraryBook(temp.resolve("project"));
        book = library.book;
        library.jar("../../repository/dé p.jar", 0, Map.of("D.class", "d"));
    }

    private Classpath classpath(JavaSettings settings, String... callerEntries) throws InterruptedException {
        return library.start(callerEntries).await(settings, library.reader());
    }

    private Optional<String> changeSince(Classpath saved, JavaSettings settings) {
        return library.start().changeSince(saved.savedDigests(), settings, library.reader());
    }

    /** The stand-in names one jar, counts its runs, and writes a class when it is asked to compile. */
    private void addMavenWrapper() {
        book.file("../mvnw", """
                echo run >> runs
                for argument; do
                  case $argument in
                    -Dmdep.outputFile=*) printf %s "$PWD"/../repository/*.jar > "${argument#*=}";;
                    compile) mkdir -p target/classes/p; echo a > target/classes/p/A.class;;
                  esac
                done
                """);
    }

    @Test
    void entriesComeInOrderAndThoseThatDoNotExistAreLeftOut() throws Exception {
        library.jar("../libs/w.jar", 0, Map.of("W.class", "w"));
        Path dependency = book.path("../../repository/dé p.jar");
        book.file("own/O.class", "o")
                .file("../cp.txt", dependency + File.pathSeparator + "nowhere\r\n\r\nlibs/*\r\npom.xml\n");

        Classpath classpath =
                classpath(settings(List.of("own"), "../pom.xml", "../cp.txt", SOURCES), "../gone", CLASSES);

        assertThat(classpath.sources()).containsExactly(book.path(SOURCES));
        assertThat(classpath.entries())
                .containsExactly(book.path("own"), book.path(CLASSES), dependency, book.path("../libs/w.jar"));
        assertThat(classpath.savedDigests().parts())
                .containsOnlyKeys("sources:" + SOURCES, "classes:" + CLASSES, "pom:../pom.xml", "jars:classpath-file");
    }

    @Test
    void aSettingThatCannotBeUsedIsAFailure() throws InterruptedException {
        book.file("../../elsewhere/pom.xml", "");
        Map<JavaSettings, String> expected = Map.of(
                settings(List.of(), "", "cp.txt"), "cp.txt of galley.run.java.classpath-file: no such file",
                settings(List.of(), "", "", "../pom.xml"), "galley.run.java.sources: it is not a folder",
                settings(List.of(), "", "", "../../elsewhere"), "galley.run.java.sources: it is outside",
                settings(List.of(), "../../elsewhere", ""), "galley.run.java.project: it is outside",
                settings(List.of(CLASSES), "", ""), "galley.run.java.classpath: it is outside");

        for (Map.Entry<JavaSettings, String> row : expected.entrySet()) {
            assertThat(classpath(row.getKey()).failure()).isNotNull().satisfies(failure -> {
                assertThat(failure.message()).contains(row.getValue());
                assertThat(failure.hint()).isNotEmpty();
            });
        }
    }

    @Test
    void aMissingEntryOfClasspathThatBelongsElsewhereNamesTheSetting() throws InterruptedException {
        Map<String, String> hints = Map.of(
                "@cp.txt", "classpath-file = \"cp.txt\"",
                "org.a:b:1", "dependencies = [\"org.a:b:1\"]",
                "~/.m2/repository/a.jar", "set project");

        for (Map.Entry<String, String> row : hints.entrySet()) {
            assertThat(classpath(settings(List.of(row.getKey()), "", "")).failure())
                    .isNotNull()
                    .satisfies(failure -> assertThat(failure.hint()).contains(row.getValue()));
        }
    }

    @Test
    void anotherCheckoutWithTheSameClassesSavesTheSameDigests() throws Exception {
        JavaSettings sources = settings(List.of(), "", "", SOURCES);
        LibraryBook other = new LibraryBook(temp.resolve("far/away"));
        other.book.file(SOURCES + "/p/A.java", "class A {\r\n}\r\n").file(CLASSES + "/p/A.class", "by another javac");
        other.jar("../../d.jar", 1L << 40, Map.of("D.class", "d", "META-INF/maven/pom.properties", "today"));
        other.jar(
                "../target/a.jar",
                0,
                Map.of("p/A.class", "by another javac", "p/B.class", "b", "names.properties", "n"));

        assertThat(other.start("../target/a.jar", "../../d.jar")
                        .await(sources, other.reader())
                        .savedDigests())
                .isEqualTo(
                        classpath(sources, CLASSES, "../../repository/dé p.jar").savedDigests());
    }

    @Test
    void eachPartIsComparedWhereItIsPresent() throws Exception {
        JavaSettings settings = settings(List.of(), "", "../cp.txt", SOURCES);
        book.file("../cp.txt", "../repository/dé p.jar");
        Classpath saved = classpath(settings, CLASSES);
        assertThat(changeSince(saved, settings)).isEmpty();

        book.file(CLASSES + "/p/B.class", "changed");
        assertThat(changeSince(saved, settings)).contains(CLASSES);
        book.delete("../target");
        assertThat(changeSince(saved, settings)).isEmpty();

        library.jar("../../repository/dé p.jar", 0, Map.of("D.class", "changed"));
        assertThat(changeSince(saved, settings)).contains("the jars of classpath-file");
        book.delete("../../repository");
        assertThat(changeSince(saved, settings)).isEmpty();

        book.delete("../cp.txt").file(SOURCES + "/p/A.java", "class A { int n; }");
        assertThat(changeSince(saved, settings)).contains(SOURCES);
    }

    @Test
    void mavenIsAskedOnceAndAgainAfterAnEditOfThePomOrACleaning() throws InterruptedException {
        addMavenWrapper();
        assertThat(library.start().changeSince(ClasspathDigests.NONE, PROJECT, library.reader()))
                .isEmpty();
        assertThat(library.start().current(PROJECT, library.reader())).isEqualTo(Classpath.PENDING);
        Classpath ofCaller = classpath(PROJECT, "../target/test-classes", CLASSES, "../../repository/dé p.jar");
        assertThat(book.path("../runs")).doesNotExist();

        BookClasspath running = library.start();
        TrackedReader page = library.reader();
        assertThat(running.await(PROJECT, page).savedDigests()).isEqualTo(ofCaller.savedDigests());
        assertThat(classpath(PROJECT).entries()).isEqualTo(ofCaller.entries());
        assertThat(book.read("../runs")).hasLineCount(1);

        book.file("../pom.xml", "<project><artifactId>b</artifactId></project>");
        assertThat(running.current(PROJECT, library.reader())).isEqualTo(Classpath.PENDING);
        assertThat(page.isStale()).isTrue();
        running.await(PROJECT, library.reader());
        assertThat(book.read("../runs")).hasLineCount(2);

        book.delete("../target");
        assertThat(classpath(PROJECT).entries()).isEqualTo(ofCaller.entries());
        assertThat(book.read("../runs")).hasLineCount(3);
    }

    @Test
    void aFailureOfMavenServesEveryPageUntilASourceOfSomeModuleChanges() throws InterruptedException {
        book.file("../pom.xml", "<project><modules><module>core</module></modules></project>")
                .file("../core/pom.xml", "<project/>");
        book.file("../mvnw", "echo run >> runs; exit 3");
        BookClasspath classpath = library.start();
        JavaSettings core = settings(List.of(), "../core", "");

        assertThat(classpath.await(core, library.reader()).failure()).isNotNull();
        assertThat(classpath.await(core, library.reader()).failure()).isNotNull();
        assertThat(book.read("../runs")).hasLineCount(1);

        book.file("../src/main/java/p/A.java", "class A {}");
        assertThat(classpath.current(core, library.reader())).isEqualTo(Classpath.PENDING);
    }

    @Test
    void onlyAnEditOfThePomsDependenciesOutdatesOutputs() throws InterruptedException {
        String pom = """
                <project><groupId>own</groupId><properties><d.version>1</d.version></properties><dependencies>
                  <dependency><groupId>other</groupId><version>${d.version}</version></dependency>
                  <dependency><groupId>own</groupId><version>7</version></dependency>
                </dependencies></project>""";
        book.file("../pom.xml", pom);
        Classpath saved = classpath(PROJECT, CLASSES);

        book.file("../pom.xml", pom.replace("7", "8").replace("<version>", "\r\n<!-- why --><version>"));
        assertThat(changeSince(saved, PROJECT)).isEmpty();
        book.file("../pom.xml", pom.replace("1", "2"));
        assertThat(changeSince(saved, PROJECT)).contains("the dependencies of ../pom.xml");
    }

    @Test
    void aSourceThatIsNewerThanTheClassesIsCompiledAtTheStartAndLaterGetsANote() throws Exception {
        addMavenWrapper();
        book.file(CLASSES + "/p/A.class", "a\n");
        for (String name : List.of("/p/A.class", "/p/B.class")) {
            Files.setLastModifiedTime(book.path(CLASSES + name), FileTime.fromMillis(1000));
        }
        classpath(settings(List.of(), "../pom.xml", "", SOURCES));
        assertThat(book.read("../runs")).hasLineCount(1);
        BookClasspath classpath = library.start();
        classpath.await(PROJECT, library.reader());
        assertThat(book.read("../runs")).hasLineCount(2);
        assertThat(classpath.outdatedClassesNote(PROJECT, library.reader())).isEmpty();

        Files.setLastModifiedTime(
                book.path(SOURCES + "/p/A.java"), FileTime.from(Instant.now().plusSeconds(60)));

        assertThat(classpath.current(PROJECT, library.reader())).isNotEqualTo(Classpath.PENDING);
        assertThat(classpath.outdatedClassesNote(PROJECT, library.reader()))
                .hasValueSatisfying(
                        note -> assertThat(note.toString()).contains("note: " + SOURCES + "/p/A.java is newer"));
    }
}
