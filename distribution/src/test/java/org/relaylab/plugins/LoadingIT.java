package org.relaylab.plugins;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relaylab.testing.Built;
import org.relaylab.testing.Shell;
import org.relaylab.testing.TestJar;

/** JARs that cannot be loaded, and JARs that bring their own copies of what the host has. */
class LoadingIT {
    private static final String PLUGIN = "ann/Reversal.class";
    private static final String HELPER = "ann/Order.class";

    @TempDir
    static Path folder;

    private static Shell shell;
    private static Shell.Result named;
    private static Shell.Result listed;
    private static Shell.Result droppedIn;

    @BeforeAll
    static void offerBrokenJarsInEachWay() throws IOException {
        TestJar sound = TestJar.compile("""
                package ann;
                import java.util.List;
                import org.relaylab.api.*;
                public class Reversal implements Plugin {
                    public List<Extension<?>> extensions() {
                        return List.of(Extension.of(Pairing.class, "reversal", "", () -> (p, c) -> Order.of(p)));
                    }
                }
                class Order {
                    static int[] of(Problem problem) {
                        int n = problem.network().subcarriers();
                        return java.util.stream.IntStream.range(0, n).map(i -> n - 1 - i).toArray();
                    }
                }
                """);
        shell = Shell.in(folder);
        List<String> broken = writeBrokenJars(sound, folder.resolve("broken"));
        Files.writeString(folder.resolve("small.yaml"), """
                trials: 2
                power: {perNode: 10 dBm}
                allocators: [joint]
                """);
        Files.writeString(
                folder.resolve("listed.yaml"), Files.readString(folder.resolve("small.yaml")) + "plugins: " + broken);

        named = shell.sh("relaylab run small.yaml --plugins " + String.join(" --plugins ", broken));
        listed = shell.relaylab("run", "listed.yaml");

        Shell colleague = shell.with("HOME", folder.resolve("colleague").toString());
        Path dropIn = colleague.home().resolve(".relaylab/plugins");
        writeBrokenJars(sound, dropIn);
        sound.writeTo(dropIn.resolve("sound.jar"));
        droppedIn = colleague.sh(
                "relaylab run small.yaml --out kept --set 'allocators=[joint, {type: composed, pairing: reversal}]'");
    }

    private static List<String> writeBrokenJars(TestJar sound, Path to) throws IOException {
        byte[] whole = Files.readAllBytes(sound.writeTo(to.resolve("cut-short.jar")));
        Files.write(to.resolve("cut-short.jar"), Arrays.copyOf(whole, whole.length / 2));
        sound.changing(HELPER, bytes -> Arrays.copyOf(bytes, 40)).writeTo(to.resolve("damaged-class.jar"));
        sound.without(TestJar.SERVICE_FILE).writeTo(to.resolve("no-service.jar"));
        sound.changing(TestJar.SERVICE_FILE, bytes -> "Reversal".getBytes(UTF_8))
                .writeTo(to.resolve("wrong-service.jar"));
        sound.changing(TestJar.SERVICE_FILE, bytes -> "ann.Order".getBytes(UTF_8))
                .writeTo(to.resolve("no-plugin.jar"));
        sound.without(HELPER).writeTo(to.resolve("missing-class.jar"));
        sound.changing(PLUGIN, LoadingIT::forJava80).writeTo(to.resolve("newer-java.jar"));
        sound.changing(HELPER, bytes -> rename(bytes, "subcarriers", "interferers"))
                .writeTo(to.resolve("newer-method.jar"));
        sound.changing(PLUGIN, bytes -> rename(bytes, "api/Pairing", "api/Antenna"))
                .writeTo(to.resolve("newer-kind.jar"));
        try (Stream<Path> jars = Files.list(to)) {
            return jars.map(jar -> folder.relativize(jar).toString()).toList();
        }
    }

    private static byte[] forJava80(byte[] classFile) {
        classFile[7] = 80 + 44;
        return classFile;
    }

    /** With a name of the same length, this is the class that javac writes against an API that has that name. */
    private static byte[] rename(byte[] classFile, String from, String to) {
        return new String(classFile, ISO_8859_1).replace(from, to).getBytes(ISO_8859_1);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            cut-short.jar     | not a sound JAR                       | copy it, again
            damaged-class.jar | ann/Order.class is damaged            | copy it, again
            no-service.jar    | has no service file                   | Add META-INF/services/org.relaylab.api.Plugin
            wrong-service.jar | Reversal, which is not in the JAR     | package included
            no-plugin.jar     | ann.Order                             | must be public, implement Plugin
            missing-class.jar | ann.Order, which is missing           | into the JAR
            newer-java.jar    | built for Java 80                     | --release 17
            newer-method.jar  | newer API: it uses org.relaylab.api.Network.interferers() | Update relaylab
            newer-kind.jar    | newer API: it uses org.relaylab.api.Antenna               | Update relaylab
            """)
    void aJarThatCannotBeLoadedIsNamedWithTheCauseAndHowToFixIt(String jar, String cause, String advice) {
        for (Shell.Result result : List.of(named, listed, droppedIn)) {
            assertThat(result.err().lines().filter(line -> line.contains(jar)))
                    .as(result.err())
                    .singleElement()
                    .asString()
                    .contains(cause, advice)
                    .matches(line -> line.startsWith("warning: ") == result.equals(droppedIn));
        }
    }

    @Test
    void oneThatWasAskedForStopsTheRunBeforeItStarts() {
        named.expect(2);
        listed.expect(2);

        assertThat(folder.resolve("results")).doesNotExist();
    }

    @Test
    void oneThatOnlyLiesInAPluginsFolderLeavesTheRestWorking() {
        assertThat(droppedIn.expect(0).out()).contains("joint", "composed");
    }

    @Test
    void aPluginGetsItsOwnJacksonAndGuavaAndTheHostsApi() throws IOException {
        Path libraries = Built.installation().resolveSibling("old-libraries");
        Path guava = libraries.resolve("guava.jar");
        Path jackson = libraries.resolve("jackson-core.jar");
        TestJar plugin = TestJar.compile("""
                package bob;
                import com.fasterxml.jackson.core.JsonFactory;
                import java.util.*;
                import org.relaylab.api.*;
                public class Old implements Plugin, Metric {
                    public OptionalDouble measure(Outcome outcome) {
                        com.google.common.base.Objects.toStringHelper(this); // Gone since Guava 21.
                        // A service is looked for by the thread's loader.
                        JsonFactory found = ServiceLoader.load(JsonFactory.class).findFirst().orElseThrow();
                        return OptionalDouble.of(found.version().getMinorVersion());
                    }
                    public List<Extension<?>> extensions() {
                        return List.of(Extension.of(Metric.class, "jackson", "", Old::new));
                    }
                }
                """, guava, jackson);
        plugin.bundling(guava)
                .bundling(jackson)
                .bundling(Built.jar("framework-api"))
                .writeTo(folder.resolve("shaded.jar"));
        Path beside = plugin.writeTo(folder.resolve("unshaded/old.jar")).getParent();
        Files.copy(guava, beside.resolve("guava.jar"));
        Files.copy(jackson, beside.resolve("jackson.jar"));

        shell.sh("""
                relaylab run small.yaml --out old --plugins shaded.jar --plugins unshaded \\
                  --set 'metrics=[{type: shaded/jackson, label: inside}, {type: unshaded/jackson, label: beside}]'
                """).expect(0);

        assertThat(folder.resolve("old/summary.csv"))
                .content()
                .containsPattern("joint,inside,12\\b")
                .containsPattern("joint,beside,12\\b");
    }
}
