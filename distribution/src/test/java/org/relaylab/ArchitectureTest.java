package org.relaylab;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.ServiceLoader;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relaylab.api.Plugin;

/** The arrows between the modules. The plugins are on no class path, so classes are read from each module's folder. */
class ArchitectureTest {
    private static final List<String> MODULES = List.of(
            "framework-api",
            "framework-files",
            "framework-core",
            "framework-report",
            "framework-testkit",
            "plugins-allocators",
            "plugins-channels",
            "plugins-external",
            "plugins-metrics",
            "plugins-protocols",
            "engine-spark",
            "distribution");
    private static final JavaClasses ALL = new ClassFileImporter()
            .importPaths(MODULES.stream().map(ArchitectureTest::classesOf).toList());

    private static Path classesOf(String module) {
        return Path.of("..", module, "target", "classes").toAbsolutePath().normalize();
    }

    private static String moduleOf(JavaClass type) {
        return type.getSource()
                .map(source -> Path.of(source.getUri()))
                .flatMap(file -> MODULES.stream()
                        .filter(module -> file.startsWith(classesOf(module)))
                        .findFirst())
                .orElse("a library");
    }

    @ParameterizedTest(name = "{0} uses {1}")
    @CsvSource({
        "framework-api, ''",
        "framework-files, ''",
        "framework-core, framework-api framework-files",
        "framework-report, framework-api framework-core",
        "framework-testkit, framework-api framework-core",
        "plugins-allocators, framework-api",
        "plugins-channels, framework-api framework-files",
        "plugins-external, framework-api",
        "plugins-metrics, framework-api",
        "plugins-protocols, framework-api",
        "engine-spark, framework-core",
        "distribution, framework-api framework-files framework-core framework-report"
    })
    void aModuleUsesOnlyThoseBelowIt(String module, String below) {
        List<JavaClass> own =
                ALL.stream().filter(type -> moduleOf(type).equals(module)).toList();
        Set<String> allowed = new HashSet<>(List.of(below.split(" ", -1)));
        allowed.add(module);

        assertThat(own).isNotEmpty();
        assertThat(own.stream().flatMap(type -> type.getDirectDependenciesFromSelf().stream()))
                .filteredOn(use -> use.getTargetClass().getPackageName().startsWith("org.relaylab"))
                .filteredOn(
                        use -> !allowed.contains(moduleOf(use.getTargetClass().getBaseComponentType())))
                .isEmpty();
    }

    @Test
    void theApiNeedsOnlyTheJdk() {
        classes()
                .that()
                .resideInAPackage("org.relaylab.api..")
                .should()
                .onlyDependOnClassesThat(resideInAnyPackage("org.relaylab.api..", "java..", "org.jspecify.."))
                .check(ALL);
    }

    @Test
    void theStableClassesShowNoneOfTheHostsOwn() {
        assertThat(ALL.that(resideInAnyPackage("org.relaylab", "org.relaylab.testkit")).stream()
                        .flatMap(type -> type.getCodeUnits().stream())
                        .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC)
                                || member.getModifiers().contains(JavaModifier.PROTECTED))
                        .flatMap(member -> member.getAllInvolvedRawTypes().stream())
                        .map(JavaClass::getName))
                .contains(Plugin.class.getName())
                .noneMatch(name -> name.matches("org\\.relaylab\\.(core|files)\\..*"));
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching("org.(**)").should().beFreeOfCycles().check(ALL);
    }

    @Test
    void guiceStaysInTheWiring() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.relaylab.core.options")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("com.google.inject..")
                .check(ALL);
    }

    @Test
    void sparkAndCoreNeverMeet() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.relaylab.spark.driver")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.apache.spark..", "scala..", "org.relaylab.spark.driver")
                .check(ALL);
        noClasses()
                .that()
                .resideInAnyPackage("org.relaylab.spark.driver", "org.relaylab.spark.link")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.relaylab.core..", "org.relaylab.spark")
                .check(ALL);
    }

    @Test
    void theHostLoadsNoPluginFromItsClassPath() {
        assertThat(ServiceLoader.load(Plugin.class)).isEmpty();
    }
}
