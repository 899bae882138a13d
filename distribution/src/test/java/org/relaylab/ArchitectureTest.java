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
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.relaylab.api.Plugin;

/** The arrows between the modules. The plugins are on no class path, so classes are read from each module's folder. */
class ArchitectureTest {
    private static final Path CHECKOUT = Path.of("..").toAbsolutePath().normalize();
    private static final List<String> MODULES = installedModules();

    private static final JavaClasses ALL = new ClassFileImporter()
            .importPaths(MODULES.stream().map(ArchitectureTest::classesOf).toList());

    static List<String> installedModules() {
        try (Stream<Path> folders = Files.list(CHECKOUT)) {
            return folders.filter(folder -> Files.isDirectory(folder.resolve("src/main/java")))
                    .map(folder -> folder.getFileName().toString())
                    .filter(module -> !module.equals("benchmarks"))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Path classesOf(String module) {
        return CHECKOUT.resolve(Path.of(module, System.getProperty("build.folder", "target"), "classes"));
    }

    private static String moduleOf(JavaClass type) {
        return type.getSource()
                .map(source -> Path.of(source.getUri()))
                .flatMap(file -> MODULES.stream()
                        .filter(module -> file.startsWith(classesOf(module)))
                        .findFirst())
                .orElse("a library");
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("installedModules")
    void aModuleUsesJustWhatTheArchitectureSays(String module) throws IOException {
        List<JavaClass> own =
                ALL.stream().filter(type -> moduleOf(type).equals(module)).toList();

        assertThat(own).isNotEmpty();
        assertThat(own.stream()
                        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                        .map(use -> use.getTargetClass().getBaseComponentType())
                        .filter(type -> type.getPackageName().startsWith("org.relaylab"))
                        .map(ArchitectureTest::moduleOf)
                        .filter(used -> !used.equals(module))
                        .distinct())
                .containsExactlyInAnyOrderElementsOf(table().get(module));
    }

    @Test
    void theArchitectureTellsOfEachModuleAfterThoseThatItUses() throws IOException {
        Set<String> told = new HashSet<>();
        table().forEach((module, uses) -> {
            assertThat(told).as("before %s", module).containsAll(uses);
            told.add(module);
        });

        assertThat(told).containsExactlyInAnyOrderElementsOf(MODULES);
    }

    /** Reads the table of modules in the manual, whose last column leaves out {@code framework-}. */
    private static Map<String, List<String>> table() throws IOException {
        Map<String, List<String>> uses = new LinkedHashMap<>();
        Pattern.compile("(?m)^\\| `([a-z-]+)` \\|.*\\|(.*)\\|$")
                .matcher(Files.readString(CHECKOUT.resolve("docs/architecture.md")))
                .results()
                .forEach(row -> uses.put(
                        row.group(1),
                        Pattern.compile("[a-z]+")
                                .matcher(row.group(2))
                                .results()
                                .map(word -> "framework-" + word.group())
                                .toList()));
        return uses;
    }

    @Test
    void eachPluginModuleIsInTheListOfBundledPlugins() throws IOException {
        String list = Files.readString(CHECKOUT.resolve("bundled-plugins/pom.xml"));

        assertThat(MODULES)
                .filteredOn(module -> module.startsWith("plugins-"))
                .isNotEmpty()
                .allSatisfy(module -> assertThat(list).contains("<artifactId>" + module + "</artifactId>"));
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
                .noneMatch(name ->
                        name.matches("org\\.relaylab\\.(core|files|documents|model|host|results|contracts)\\..*"));
    }

    /** Java lets the last bit of these depend on the processor. The square root and the rest are exact. */
    @Test
    void noResultDependsOnTheProcessor() {
        assertThat(ALL.stream().flatMap(type -> type.getAccessesFromSelf().stream()))
                .filteredOn(access -> access.getTargetOwner().isEquivalentTo(Math.class))
                .isNotEmpty()
                .filteredOn(access -> access.getName().matches("log.*|exp.*|pow|cbrt|hypot|a?(sin|cos|tan)[h2]?"))
                .as("uses of Math that must be StrictMath or Logarithm")
                .isEmpty();
    }

    @Test
    void noTwoTopLevelTypesShareAName() {
        assertThat(ALL.stream().filter(JavaClass::isTopLevelClass).map(JavaClass::getSimpleName))
                .filteredOn(name -> !name.equals("package-info"))
                .isNotEmpty()
                .doesNotHaveDuplicates();
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching("org.(**)").should().beFreeOfCycles().check(ALL);
    }

    @Test
    void guiceStaysInTheCompositionRootAndItsModules() {
        noClasses()
                .that()
                .haveNameNotMatching(".*(Module|\\.Host|\\.EngineOptions)")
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
                .resideInAnyPackage(
                        "org.relaylab.core..",
                        "org.relaylab.documents..",
                        "org.relaylab.model..",
                        "org.relaylab.host..",
                        "org.relaylab.results..",
                        "org.relaylab.spark")
                .check(ALL);
    }

    @Test
    void theHostLoadsNoPluginFromItsClassPath() {
        assertThat(ServiceLoader.load(Plugin.class)).isEmpty();
    }
}
