package dev.galley.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.maven.plugin.descriptor.MojoDescriptor;
import org.apache.maven.plugin.descriptor.Parameter;
import org.apache.maven.plugin.descriptor.PluginDescriptor;
import org.apache.maven.plugin.descriptor.PluginDescriptorBuilder;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Users' poms and scripts name the goals, parameters and properties, so none of them may change. */
class PluginDescriptorTest {
    private static PluginDescriptor plugin;

    @BeforeAll
    static void readDescriptor() throws Exception {
        try (Reader xml = Files.newBufferedReader(Path.of("target/classes/META-INF/maven/plugin.xml"))) {
            plugin = new PluginDescriptorBuilder().build(xml);
        }
    }

    @Test
    void theGoalsKeepTheirNamesAndPhases() {
        assertThat(plugin.getGoalPrefix()).isEqualTo("galley");
        assertThat(plugin.getMojos())
                .allMatch(MojoDescriptor::isThreadSafe)
                .extracting(goal -> goal.getGoal() + (goal.getPhase() == null ? "" : " in " + goal.getPhase()))
                .containsExactlyInAnyOrder("test in test", "build in package", "check in verify", "serve", "help");
    }

    @Test
    void theParametersKeepTheirNamesAndProperties() {
        assertParameters(
                "test",
                "only galley.only",
                "reportsDirectory galley.reportsDirectory",
                "skipTests skipTests",
                "mavenTestSkip maven.test.skip",
                "testFailureIgnore maven.test.failure.ignore");
        assertParameters(
                "build", "outputDirectory galley.outputDirectory", "strict galley.strict", "rerun galley.rerun");
        assertParameters("check", "outputDirectory galley.outputDirectory", "strict galley.strict");
        assertParameters("serve", "hostname galley.hostname", "port galley.port");
    }

    @Test
    void theReferenceHasEveryParameterAndThisVersion() throws Exception {
        String reference = Files.readString(Path.of("../docs/src/maven-plugin.md"));

        assertThat(reference).contains("<version>" + plugin.getVersion() + "</version>");
        assertThat(Stream.of("test", "build", "check", "serve").flatMap(goal -> parameters(goal).stream()))
                .allSatisfy(names -> assertThat(reference).contains("| `" + names.replace(" ", "` | `") + "` |"));
    }

    @Test
    void thePluginUsesOnlyGalleysPublicPackage() throws Exception {
        try (Stream<Path> sources = Files.list(Path.of("src/main/java/dev/galley/maven"))) {
            assertThat(sources)
                    .isNotEmpty()
                    .allSatisfy(source ->
                            assertThat(source).content().doesNotContainPattern("dev\\.galley\\.(?!maven;)[a-z]"));
        }
    }

    private static void assertParameters(String goal, String... own) {
        Stream<String> common = Stream.of("book galley.book", "allowRead galley.allowRead", "skip galley.skip");
        assertThat(parameters(goal))
                .containsExactlyInAnyOrderElementsOf(
                        Stream.concat(common, Stream.of(own)).toList());
    }

    /** The name and the property of each parameter that a user can set. */
    private static List<String> parameters(String goal) {
        return plugin.getMojo(goal).getParameters().stream()
                .filter(Parameter::isEditable)
                .map(parameter ->
                        parameter.getName() + " " + parameter.getExpression().replaceAll("[${}]", ""))
                .toList();
    }
}
