package org.relaylab.installation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.relaylab.docs.Page;
import org.relaylab.host.plugins.Installation;
import org.relaylab.testing.Built;
import org.relaylab.testing.Shell;

/** The release archive, unpacked into a read-only path with a space, for a user who cannot write there. */
class ArchiveIT {
    private static final String RELEASE = "relaylab-" + Installation.version();

    @TempDir
    static Path folder;

    private static Path installation;
    private static Shell user;

    @BeforeAll
    static void unpack() throws IOException {
        Path tools = Files.createDirectory(folder.resolve("my tools"));
        installation = tools.resolve(RELEASE);
        Shell.in(tools).run("tar", "xzf", archive(".tar.gz")).expect(0);
        Shell.in(tools).sh("chmod -R a-w .").expect(0);
        user = Shell.in(folder).withOnPath(installation.resolve("bin")).unprivileged();
        user.run("touch", installation.resolve("probe").toString()).expect(1);
    }

    @AfterAll
    static void allowCleaningUp() {
        Shell.in(folder).sh("chmod -R u+w .").expect(0);
    }

    private static String archive(String ending) {
        return Built.installation().resolveSibling(RELEASE + ending).toString();
    }

    @Test
    void runsFig4() {
        Shell.Result run = user.sh("relaylab run fig4 --set trials=10").expect(0);

        assertThat(run.out()).contains("joint");
        assertThat(run.err()).doesNotContainIgnoringCase("warning");
        assertThat(folder.resolve("results/fig4/figures/rate.png")).isNotEmptyFile();
    }

    @Test
    void theTutorialCanBeFollowedWordForWord() throws IOException {
        Path scratch = Files.createDirectory(folder.resolve("tutorial"));

        Page.follow(installation.resolve("docs/tutorial.md"), scratch, user);

        assertThat(scratch.resolve("reader/mine/pom.xml")).content().contains("my tools");
    }

    @Test
    void startsFromAClassDataArchiveInTheUsersCache() throws IOException {
        // Java 17 archives no class from a path with a space.
        Path plain = Files.createDirectory(folder.resolve("plain"));
        Shell.in(plain).run("tar", "xzf", archive(".tar.gz")).expect(0);
        Shell.in(plain).sh("chmod -R a-w .").expect(0);

        user.with("RELAYLAB_JAVA_OPTS", "-Xlog:class+load:file=classes.log")
                .sh("plain/" + RELEASE + "/bin/relaylab --version")
                .expect(0);

        assertThat(user.home().resolve(".cache/relaylab")).isDirectoryContaining("glob:**.jsa");
        assertThat(folder.resolve("classes.log"))
                .content()
                .contains("org.relaylab.cli.Main source: shared objects file");
    }

    @Test
    void startsQuietlyWhereNothingCanBeWritten() {
        Shell.Result result = user.with("HOME", installation.toString())
                .sh("relaylab --version")
                .expect(0);

        assertThat(result.out()).startsWith("relaylab");
        assertThat(result.err()).isEmpty();
    }

    @Test
    void holdsAllItsPartsAndTheZipHoldsTheSame() throws IOException {
        Path unzipped = Files.createDirectory(folder.resolve("unzipped"));

        Shell.in(unzipped).run("jar", "xf", archive(".zip")).expect(0);

        Shell.in(unzipped).run("diff", "-r", RELEASE, installation.toString()).expect(0);
        assertThat(List.of("LICENSE", "THIRD-PARTY-NOTICES.md", "plugins", "repository", "completion/relaylab.bash"))
                .allSatisfy(part -> assertThat(installation.resolve(part)).exists());
        assertThat(installation.resolve("bin/relaylab.cmd")).content().startsWith("@echo off\r\n");
        assertThat(installation.resolve("cache")).doesNotExist();
    }
}
