package dev.fletch.engine;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    /** Each package may use those before it. The root package and its {@code internal} come before all. */
    private static final List<String> LAYERS = List.of(
            "field",
            "internal.linear",
            "internal.lifting",
            "quiver",
            "algebra",
            "automaton",
            "groebner",
            "quotient",
            "pbw",
            "module",
            "summary",
            "homology",
            "representation",
            "format",
            "map");

    private static final JavaClasses ENGINE = new ClassFileImporter()
            .importUrl(Limits.class.getProtectionDomain().getCodeSource().getLocation());

    private static String[] layers(int from, int to) {
        return LAYERS.subList(from, to).stream()
                .map(name -> "dev.fletch.engine." + name + "..")
                .toArray(String[]::new);
    }

    @Test
    void aPackageUsesOnlyThoseBeforeIt() {
        for (int i = 0; i < LAYERS.size(); i++) {
            noClasses()
                    .that()
                    .resideOutsideOfPackages(layers(i, LAYERS.size()))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(layers(i, i + 1))
                    .check(ENGINE);
        }
    }

    @Test
    void onlyTheFieldsUseTheOptionalRingsLibrary() {
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.fletch.engine.field..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("cc.redberry..")
                .check(ENGINE);
    }
}
