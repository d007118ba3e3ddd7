package dev.galley.run.maven;

import dev.galley.support.FileNames;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;

/**
 * A pom as it is written, without inheritance or properties. It is read leniently, and only to decide how to run Maven,
 * which reports what is wrong with it.
 */
record Pom(Path file, Document xml) {
    private static final String CLASSPATH_PARAMETERS =
            "(include|exclude)\\w+|output(File|FilterFile|Encoding)|skip|prefix"
                    + "|(file|path)Separator|localRepoProperty|attach|classifier|type";

    /** @param profile the id of the profile that lists the module, or empty */
    record Module(Path file, String profile) {}

    /** A file that cannot be read gives a pom with no elements. */
    static Pom read(Path file) {
        if (Files.isRegularFile(file)) {
            try (InputStream in = Files.newInputStream(file)) {
                return new Pom(file, Jsoup.parse(in, null, "", Parser.xmlParser()));
            } catch (IOException | UncheckedIOException unreadable) {
                // Maven says why, if it needs the file.
            }
        }
        return new Pom(file, new Document(""));
    }

    /** The pom that a path means, which names either the file or its folder. */
    static Optional<Path> locate(Path folder, String written) {
        try {
            Path path = folder.resolve(written.replace('\\', '/')).normalize();
            return Optional.of(Files.isDirectory(path) ? path.resolve("pom.xml") : path);
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    Path folder() {
        return FileNames.parent(file);
    }

    String artifactId() {
        return text(":root > artifactId");
    }

    /** The parent's artifact id, or empty if the pom has no parent. */
    String parentId() {
        return text(":root > parent > artifactId");
    }

    /** Where Maven looks for the parent before it turns to the repositories. */
    Optional<Path> parentFile() {
        Element path = xml.selectFirst(":root > parent > relativePath");
        String written = path == null ? "../pom.xml" : path.wholeText().strip();
        return parentId().isEmpty() || written.isEmpty() ? Optional.empty() : locate(folder(), written);
    }

    boolean hasClasses() {
        return !text(":root > packaging").equals("pom");
    }

    List<Module> modules() {
        List<Module> modules = new ArrayList<>();
        for (Element list : xml.select(":root > modules, :root > subprojects, profile > modules")) {
            String profile = list.siblingElements().stream()
                    .filter(sibling -> sibling.nameIs("id"))
                    .map(Element::text)
                    .findFirst()
                    .orElse("");
            for (Element module : list.children()) {
                locate(folder(), module.wholeText().strip()).ifPresent(pom -> modules.add(new Module(pom, profile)));
            }
        }
        return modules;
    }

    /** The ids of the artifacts that the build uses: dependencies, imported poms, plugins and what plugins need. */
    List<String> usedArtifacts() {
        return xml.select(":root > * artifactId").stream()
                .filter(id -> id.closest("parent, exclusion") == null)
                .filter(id -> id.closest("dependencyManagement") == null
                        || id.siblingElements().eachText().contains("import"))
                .map(Element::text)
                .toList();
    }

    boolean namesPlugin(String artifactId) {
        return xml.select("plugin > artifactId").eachText().contains(artifactId);
    }

    /** Whether the pom configures the dependency plugin so that {@code build-classpath} would give another answer. */
    boolean configuresClasspathGoal() {
        return xml.select("plugin > configuration").stream()
                .filter(configuration ->
                        configuration.siblingElements().eachText().contains(ClasspathQuery.DEPENDENCY_PLUGIN))
                .flatMap(configuration -> configuration.children().stream())
                .anyMatch(parameter -> parameter.tagName().matches(CLASSPATH_PARAMETERS));
    }

    boolean movesOutputFolders() {
        return xml.selectFirst("build > directory, build > outputDirectory, build > testOutputDirectory") != null;
    }

    private String text(String selector) {
        return xml.select(selector).text();
    }
}
