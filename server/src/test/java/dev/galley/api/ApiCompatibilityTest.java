package dev.galley.api;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.Galley;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the public API to the signatures that {@code server/src/test/api} lists. */
class ApiCompatibilityTest {
    private static final String SAMPLE = """
            import java.util.*;
            public class Api implements Cloneable {
                public static final int LIMIT = 1;
                public Api() {}
                public List<String> names(int from) throws java.io.IOException { return null; }
                public static <T extends Number> void add(T item, String... labels) {}
                protected void hook() {}
                private void helper() {}
                public enum Mode { FAST, SLOW }
                public interface Listener { default void done() {} }
                public static class Failure extends Exception {}
                static class Hidden {}
            }
            """;

    private enum Verdict {
        UNCHANGED,
        UNLISTED,
        EXPOSES_INTERNAL_TYPE,
        BROKEN
    }

    private record Change(Verdict verdict, String before, String after) {}

    private static final List<Change> CHANGES = List.of(
            new Change(Verdict.UNCHANGED, "private void helper", "int count; void renamed"),
            new Change(Verdict.UNLISTED, "private void helper", "public void helper"),
            new Change(Verdict.UNLISTED, "static class Hidden", "public static class Hidden"),
            new Change(Verdict.UNLISTED, "FAST,", "FAST, MEDIUM,"),
            new Change(Verdict.UNLISTED, "done() {}", "done() {} default void started() {}"),
            new Change(Verdict.UNLISTED, "Cloneable", "Cloneable, RandomAccess"),
            new Change(Verdict.EXPOSES_INTERNAL_TYPE, "private void helper()", "public void helper(List<Hidden[]> a)"),
            new Change(Verdict.EXPOSES_INTERNAL_TYPE, "private void", "public <T extends org.w3c.dom.Node> void"),
            new Change(Verdict.BROKEN, "public static class Failure extends Exception {}", ""),
            new Change(Verdict.BROKEN, "public enum", "enum"),
            new Change(Verdict.BROKEN, "public class", "public final class"),
            new Change(Verdict.BROKEN, "public class", "public abstract class"),
            new Change(Verdict.BROKEN, "public static class", "public class"),
            new Change(
                    Verdict.BROKEN, "public interface", "final class A implements Listener {} public sealed interface"),
            new Change(Verdict.BROKEN, " implements Cloneable", ""),
            new Change(Verdict.BROKEN, "extends Exception", "extends Error"),
            new Change(Verdict.BROKEN, "public Api()", "Api()"),
            new Change(Verdict.BROKEN, "protected void hook() {}", ""),
            new Change(Verdict.BROKEN, "protected void", "protected final void"),
            new Change(Verdict.BROKEN, "public List", "protected List"),
            new Change(Verdict.BROKEN, "public static <T", "public <T"),
            new Change(Verdict.BROKEN, "int from", "long from"),
            new Change(Verdict.BROKEN, "List<String>", "List<Object>"),
            new Change(Verdict.BROKEN, "extends Number", "extends Number & Runnable"),
            new Change(Verdict.BROKEN, "String...", "String[]"),
            new Change(Verdict.BROKEN, " throws java.io.IOException", ""),
            new Change(Verdict.BROKEN, "hook()", "hook() throws Exception"),
            new Change(Verdict.BROKEN, "LIMIT = 1", "LIMIT = 2"),
            new Change(Verdict.BROKEN, "FAST, ", ""),
            new Change(Verdict.BROKEN, "default void done() {}", "void done();"),
            new Change(Verdict.BROKEN, "done() {}", "done() {} void started();"),
            new Change(Verdict.BROKEN, "Listener {", "Listener extends Runnable {"));

    @Test
    void thePublicApiIsWhatTheListingPromises() throws Exception {
        Path classes = Path.of(
                Galley.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        ApiSignatures api = ApiSignatures.read(classes, "dev.galley", Galley.class.getClassLoader());
        Path listing = Path.of(System.getProperty("galley.checkout"), "server/src/test/api/dev.galley.txt");
        List<String> listed = Files.readAllLines(listing).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .toList();

        assertThat(api.broken(listed))
                .as("Programs that use the API rely on these signatures. Restore them")
                .isEmpty();
        assertThat(api.exposingInternalTypes())
                .as("A public signature may name only Java's types and the API's own")
                .isEmpty();
        List<String> unlisted = api.unlisted(listed);
        assertThat(unlisted)
                .withFailMessage(
                        "Hide these, or promise them for good in %s:%n%s", listing, String.join("\n", unlisted))
                .isEmpty();
    }

    @Test
    void eachKindOfChangeToASampleApiGetsItsVerdict(@TempDir Path temp) throws Exception {
        List<String> arguments = new ArrayList<>(List.of("-proc:none", "-d", temp.toString(), "-cp", temp.toString()));
        arguments.add(write(temp, "released", SAMPLE));
        for (int i = 0; i < CHANGES.size(); i++) {
            Change change = CHANGES.get(i);
            assertThat(SAMPLE).containsOnlyOnce(change.before());
            arguments.add(write(temp, "change" + i, SAMPLE.replace(change.before(), change.after())));
        }
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new)))
                .isZero();

        try (URLClassLoader loader = new URLClassLoader(new URL[] {temp.toUri().toURL()})) {
            Set<String> listed = ApiSignatures.read(temp, "released", loader).lines();
            for (int i = 0; i < CHANGES.size(); i++) {
                assertThat(verdict(ApiSignatures.read(temp, "change" + i, loader), listed))
                        .as("%s", CHANGES.get(i))
                        .isEqualTo(CHANGES.get(i).verdict());
            }
        }
    }

    private static String write(Path temp, String packageName, String source) throws Exception {
        Path file = Files.createDirectory(temp.resolve(packageName)).resolve("Api.java");
        return Files.writeString(file, "package " + packageName + ";\n" + source)
                .toString();
    }

    private static Verdict verdict(ApiSignatures api, Set<String> listed) {
        if (!api.broken(listed).isEmpty()) {
            return Verdict.BROKEN;
        }
        if (!api.exposingInternalTypes().isEmpty()) {
            return Verdict.EXPOSES_INTERNAL_TYPE;
        }
        return api.unlisted(listed).isEmpty() ? Verdict.UNCHANGED : Verdict.UNLISTED;
    }
}
