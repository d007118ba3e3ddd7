package dev.galley.run.library;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.support.FileNames;
import dev.galley.support.Fingerprint;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LibraryCompilerTest {
    private Path temp;
    private Path module;
    private Path sources;
    private LibraryCompiler compiler;
    private List<Path> entries = List.of();
    private List<String> options = List.of();

    /** The copy that the latest compilation made for its run. */
    private Path copy;

    @BeforeEach
    void createModule(@TempDir Path folder) throws IOException {
        temp = folder;
        module = folder.resolve("my module");
        sources = Files.createDirectories(module.resolve("src/main/java"));
        compiler = new LibraryCompiler(folder.resolve("compiler"));
    }

    private Path write(String path, String text) throws IOException {
        Path file = module.resolve(path);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    private Path save(String type, String code) throws IOException {
        return write("src/main/java/p/" + type + ".java", "package p;\r\n" + code);
    }

    private LibraryReply compile(LibraryCompiler with) throws IOException {
        copy = Files.createTempDirectory(temp, "run");
        LibraryLayout layout = LibraryLayout.of(List.of(sources), entries);
        return with.compile(new LibraryRequest(layout, options, module.resolve("docs"), copy));
    }

    private int apiVersion() throws IOException {
        LibraryReply reply = compile(compiler);
        assertThat(reply).isInstanceOf(LibraryReply.Compiled.class);
        return ((LibraryReply.Compiled) reply).apiVersion();
    }

    private static Map<String, String> content(Path folder) throws IOException {
        Map<String, String> content = new TreeMap<>();
        for (Map.Entry<String, Path> file : FolderListing.of(folder).entrySet()) {
            content.put(file.getKey(), Fingerprint.of(Files.readAllBytes(file.getValue())));
        }
        return content;
    }

    /** Compiles, compares the result with a fresh compiler's, and returns the classes that were written again. */
    private List<String> recompiled() throws IOException {
        Path before = copy;
        apiVersion();
        Path after = copy;
        compile(new LibraryCompiler(Files.createTempDirectory(temp, "fresh")));
        assertThat(content(after)).isEqualTo(content(copy));
        copy = after;
        List<String> names = new ArrayList<>();
        for (Map.Entry<String, Path> file : FolderListing.of(after).entrySet()) {
            Path earlier = before.resolve(file.getKey());
            if (!Files.exists(earlier) || !Files.isSameFile(earlier, file.getValue())) {
                names.add(FileNames.withoutExtension(FileNames.name(earlier)));
            }
        }
        return names;
    }

    private void javac(String output, Path... files) {
        List<String> arguments = new ArrayList<>(
                List.of("-proc:none", "-d", module.resolve(output).toString()));
        List.of(files).forEach(file -> arguments.add(file.toString()));
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new)))
                .isZero();
    }

    @Test
    void aChangedBodyIsCompiledAloneAndLeavesTheApiAndEarlierCopiesAsTheyWere() throws IOException {
        write("src/main/java/module-info.java", "module p { requires absent; }");
        write("src/main/java/p/package-info.java", "/** Notes. */ @Deprecated package p;");
        write("src/main/java/p/.#A.java", "an editor's lock");
        save("A", "public class A { public Object f() { return new Object() {}; } }");
        save("B", "class B { Object b = new A().f(); }");
        int version = apiVersion();
        Path running = copy;
        Map<String, String> original = content(running);

        save(
                "A",
                "/** Doc. */ public class A { public Object f() { return g(); } private String g() { return \"é\"; } }");

        assertThat(recompiled()).containsExactly("A");
        assertThat(apiVersion()).isEqualTo(version);
        assertThat(content(running)).isEqualTo(original).containsKey("classes/p/A$1.class");
        assertThat(Files.readString(copy.resolve("classes/p/A.class"), ISO_8859_1))
                .contains("LocalVariableTable", "Ã©");
    }

    @Test
    void aChangedApiReachesEveryFileThatDependsOnIt() throws IOException {
        String base = "public class Base { static final int N = %d; void f(%s x) {} }";
        save("Base", base.formatted(1, "long"));
        save("Sub", "class Sub extends Base {}");
        save("Maker", "class Maker { static Sub make() { return null; } }");
        save("Caller", "class Caller { void g() { Maker.make().f(1); } }");
        save("Marked", "@interface Marked {}");
        save("Other", "import java.util.*; @Marked class Other { Random r; }");
        int version = apiVersion();

        save("Base", base.formatted(1, "int"));
        assertThat(recompiled()).containsExactly("Base", "Caller", "Sub");
        assertThat(apiVersion()).isGreaterThan(version);

        save("Marked", "import java.lang.annotation.*; @Retention(RetentionPolicy.RUNTIME) @interface Marked {}");
        assertThat(recompiled()).containsExactly("Marked", "Other");

        save("Random", "class Random {}");
        assertThat(recompiled()).containsExactly("Other", "Random");

        save("Twice", "class Twice { static final int M = 2 * Sub.N; }");
        save("User", "class User { int m() { return Twice.M; } }");
        apiVersion();
        save("Base", base.formatted(2, "int"));
        assertThat(recompiled()).contains("Twice", "User");
    }

    @Test
    void aChangedMemberReachesOnlyItsUsersAndTheSubclasses() throws IOException {
        String base = "class Base { static final int N = %d; %s }";
        save("Base", base.formatted(1, ""));
        save("Outer", "class Outer { static class Sub extends Base {} }");
        save("Far", "class Far { Object o = new Outer.Sub() { String g() { return null; } }; }");
        save("Reader", "class Reader { int n = Base.N; }");
        save("Holder", "class Holder { static Base base = new Base(); }");
        save("Namesake", "class Namesake { static final int N = 0; }");
        apiVersion();

        save("Base", base.formatted(2, "Object g() { return null; }"));
        assertThat(recompiled()).containsExactlyInAnyOrder("Base", "Far", "Far$1", "Outer", "Outer$Sub", "Reader");

        save("Base", base.formatted(2, "Base(int size) {}"));
        save("Outer", "class Outer { static class Sub extends Base { Sub() { super(1); } } }");
        assertThat(compile(compiler).toString()).contains("Holder.java");
    }

    @Test
    void anErrorIsAtItsOwnFileAndLineAndTheNextSaveRecovers() throws IOException {
        save("A", "class A { static void f() {} }\nclass Helper {}");
        save("B", "class B {\n  void g() { A.f(); }\n}");
        save("C", "class C {}");
        int version = apiVersion();

        save("A", "class A { static void renamed() {} }\nclass Helper {}");
        assertThat(compile(compiler))
                .isEqualTo(new LibraryReply.SourceError(
                        "../src/main/java/p/B.java",
                        3,
                        "the library does not compile: cannot find symbol; symbol: method f(); location: class p.A",
                        "no Java block runs until the library compiles"));
        save("A", "class A { static void f() { new Helper(); } }");
        assertThat(compile(compiler).toString()).contains("A.java, line=2", "class Helper");
        save("A", "class A { static void f() {} }\nclass Helper {}");
        save("C", "class C {} class Helper {}");
        assertThat(compile(compiler).toString()).contains("duplicate class: p.Helper");
        Files.writeString(sources.resolve("p/C.java"), "package p;\nclass C { char c = 'é'; }", ISO_8859_1);
        assertThat(compile(compiler).toString()).contains("C.java, line=2", "unmappable character");

        save("C", "class C {}");
        assertThat(apiVersion()).isEqualTo(version);

        options = List.of("--no-such-option");
        assertThat(compile(compiler).toString()).contains("setting=compiler-options", "--no-such-option");
    }

    @Test
    void theBuildsOutputGivesItsResourcesAndGeneratedClassesAndNoStaleClass() throws IOException {
        Path deleted = save("Deleted", "class Deleted { long big = 1L << 40; } class Second {}");
        javac(
                "target/classes",
                deleted,
                save("A", "class A { class Nested {} }"),
                write("target/generated-sources/x/p/Made.java", "package p; class Made { class In {} } class Too {}"));
        write("target/classes/filtered.properties", "version=1");
        write("target/classes/META-INF/services/p.A", "p.Deleted");
        write("src/main/java/META-INF/services/p.A", "p.A");
        entries = List.of(module.resolve("target/classes"));
        int version = apiVersion();

        Files.delete(deleted);
        save("A", "class A { Made made; }");

        assertThat(apiVersion()).isGreaterThan(version);
        assertThat(content(copy))
                .containsOnlyKeys(
                        "classes/p/A.class",
                        "resources/META-INF/services/p.A",
                        "built0/filtered.properties",
                        "built0/p/Made.class",
                        "built0/p/Made$In.class",
                        "built0/p/Too.class");
        save("A", "class A { Deleted deleted; }");
        assertThat(compile(compiler).toString()).contains("cannot find symbol", "Deleted");
    }

    @Test
    void anAnnotationProcessorSeesEverySourceOrFailsWithAMessage() throws IOException {
        javac("tool", write("Lister.java", """
                import java.util.*;
                import javax.annotation.processing.*;
                import javax.lang.model.element.*;
                @SupportedAnnotationTypes("*")
                public class Lister extends AbstractProcessor {
                    boolean done;
                    public boolean process(Set<? extends TypeElement> types, RoundEnvironment round) {
                        if (round.getRootElements().toString().contains("Crash")) throw new Error("out of order");
                        if (done) return false;
                        done = true;
                        String name = "Count" + round.getRootElements().size();
                        try (var out = processingEnv.getFiler().createSourceFile(name).openWriter()) {
                            out.write("class " + name + " {}");
                        } catch (java.io.IOException e) {
                            throw new Error(e);
                        }
                        return false;
                    }
                }
                """));
        write("tool/META-INF/services/javax.annotation.processing.Processor", "Lister");
        entries = List.of(module.resolve("tool"));
        save("A", "class A {}");
        apiVersion();

        save("B", "class B {}");
        assertThat(recompiled()).containsExactly("Count2", "A", "B");

        Files.createDirectory(module.resolve("docs"));
        entries = List.of();
        options = List.of("-processorpath", "../tool", "-processor", "Lister");
        save("Crash", "class Crash {}");
        assertThat(compile(compiler).toString()).contains("setting=sources", "out of order", "-proc:none");
    }
}
