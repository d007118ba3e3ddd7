package dev.galley;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses GALLEY = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.galley");

    /** Each package, and the others that it may use. */
    private static final Map<String, String> MAY_USE = Map.ofEntries(
            Map.entry("source", ""),
            Map.entry("markdown", "source"),
            Map.entry("run", "source"),
            Map.entry("book", "source markdown run"),
            Map.entry("preprocess", "source markdown run book"),
            Map.entry("page", "source markdown run book"),
            Map.entry("search", "source markdown book"),
            Map.entry("site", "source markdown run book preprocess page search"),
            Map.entry("git", "source run"),
            Map.entry("watch", "source"),
            Map.entry("export", "source markdown run book page site"),
            Map.entry("serve", "source markdown book page site watch git export"),
            Map.entry("scaffold", "source markdown book"),
            Map.entry("nimibook", "source markdown book"),
            Map.entry("cli", "source markdown run book page site watch git export serve scaffold nimibook"));

    @Test
    void everyPackageHasItsPlace() {
        assertThat(GALLEY.stream()
                        .map(JavaClass::getPackageName)
                        .map(name -> name.split("\\.")[2])
                        .distinct())
                .containsExactlyInAnyOrderElementsOf(MAY_USE.keySet());
    }

    @Test
    void packagesUseOnlyThoseBeforeThemInTheFlow() {
        MAY_USE.forEach((name, allowed) -> {
            String[] users = MAY_USE.keySet().stream()
                    .filter(user -> user.equals(name)
                            || List.of(MAY_USE.get(user).split(" ")).contains(name))
                    .map(user -> "dev.galley." + user + "..")
                    .toArray(String[]::new);
            classes()
                    .that()
                    .resideInAPackage("dev.galley." + name + "..")
                    .should()
                    .onlyHaveDependentClassesThat()
                    .resideInAnyPackage(users)
                    .check(GALLEY);
        });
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
