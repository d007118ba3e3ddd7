package dev.galley;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.galley.support.FileNames;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the structure that {@code docs/src/architecture.md} describes. */
class ArchitectureTest {
    private static final String ROOT = "dev.galley";
    private static final int MAX_CLASSES_IN_A_PACKAGE = 20;

    private static final JavaClasses GALLEY = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages(ROOT);

    /** The top-level packages, from the bottom up. A package may use only those in the layers below its own. */
    private static final List<Set<String>> LAYERS = List.of(
            Set.of("support"),
            Set.of("diagnostic", "process"),
            Set.of("source"),
            Set.of("markdown", "run", "git", "watch"),
            Set.of("book"),
            Set.of("format"),
            Set.of("page", "preprocess", "search", "scaffold", "nimibook"),
            Set.of("site"),
            Set.of("check", "diff"),
            Set.of("export"),
            Set.of("serve"),
            Set.of(ROOT),
            Set.of("cli"));

    private static String topLevelPackage(JavaClass type) {
        return type.getPackageName().equals(ROOT) ? ROOT : type.getPackageName().split("\\.")[2];
    }

    private static int layerOf(JavaClass type) {
        return IntStream.range(0, LAYERS.size())
                .filter(layer -> LAYERS.get(layer).contains(topLevelPackage(type)))
                .findFirst()
                .orElseThrow();
    }

    private static Stream<JavaClass> topLevelClasses() {
        return GALLEY.stream()
                .filter(type -> type.isTopLevelClass() && !type.getSimpleName().equals("package-info"));
    }

    @Test
    void everyTopLevelPackageIsInALayer() {
        assertThat(GALLEY.stream().map(ArchitectureTest::topLevelPackage).distinct())
                .containsExactlyInAnyOrderElementsOf(
                        LAYERS.stream().flatMap(Set::stream).toList());
    }

    @Test
    void aTopLevelPackageUsesOnlyTheLayersBelowIt() {
        assertThat(GALLEY.stream().flatMap(type -> type.getDirectDependenciesFromSelf().stream()))
                .filteredOn(use -> use.getTargetClass().getPackageName().startsWith(ROOT))
                .filteredOn(use -> !topLevelPackage(use.getOriginClass()).equals(topLevelPackage(use.getTargetClass())))
                .isNotEmpty()
                .filteredOn(use -> layerOf(use.getOriginClass()) <= layerOf(use.getTargetClass()))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"dev.galley.(*)..", "dev.(**)"})
    void packagesFormNoCycleAtEitherLevel(String level) {
        slices().matching(level).should().beFreeOfCycles().check(GALLEY);
    }

    @Test
    void noPackageIsTooLargeToTakeIn() {
        assertThat(topLevelClasses().collect(Collectors.groupingBy(JavaClass::getPackageName)))
                .allSatisfy((name, classes) ->
                        assertThat(classes).as(name).hasSizeLessThanOrEqualTo(MAX_CLASSES_IN_A_PACKAGE));
    }

    @Test
    void noTopLevelNameOccursTwiceInTheSourceAndItsTests() throws IOException {
        Path sources = Path.of(System.getProperty("galley.checkout"), "server", "src");
        try (Stream<Path> files = Files.walk(sources)) {
            assertThat(files.map(FileNames::name)
                            .filter(name -> name.endsWith(".java") && !name.equals("package-info.java")))
                    .contains("Galley.java", "ArchitectureTest.java")
                    .doesNotHaveDuplicates();
        }
    }

    @Test
    void buildCheckAndServeGoThroughThePublicApi() {
        noClasses()
                .that()
                .haveNameMatching(".*\\.cli\\.command\\.(Build|Check|Serve)Command")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(ROOT + ".site..", ROOT + ".check..", ROOT + ".export..", ROOT + ".serve..")
                .check(GALLEY);
    }

    /** The workers for Java blocks are programs of their own, which answer on their standard streams. */
    @Test
    void onlyTheCommandLinePrintsOrExits() {
        noClasses()
                .that()
                .resideOutsideOfPackages(ROOT + ".cli..", ROOT + ".run.jshell..", ROOT + ".run.execute..")
                .should(ACCESS_STANDARD_STREAMS)
                .orShould()
                .callMethod(System.class, "exit", int.class)
                .check(GALLEY);
    }

    @Test
    void noStaticFieldCanBeReassigned() {
        fields().that()
                .areStatic()
                .and()
                .doNotHaveModifier(JavaModifier.SYNTHETIC)
                .should()
                .beFinal()
                .check(GALLEY);
    }
}
