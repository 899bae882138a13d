package org.relaylab.installation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.relaylab.testing.Checkout;
import org.relaylab.testing.Maven;
import org.relaylab.testing.Programs;
import org.relaylab.testing.Shell;

/** The checkout's {@code ./relaylab}. Most tests count builds, so their Maven is a stand-in that takes no time. */
class LauncherIT {
    private static final String SOURCE = "framework-api/src/main/java/org/relaylab/api/Pairing.java";

    @TempDir
    Path folder;

    private Path checkout;
    private Shell shell;

    @BeforeEach
    void cloneIntoAPathWithASpace() throws IOException {
        checkout = Checkout.cloneTo(folder.toRealPath().resolve("my checkout"));
        shell = Shell.in(checkout).withOnPath(folder.resolve("tools")).with("LOG", log().toString());
        tool("mvn", """
                echo "$*" >>"$LOG"
                echo "Maven speaks"
                eval "${DURING_BUILD:-}"
                cd distribution/target
                mkdir -p relaylab/bin relaylab/lib/plugins
                case "$*" in *-Dspark*) mkdir relaylab/lib/engines ;; esac
                touch relaylab/lib/plugins/plugins-allocators.jar
                printf '#!/bin/sh\\nprintf "%%s|" "$PWD" "$RELAYLAB_PLUGINS" "$@"' >relaylab/bin/relaylab
                chmod +x relaylab/bin/relaylab
                """);
    }

    @Test
    void aFreshCloneBuildsWithRealMavenAndRunsFig4() throws IOException {
        Programs.require("git");
        Shell.in(checkout).sh("""
                git init -q && git add . && git -c user.name=test -c user.email= commit -qm 'The sources as they are'
                git clone -q "file://$PWD" '../my clone'
                """).expect(0);
        Path clone = checkout.resolveSibling("my clone");
        Shell user = Maven.withScratchCache(Shell.in(clone));

        Shell.Result first = user.sh("./relaylab run fig4 --set trials=4").expect(0);

        assertThat(first.out()).contains("joint");
        assertThat(first.err()).contains("Building relaylab");
        assertThat(clone.resolve("results/fig4/summary.csv")).isNotEmptyFile();
        assertThat(clone.resolve("distribution/target")).isDirectoryNotContaining("glob:**.zip");
        assertThat(clone.resolve("distribution/target/relaylab/lib/engines")).doesNotExist();
        assertThat(user.sh("./relaylab --version").expect(0).err()).isEmpty();
        assertThat(user.sh("git status --short").expect(0).out()).isEmpty();
    }

    @Test
    void whatMavenHasJustBuiltIsNotBuiltAgain() throws IOException {
        Path built = Checkout.builtCopyTo(folder.resolve("built"));
        Files.writeString(built.resolve("distribution/target/relaylab/bin/relaylab"), "#!/bin/sh\n");

        shell.run(built.resolve("relaylab").toString(), "--version").expect(0);

        assertThat(log()).doesNotExist();
    }

    @Test
    void worksFromAnyFolderThroughLinksAndKeepsStandardOutputForResults() throws IOException {
        Path elsewhere = Files.createDirectory(checkout.resolveSibling("else where"));
        Files.createSymbolicLink(elsewhere.resolve("near"), Path.of("../my checkout/relaylab"));
        Files.createSymbolicLink(folder.resolve("tools/far"), elsewhere.resolve("near"));

        Shell.Result result = shell.cd("../else where").sh("far run 'a b' '*'").expect(0);

        assertThat(result.out()).isEqualTo(elsewhere + "|" + checkout.resolve("plugins") + "|run|a b|*|");
        assertThat(result.err()).contains("Maven speaks");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "echo '// edited' >>" + SOURCE + "; touch -t 200001010000 " + SOURCE,
                "rm " + SOURCE,
                "echo added >plugins-channels/src/main/resources/added.csv",
                "echo >>pom.xml"
            })
    void aChangeOfTheSourcesCostsOneBuild(String change) throws IOException {
        shell.sh("./relaylab; " + change + "; ./relaylab; ./relaylab").expect(0);

        assertThat(builds()).hasSize(2);
    }

    @Test
    void nothingElseCostsABuild() throws IOException {
        shell.sh("""
                ./relaylab
                touch pom.xml framework-api/src/main/.Pairing.java.swp
                echo >>distribution/src/test/java/Notes.java
                mkdir results plugins
                rm distribution/target/relaylab/lib/plugins/plugins-allocators.jar
                ./relaylab
                """).expect(0);

        assertThat(builds()).hasSize(1);
    }

    @Test
    void aFileSavedDuringTheBuildIsBuiltNextTime() throws IOException {
        shell.sh("DURING_BUILD='echo >>pom.xml' ./relaylab; ./relaylab").expect(0);

        assertThat(builds()).hasSize(2);
    }

    @Test
    void sparkIsBuiltOnlyWhenACommandAsksForIt() throws IOException {
        shell.sh("./relaylab run spark; ./relaylab run fig4 --engine spark; ./relaylab run fig4 --engine=spark")
                .expect(0);

        assertThat(builds()).map(build -> build.contains("-Dspark")).containsExactly(false, true);
    }

    @Test
    void twoThatStartAtOnceShareOneBuild() throws IOException {
        Shell.Result both = shell.with("DURING_BUILD", "sleep 1")
                .sh("./relaylab one & ./relaylab two; wait $!")
                .expect(0);

        assertThat(both.out()).contains("|one|", "|two|");
        assertThat(builds()).hasSize(1);
    }

    @Test
    void aKilledBuildBlocksNobody() throws IOException {
        shell.sh("mkdir distribution/target; ln -s $(sh -c 'echo $$') distribution/target/build.lock; ./relaylab")
                .expect(0);

        assertThat(builds()).hasSize(1);
    }

    @Test
    void aFailedBuildNeverRunsTheOldOne() {
        shell.sh("./relaylab; echo >>pom.xml").expect(0);

        Shell.Result failed =
                shell.with("DURING_BUILD", "exit 1").sh("./relaylab").expect(2);

        assertThat(failed.out()).isEmpty();
        assertThat(failed.err()).contains("the build failed");
    }

    @Test
    void saysWhenTheJdkIsMissingOrOld() throws IOException {
        Shell noJdk = shell.with("JAVA_HOME", folder.resolve("old").toString());
        assertThat(noJdk.sh("./relaylab").expect(2).err()).contains("needs a JDK, 17 or later", "there is no");

        tool("../old/bin/javac", "echo javac 1.8.0_392 >&2");
        assertThat(noJdk.sh("./relaylab").expect(2).err()).contains("needs a JDK, 17 or later", "is older");
    }

    @Test
    void saysWhenMavenIsMissing() {
        Shell.Result result = shell.sh("""
                mkdir few
                for tool in dirname sed; do ln -s "$(command -v $tool)" few; done
                PATH=$PWD/few ./relaylab
                """);

        assertThat(result.expect(2).err()).contains("needs Maven");
    }

    private void tool(String name, String script) throws IOException {
        Path file = folder.resolve("tools").resolve(name).normalize();
        Files.createDirectories(file.getParent());
        Files.writeString(file, "#!/bin/sh\n" + script);
        assertThat(file.toFile().setExecutable(true)).isTrue();
    }

    private Path log() {
        return folder.resolve("builds.log");
    }

    private List<String> builds() throws IOException {
        return Files.readAllLines(log());
    }
}
