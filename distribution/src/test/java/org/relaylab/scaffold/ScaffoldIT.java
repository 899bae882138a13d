package org.relaylab.scaffold;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relaylab.testing.Built;
import org.relaylab.testing.Maven;
import org.relaylab.testing.Shell;

/** {@code relaylab new}: each kind's project builds with a Maven cache that has never seen relaylab, and runs. */
class ScaffoldIT {
    /** Names that trouble Java or YAML stand in for plain ones. */
    private static final Map<String, String> NAMES = Map.ofEntries(
            Map.entry("allocator", "java"),
            Map.entry("selection", "my-selection"),
            Map.entry("pairing", "mine"),
            Map.entry("power", "switch"),
            Map.entry("protocol", "list"),
            Map.entry("channel", "null"),
            Map.entry("path-loss", "two-ray-2"),
            Map.entry("geometry", "no"),
            Map.entry("metric", "true"),
            Map.entry("user-selection", "user"),
            Map.entry("objective", "priced"),
            Map.entry("limit", "constraint"),
            Map.entry("state", "map"),
            Map.entry("scheduler", "frame"));

    @TempDir
    static Path folder;

    private static Shell shell;

    /** One JVM builds and tests them all, to save time. The tutorial builds one on its own. */
    @BeforeAll
    static void writeAndBuildAProjectOfEachKind() throws IOException {
        shell = Maven.withScratchCache(Shell.in(folder));
        NAMES.forEach((kind, name) -> shell.relaylab("new", kind, name).expect(0));
        Files.writeString(folder.resolve("pom.xml"), """
                <project>
                  <modelVersion>4.0.0</modelVersion>
                  <groupId>all</groupId><artifactId>all</artifactId><version>1</version><packaging>pom</packaging>
                  <modules>%s</modules>
                </project>
                """.formatted(NAMES.values().stream()
                .map(name -> "<module>" + name + "</module>")
                .collect(Collectors.joining())));

        String log = shell.sh("mvn -B -DforkCount=0 package").expect(0).out();

        assertThat(log.lines()).filteredOn(line -> line.contains("WARNING")).allMatch(line -> line.contains("fork"));
        assertThat(log.lines().filter(line -> line.endsWith("Tests run: 2, Failures: 0, Errors: 0, Skipped: 0")))
                .hasSize(NAMES.size());
    }

    @ParameterizedTest(name = "{0} beside {1}")
    @CsvSource({
        "allocator, joint",
        "selection, joint",
        "pairing, joint",
        "power, joint",
        "protocol, af",
        "channel, sui-6",
        "path-loss, power-law",
        "geometry, square",
        "metric, rate",
        "user-selection, round-robin",
        "objective, joint",
        "limit, scaled",
        "state, joint",
        "scheduler, pf-scheduler"
    })
    void aProjectRunsAndPassesVerify(String kind, String bundled) {
        String name = NAMES.get(kind);
        Shell project = shell.cd(name);

        String table = project.relaylab("run", "experiment.yaml", "--set", "trials=5")
                .expect(0)
                .out();
        String report =
                project.relaylab("verify", "target/" + name + ".jar").expect(0).out();

        assertThat(table).containsPattern("\\b" + name + "\\b").containsPattern("\\b" + bundled + "\\b");
        assertThat(report).containsPattern("passed +" + kind.replace("scheduler", "allocator") + " " + name);
    }

    @Test
    void aWholePairingIsAtMost25LinesAndNeedsOnlyTheApi() throws IOException {
        Path source = folder.resolve("mine/src/main/java/mine/MinePairing.java");

        assertThat(Files.readAllLines(source))
                .filteredOn(line -> !line.startsWith("import "))
                .hasSizeLessThanOrEqualTo(25);
        shell.run("javac", "-cp", Built.jar("framework-api").toString(), "-d", "by-hand", source.toString())
                .expect(0);
    }

    @Test
    void aBrokenPluginFailsItsInheritedTestWithACommandThatShowsWhy() {
        Shell project = shell.cd("broken");
        shell.relaylab("new", "pairing", "broken").expect(0);
        project.sh("sed -i.old '/= true/d' src/main/java/broken/BrokenPairing.java")
                .expect(0);

        String log = project.sh("mvn -B -q -DforkCount=0 package").expect(1).out();

        assertThat(log).contains("pairing broken:", "Given a network with");
        String command = log.lines()
                .filter(line -> line.contains("relaylab solve"))
                .findFirst()
                .orElseThrow();
        Shell.Result again = project.sh(command).expect(1);
        assertThat(again.out() + again.err()).contains("broken", "subcarrier");
    }

    /** The cache has the installation's API by now. The other one, as after an update, has an empty API. */
    @Test
    void aProjectFollowsItsInstallationAndNotMavensCache() {
        shell.relaylab("new", "pairing", "moved").expect(0);

        Shell.Result build = shell.cd("moved")
                .with("INSTALLED", Built.installation().toString())
                .sh("""
                mkdir other && cp -R "$INSTALLED/repository" other
                cd other/repository/org/relaylab/framework-api/1-SNAPSHOT
                rm *.sha1
                sed -i.old 's/<buildNumber>1/<buildNumber>2/' maven-metadata.xml
                pom=$(ls *.pom) && mv "$pom" "${pom%1.pom}2.pom" && jar cf "${pom%1.pom}2.jar" maven-metadata.xml
                cd -
                mvn -B -q --offline compile -Drelaylab.home="$PWD/other"
                """);

        assertThat(build.expect(1).out()).contains("package org.relaylab.api does not exist");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            pairing | MyRule | such as 'my-rule'
            pairing | ../x   | cannot name a plugin
            pairing | sorted | my-sorted
            pairing | joint  | my-joint
            pairing | mine   | is not empty
            paring  | fresh  | Did you mean 'pairing'?
            """)
    void aBadNameOrKindIsRefusedAndNothingIsWritten(String kind, String name, String message) {
        String before = shell.sh("ls . mine").out();

        assertThat(shell.relaylab("new", kind, name).expect(2).err()).contains(message);
        assertThat(shell.sh("ls . mine").out()).isEqualTo(before);
    }

    @Test
    void aFreshGitRepositoryWillDoAsTheFolder() throws IOException {
        Files.createDirectories(folder.resolve("my work/.git"));

        shell.cd("my work").relaylab("new", "metric", "here", "--dir", ".").expect(0);

        assertThat(folder.resolve("my work/pom.xml")).exists();
    }
}
