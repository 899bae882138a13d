package org.relaylab.host.plugins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relaylab.api.Extension;
import org.relaylab.api.Metric;
import org.relaylab.api.Plugin;
import org.relaylab.documents.BadInputException;
import org.relaylab.documents.Location;

class CatalogTest {
    private static final Location AT = Location.of("e.yaml");

    private final List<String> notices = new ArrayList<>();
    private final Catalog catalog = new Catalog(
            List.of(
                    jar("metrics-1.0.0.jar", Origin.BUNDLED, "rate", "power-use"),
                    jar("ann-2.1.jar", Origin.NAMED, "rate", "delay"),
                    jar("bob.jar", Origin.DROPPED_IN, "delay")),
            notices::add);

    private static PluginJar jar(String file, Origin origin, String... metrics) {
        Plugin plugin = () -> Stream.of(metrics)
                .<Extension<?>>map(
                        name -> Extension.of(Metric.class, name, "", () -> outcome -> OptionalDouble.empty()))
                .toList();
        return new PluginJar(Path.of(file), origin, List.of(plugin));
    }

    @ParameterizedTest
    @CsvSource({
        "power-use, metrics/power-use",
        "Power_Use, metrics/power-use",
        "rate, ann/rate",
        "metrics/rate, metrics/rate",
        "bob/delay, bob/delay"
    })
    void aNameFindsItsPluginInAnySpelling(String typed, String found) {
        assertThat(catalog.find(Kind.METRIC, typed, AT).qualifiedName()).isEqualTo(found);
    }

    @Test
    void anAddedPluginThatHidesABundledOneIsAnnouncedOnce() {
        catalog.find(Kind.METRIC, "rate", AT);
        catalog.find(Kind.METRIC, "rate", AT);

        assertThat(notices).singleElement().asString().contains("ann-2.1.jar", "write metrics/rate");
    }

    @Test
    void aJarThatWasOnlyDroppedInStandsInForNoOther() {
        assertThat(catalog.hasNamed("ann")).isTrue();
        assertThat(catalog.hasNamed("bob")).isFalse();
    }

    @Test
    void onlyASharedNameNeedsItsJar() {
        assertThat(catalog.offers().stream().map(catalog::uniqueName))
                .containsExactly("metrics/rate", "power-use", "ann/rate", "ann/delay", "bob/delay");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            METRIC    | delay      | more than one JAR: ann/delay
            METRIC    | power-sue  | Did you mean 'power-use'?
            METRIC    | throughput | is not installed
            METRIC    | one, two   | Put a list in square brackets
            ALLOCATOR | rate       | of the kind metric, not allocator
            """)
    void aNameThatFindsNoSinglePluginSaysWhy(Kind kind, String typed, String cause) {
        assertThatThrownBy(() -> catalog.find(kind, typed, AT))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource({
        "mine.jar, mine",
        "my-rule-1.0-SNAPSHOT.jar, my-rule",
        "rule_v2.JAR, rule",
        "5g.jar, 5g",
        "folder, folder"
    })
    void anIdIsTheFileNameWithoutItsVersion(String file, String id) {
        assertThat(PluginJar.idOf(Path.of(file))).isEqualTo(id);
    }

    @Test
    void aJarThatOffersANameTwiceIsRefused() {
        assertThatThrownBy(() -> jar("twice.jar", Origin.NAMED, "rate", "rate")).hasMessageContaining("'rate' twice");
    }

    @Test
    void aDamagedJarIsLeftOutIfItWasDroppedInAndRefusedIfItWasNamed(@TempDir Path home) throws IOException {
        Path damaged = Files.writeString(home.resolve("damaged.jar"), "no archive");

        Catalog loaded = Catalog.of(new Installation(home, List.of(home)), notices::add);

        assertThat(loaded.jars()).isEmpty();
        assertThat(notices).singleElement().asString().contains("damaged.jar", "It is left out");
        assertThatThrownBy(() -> loaded.with(List.of(damaged))).hasMessageContaining("not a sound JAR");
    }

    /** Its constant takes two entries of the pool. */
    static final class Quitter {
        double quit() {
            Runtime.getRuntime().halt(1);
            return 0.25;
        }
    }

    @Test
    void aClassFileShowsWhatItNeeds() throws IOException {
        try (InputStream in = CatalogTest.class.getResourceAsStream("CatalogTest$Quitter.class")) {
            ClassReferences needs = ClassReferences.read(in);

            assertThat(needs.javaVersion()).isEqualTo(17);
            assertThat(needs.classes()).contains("java.lang.Runtime");
            assertThat(needs.methods())
                    .filteredOn(ClassReferences.MethodReference::endsProcess)
                    .containsExactly(new ClassReferences.MethodReference("java.lang.Runtime", "halt", "(I)V"));
        }
    }
}
