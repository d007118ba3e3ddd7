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
            Map.entry("book", "source markdown"),
            Map.entry("page", "source markdown book"),
            Map.entry("site", "source markdown book page"),
            Map.entry("watch", "source"),
            Map.entry("export", "source markdown book page site"),
            Map.entry("serve", "source markdown book page site watch export"),
            Map.entry("cli", "source markdown book page site watch export serve"));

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
