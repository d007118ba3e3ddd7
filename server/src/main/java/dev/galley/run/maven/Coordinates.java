package dev.galley.run.maven;

import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The name of an artifact. No part holds a character that has a meaning in XML or in a Maven expression. */
public record Coordinates(String group, String artifact, String version, String type, String classifier) {
    private static final Set<String> TYPES = Set.of("jar", "pom", "test-jar", "bundle", "maven-plugin", "zip");

    /**
     * Reads {@code group:artifact:version}, Gradle's {@code group:artifact:version:classifier}, or Maven's
     * {@code group:artifact:type[:classifier]:version}.
     */
    public static Optional<Coordinates> parse(String text) {
        List<String> parts = List.of(text.split(":", -1));
        int count = parts.size();
        if (count < 3 || count > 5) {
            return Optional.empty();
        }
        boolean hasType = count > 3 && TYPES.contains(parts.get(2));
        int versionIndex = hasType ? count - 1 : 2;
        if (count == 5 && !hasType) {
            return Optional.empty();
        }
        for (int i = 0; i < count; i++) {
            if (!parts.get(i).matches(i == versionIndex ? "[\\w\\[(][\\w.+,\\[\\]()-]*" : "\\w[\\w.-]*")) {
                return Optional.empty();
            }
        }
        return Optional.of(new Coordinates(
                parts.get(0),
                parts.get(1),
                parts.get(versionIndex),
                hasType ? parts.get(2) : "jar",
                count == (hasType ? 5 : 4) ? parts.get(3) : ""));
    }

    String toXml() {
        return """
                <dependency>
                  <groupId>%s</groupId><artifactId>%s</artifactId><version>%s</version>
                  <type>%s</type><classifier>%s</classifier>
                </dependency>
                """.formatted(group, artifact, version, type, classifier);
    }
}
