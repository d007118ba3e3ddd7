package dev.galley.run;

import static dev.galley.run.Notebook.block;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import dev.galley.run.model.Artifact;
import dev.galley.run.model.JavaSettings;
import dev.galley.run.model.LanguageSettings;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import javax.imageio.ImageIO;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** Java blocks that use a library. All the tests have one classpath, so that they share the compiler's shells. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class BlocksOnClasspathTest {
    private static final String LIBRARY = """
            package p;
            public class Lib implements Runnable {
                public static class Refused extends IllegalStateException {}
                public void run() {}
                public static Class<?> find(String name) throws Exception { return Class.forName(name); }
                public static void fail() {
                    RuntimeException wrapped = new RuntimeException("wrapped", new Refused());
                    wrapped.addSuppressed(new Error("closing"));
                    throw wrapped;
                }
                public static void dive(int n) { if (n == 0) throw new Refused(); dive(n - 1); }
                public static Object lost() { return new Gone(); }
            }
            class Gone {}
            """;

    private Path book;
    private Notebook notebook;

    @BeforeAll
    void buildLibrary(@TempDir Path temp) throws IOException {
        book = Files.createDirectories(temp.resolve("a \"book\" #1"));
        Path source = Files.writeString(book.resolve("Lib.java"), LIBRARY);
        Path classes = book.resolve("classes");
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", "-cp", "", "-d", classes.toString(), source.toString()))
                .isZero();
        Files.delete(classes.resolve("p/Gone.class"));
        Files.createDirectories(classes.resolve("META-INF/services"));
        Files.writeString(classes.resolve("META-INF/services/java.lang.Runnable"), "p.Lib\n");
        Files.createDirectories(book.resolve("extra"));
        Files.writeString(book.resolve("extra/extra.txt"), "from the manifest");
        writeJar();
        notebook = new Notebook(book);
    }

    @AfterAll
    void close() {
        notebook.close();
    }

    private void writeJar() throws IOException {
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        manifest.getMainAttributes().put(Attributes.Name.MULTI_RELEASE, "true");
        manifest.getMainAttributes().put(Attributes.Name.CLASS_PATH, "extra/");
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(book.resolve("lib.jar")), manifest)) {
            jar.putNextEntry(new JarEntry("version.txt"));
            jar.putNextEntry(new JarEntry("META-INF/versions/17/version.txt"));
            jar.write("for 17".getBytes(UTF_8));
        }
    }

    private Notebook.PageOutputs run(String markdown, String... jvmOptions) {
        JavaSettings java = new JavaSettings(
                List.of("classes", "lib.jar"),
                "",
                List.of(),
                "",
                List.of(),
                List.of(),
                List.of(jvmOptions),
                List.of(),
                Map.of("jvm-options", new Location("book.toml", 70)));
        return notebook.run(markdown, new LanguageSettings("java", "", List.of(), List.of(), "", "", "", java, true));
    }

    private static Problem problem(Notebook.PageOutputs page, int block) {
        assertThat(page.cells().get(block).problems()).hasSize(1);
        return page.cells().get(block).problems().get(0);
    }

    @Test
    void theSystemClassLoaderHasTheLibraryAndThePageAndNothingOfGalleys() {
        String page = block("java run", """
                        class Größe {}
                        {
                            var answer = new CompletableFuture<String>();
                            ForkJoinPool.commonPool().execute(() -> {
                                try {
                                    answer.complete(ServiceLoader.load(Runnable.class).stream().count()
                                        + " " + (p.Lib.find(Größe.class.getName()) == Größe.class));
                                } catch (Exception e) { answer.completeExceptionally(e); }
                            });
                            System.out.println(answer.get());
                            System.out.println(p.Lib.class.getClassLoader() == ClassLoader.getSystemClassLoader());
                            System.out.println(System.getProperty("java.class.path"));
                            for (String name : List.of("version.txt", "extra.txt", "dev", "galley/run/driver.py")) {
                                var in = ClassLoader.getSystemResourceAsStream(name);
                                System.out.println(in == null ? "none" : new String(in.readAllBytes()));
                            }
                        }""");

        assertThat(run(page).clean())
                .containsExactly("1 true\ntrue\nclasses:lib.jar\nfor 17\nfrom the manifest\nnone\nnone\n");
    }

    @Test
    void theBooksOptionsOverrideGalleysAndARefusedOneIsAnErrorAtTheSetting() {
        String page = block("java run", """
                List.of(System.getProperty("a", ""), p.Lib.class.desiredAssertionStatus(),
                    java.lang.management.ManagementFactory.getGarbageCollectorMXBeans().get(0).getName())""");

        assertThat(run(page, "-Da=b c", "-da", "-XX:+UseParallelGC").clean())
                .containsExactly("[b c, false, PS MarkSweep]\n");
        assertThat(run(page.replace("run", "run fails"), "-XX:+Nonsense").problems())
                .singleElement()
                .asString()
                .startsWith("70: the JVM does not start with galley.run.java.jvm-options: ")
                .contains("Unrecognized VM option 'Nonsense'");
    }

    @Test
    void aTraceKeepsTheFramesOfTheLibraryWhereverItIsPrinted() {
        String trace = """
                java.lang.RuntimeException: wrapped
                    at p.Lib.fail (Lib.java:7)
                    at block N, line 1
                    Suppressed: java.lang.Error: closing
                        at p.Lib.fail (Lib.java:8)
                        at block N, line 1
                Caused by: p.Lib$Refused
                    at p.Lib.fail (Lib.java:7)
                    at block N, line 1
                """;

        Notebook.PageOutputs page = run(block("java run", """
                        { var t = new Thread(() -> p.Lib.fail(), "t"); t.start(); t.join();
                        System.out.println((Object) "\\tat home"); System.out.println(new Error("x")); }""")
                + block("java run fails=IllegalStateException", "p.Lib.dive(100)")
                + block("java run fails=Refused", "var lost = p.Lib.lost();")
                + block("java run", "Optional.of(1).ifPresent(n -> p.Lib.fail())"));

        assertThat(page.outputs().get(0))
                .isEqualTo(
                        "Exception in thread \"t\" " + trace.replace("N,", "1,") + "\tat home\njava.lang.Error: x\n");
        assertThat(page.outputs().get(1)).hasLineCount(33).endsWith("(Lib.java:11)\n    ...\n    at block 2, line 1\n");
        assertThat(problem(page, 2).message())
                .isEqualTo("the block is marked fails=Refused, but it failed in another way: "
                        + "java.lang.NoClassDefFoundError: p/Gone");
        assertThat(problem(page, 2).detail())
                .startsWith("    at p.Lib.lost (Lib.java:12)\n    at block 3, line 1\nCaused by: ");
        assertThat(problem(page, 2).hint()).contains("project", "dependencies", "sources", "classpath");
        assertThat(page.outputs().get(3).lines().distinct())
                .containsExactlyElementsOf(
                        trace.replace("N,", "4,").lines().distinct().toList());
        assertThat(page.outputs().get(3))
                .isEqualTo("java.lang.RuntimeException: wrapped\n"
                        + problem(page, 3).detail() + "\n");
        assertThat(problem(page, 3).hint()).isEmpty();
        assertThat(page.problems()).hasSize(2);
    }

    @Test
    void failsNamesAClassAsAssertThrowsDoes() {
        Notebook.PageOutputs page = run(block("java run fails=p.Lib.Refused", "p.Lib.dive(0)")
                + block("java run fails=Oops", "class Oops extends Error {}\nthrow new Oops() {};")
                + block("java run fails=compile", "Integer.parseInteger(\"x\")")
                + block("java run fails=NumberFormatException", "Integer.parseInteger(\"x\")")
                + block("java run fails=compile", "p.Lib.dive(0)")
                + block("java run fails=StateException", "p.Lib.dive(0)")
                + block("java run fails=Error", "1"));

        assertThat(page.problems())
                .satisfiesExactly(
                        typo -> assertThat(typo)
                                .startsWith("15: the block is marked fails=NumberFormatException, "
                                        + "but it does not compile: cannot find symbol"),
                        thrown -> assertThat(thrown)
                                .isEqualTo("19: the block is marked fails=compile, "
                                        + "but it compiled, and then failed: p.Lib$Refused"),
                        partOfName -> assertThat(partOfName).startsWith("23: the block is marked fails=StateException"),
                        success ->
                                assertThat(success).isEqualTo("26: the block is marked fails=Error, but it succeeded"));
        assertThat(problem(page, 5).hint()).contains("fails=Refused");
    }

    @Test
    void aFinalListOfRecordsIsCsvAndAFinalImageIsAPicture() throws IOException {
        Notebook.PageOutputs page = run(block(
                        "java run output=table",
                        "record Row(String name, int[] n) {}\nList.of(new Row(\"a,\\\"b\", null))")
                + block("java run output=table", "System.out.print(\"log\");\nnew Row[0]")
                + block("java run output=table", "\"a,b\"")
                + block("java run", "List.of(Map.of(1, 2))")
                + block("java run", """
                        Files.writeString(Path.of(System.getenv("GALLEY_OUT"), "image.png"), "own");
                        new java.awt.image.BufferedImage(3, 2, 1) {}"""));

        assertThat(page.clean())
                .containsExactly("name,n\n\"a,\"\"b\",\n", "log\n\f\nname,n\n", "a,b\n", "[{1=2}]\n", "");
        List<Artifact> files = page.cells().get(4).artifacts();
        assertThat(files).extracting(Artifact::name).containsExactly("image.png", "image2.png");
        assertThat(files.get(0).text()).isEqualTo("own");
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(files.get(1).bytes()));
        assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(3, 2);
    }
}
