package org.relaylab.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.relaylab.testing.Built;
import org.relaylab.testing.Checkout;
import org.relaylab.testing.Shell;
import org.relaylab.testing.TestJar;

/** The ways in which a JAR reaches a colleague, and how a name finds it. */
class SharingIT {
    private static TestJar ann;
    private static TestJar bob;

    @TempDir
    Path folder;

    private Shell shell;

    /** Their classes and plugins have the same names. Each spends its own number of watts, and so can be told apart. */
    @BeforeAll
    static void compileTwoPeoplesPlugins() throws IOException {
        String source = """
                package lab;
                import java.util.List;
                import org.relaylab.api.*;
                public class Direct implements Plugin, Allocator {
                    public Allocation allocate(Problem problem) {
                        return Allocation.of(new int[1], new int[] {-1}, new double[] {%s}, new double[1]);
                    }
                    public List<Extension<?>> extensions() {
                        return List.of(
                                Extension.of(Allocator.class, "direct", "", Direct::new),
                                Extension.of(Allocator.class, "equal-power", "", Direct::new));
                    }
                }
                """;
        ann = TestJar.compile(source.formatted(0.25));
        bob = TestJar.compile(source.formatted(0.75));
    }

    @BeforeEach
    void writeANetwork() throws IOException {
        shell = Shell.in(folder);
        Files.writeString(folder.resolve("one.json"), """
                {"gains": {"sourceRelay": [[9]], "relayDestination": [[9]], "direct": [4]}, "power": {"perNode": "1 W"}}
                """);
    }

    private Shell.Result solve(String arguments) {
        return shell.sh("relaylab solve one.json --json --allocator " + arguments);
    }

    private static double watts(Shell.Result solved) throws IOException {
        return new ObjectMapper()
                .readTree(solved.expect(0).out())
                .at("/sourcePower/0")
                .asDouble();
    }

    @Test
    void aJarInTheUsersFolderIsFoundAndNamingItAgainIsNoClash() throws IOException {
        Files.copy(ann.writeTo(shell.home().resolve(".relaylab/plugins/ann.jar")), folder.resolve("ann.jar"));

        assertThat(watts(solve("direct"))).isEqualTo(0.25);
        assertThat(watts(solve("direct --plugins ann.jar"))).isEqualTo(0.25);
    }

    @Test
    void aNameThatTwoJarsOfferMustBeQualifiedByTheJarsNameWithoutItsVersion() throws IOException {
        ann.writeTo(folder.resolve("lab/ann-1.2.jar"));
        bob.writeTo(folder.resolve("lab/bobs-rule-0.1-SNAPSHOT.jar"));

        assertThat(solve("direct --plugins lab").expect(2).err()).contains("ann/direct", "bobs-rule/direct");
        assertThat(watts(solve("bobs-rule/direct --plugins lab"))).isEqualTo(0.75);
    }

    @Test
    void aJarThatIsAskedForWinsOverAnOlderCopyInAPluginsFolder() throws IOException {
        ann.writeTo(shell.home().resolve(".relaylab/plugins/rule-1.0.jar"));
        bob.writeTo(folder.resolve("rule-1.1.jar"));

        Shell.Result solved = solve("direct --plugins rule-1.1.jar");

        assertThat(watts(solved)).isEqualTo(0.75);
        assertThat(solved.err()).contains("rule-1.1.jar", "in place of", "rule-1.0.jar");
    }

    @Test
    void anAddedNameWinsOverABundledOneWithANotice() throws IOException {
        ann.writeTo(folder.resolve("ann.jar"));

        Shell.Result added = solve("equal-power --plugins ann.jar");

        assertThat(watts(added)).isEqualTo(0.25);
        assertThat(added.err()).contains("taken from ann.jar", "plugins-allocators/equal-power");
        assertThat(watts(solve("plugins-allocators/equal-power --plugins ann.jar")))
                .isEqualTo(1);
    }

    @Test
    void anExperimentFindsItsJarBesideItselfAndTheHashDecidesWhatIsComputedAgain() throws IOException {
        Path jar = ann.writeTo(folder.resolve("from ann/rule.jar"));
        Files.writeString(folder.resolve("from ann/study.yaml"), """
                plugins: [rule.jar]
                networks: ../one.json
                allocators: [direct, joint]
                """);

        shell.relaylab("run", "from ann/study.yaml").expect(0);
        String before = recordedHash("rule.jar");
        bob.writeTo(jar);
        Shell.Result again = shell.relaylab("run", "from ann/study.yaml").expect(0);

        assertThat(again.err()).contains("Computed 1 allocation; reused 1 stored one");
        // ½·log2(1 + 4 · 0.75)
        assertThat(folder.resolve("results/study/summary.csv")).content().containsPattern("direct,rate,1(\\.0)?,");
        assertThat(recordedHash("rule.jar")).isNotEqualTo(before).isEqualTo(sha256(jar));
        Path bundled = Built.jar("plugins/plugins-allocators");
        assertThat(recordedHash(bundled.getFileName().toString())).isEqualTo(sha256(bundled));
    }

    private String recordedHash(String jar) throws IOException {
        JsonNode manifest = new ObjectMapper()
                .readTree(folder.resolve("results/study/manifest.json").toFile());
        return manifest.get("plugins")
                .valueStream()
                .filter(plugin -> plugin.get("name").asText().equals(jar))
                .findFirst()
                .orElseThrow()
                .get("sha256")
                .asText();
    }

    private String sha256(Path file) {
        return shell.run("sha256sum", file.toString()).expect(0).out().substring(0, 64);
    }

    @Test
    void withoutTheAllocatorsJarItSaysThatJointIsNotInstalledAndRunsWhatWasDroppedIn() throws IOException {
        Path installation = Checkout.installationTo(folder.resolve("installation"));
        shell.sh("rm installation/lib/plugins/plugins-allocators-*.jar").expect(0);
        ann.writeTo(installation.resolve("plugins/ann.jar"));
        shell = shell.withOnPath(installation.resolve("bin"));

        assertThat(shell.sh("relaylab run fig4").expect(2).err()).contains("'joint' is not installed");
        assertThat(watts(solve("direct"))).isEqualTo(0.25);
    }
}
