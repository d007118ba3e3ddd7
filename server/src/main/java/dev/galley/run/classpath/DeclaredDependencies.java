package dev.galley.run.classpath;

import dev.galley.diagnostic.UnreadableFileException;
import dev.galley.run.model.ContentDigest;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.parser.Parser;

/**
 * The dependencies and the parent that a pom declares. Their digest shows without Maven that the jars have changed.
 * Other edits of the pom leave the digest alone. So does a release, because the project's own group is left out.
 */
final class DeclaredDependencies {
    private static final Pattern PROPERTY = Pattern.compile("\\$\\{([^${}]++)}");

    private DeclaredDependencies() {}

    static String digestOf(Path pom, ProjectReader files) {
        Map<String, String> properties = new HashMap<>();
        for (Path outer : files.pomsAbove(pom)) {
            parse(outer, files)
                    .select(":root > properties > *")
                    .forEach(property -> properties.putIfAbsent(property.tagName(), property.text()));
        }
        Document xml = parse(pom, files);
        String group = xml.select(":root > groupId").text();
        List<String> ownGroup =
                List.of(group.isEmpty() ? xml.select(":root > parent > groupId").text() : group, "${project.groupId}");
        return ContentDigest.ofAll(xml.select(":root > parent, dependencies > dependency").stream()
                .filter(artifact -> artifact.closest("plugin") == null)
                .map(artifact -> artifact.children().eachText())
                .filter(values -> values.stream().noneMatch(ownGroup::contains))
                .map(values -> PROPERTY.matcher(String.join("", values).replace(" ", ""))
                        .replaceAll(
                                use -> Matcher.quoteReplacement(properties.getOrDefault(use.group(1), use.group()))))
                .sorted()
                .toList());
    }

    private static Document parse(Path pom, ProjectReader files) {
        try {
            return Jsoup.parse(files.inProject().text(pom), Parser.xmlParser());
        } catch (UnreadableFileException e) {
            return new Document("");
        }
    }
}
