package org.relaylab.installation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.relaylab.testing.Built;
import org.relaylab.testing.Shell;

/** How {@code bin/relaylab} keeps its class-data archive. A script stands in for Java, and prints its archive. */
class ClassDataArchiveIT {
    private static final String JAVA = """
            #!/bin/sh
            for word; do
              case $word in
                -XX:ArchiveClassesAtExit=*)
                  echo attempt >>"$FOLDER/attempts"
                  eval "${WHILE_ARCHIVING:-}"
                  echo "classes${_JAVA_OPTIONS:-}${JAVA_TOOL_OPTIONS:-}${JDK_JAVA_OPTIONS:-}" >"${word#*=}" ;;
                -XX:SharedArchiveFile=*) cat "${word#*=}" ;;
              esac
            done
            """;

    @TempDir
    Path folder;

    private Shell shell;

    @BeforeEach
    void install() throws IOException {
        Path bin = Files.createDirectory(folder.resolve("bin"));
        Files.copy(Built.installation().resolve("bin/relaylab"), bin.resolve("relaylab"));
        Files.writeString(bin.resolve("java"), JAVA);
        shell = Shell.in(folder).with("JAVA_HOME", folder.toString()).with("FOLDER", folder.toString());
        shell.sh("chmod +x bin/*; mkdir lib; touch lib/relaylab.jar").expect(0);
    }

    @Test
    void itIsMadeOnceAndWithoutTheUsersOptions() {
        Shell user = shell.with("_JAVA_OPTIONS", "-XX:+UseSerialGC")
                .with("JAVA_TOOL_OPTIONS", "-Xmx40g")
                .with("JDK_JAVA_OPTIONS", "-Xshare:off");

        assertThat(archiveUsedBy(user)).isEqualTo("classes");
        assertThat(archiveUsedBy(shell)).isEqualTo("classes");
        assertThat(folder.resolve("attempts")).content().hasLineCount(1);
        assertThat(shell.sh("ls cache").out()).matches("\\d+\\.jsa\n");
    }

    @Test
    void anEmptyOneIsMadeAgain() {
        shell.sh("bin/relaylab; for archive in cache/*.jsa; do : >\"$archive\"; done")
                .expect(0);

        assertThat(archiveUsedBy(shell)).isEqualTo("classes");
    }

    @Test
    void aFailedAttemptIsRepeatedLaterButNotAtEveryStart() {
        assertThat(archiveUsedBy(shell.with("WHILE_ARCHIVING", "exit 1"))).isEmpty();
        assertThat(archiveUsedBy(shell)).isEmpty();
        assertThat(folder.resolve("attempts")).content().hasLineCount(1);

        shell.sh("touch -t 202001010000 cache/*").expect(0);

        assertThat(archiveUsedBy(shell)).isEqualTo("classes");
    }

    @Test
    void oneThatAnotherProcessHasMadeMeanwhileIsNotReplaced() {
        String archive = shell.sh("bin/relaylab >/dev/null; ls \"$FOLDER\"/cache/*.jsa; rm cache/*.jsa")
                .expect(0)
                .out()
                .strip();
        Shell overtaken = shell.with("ARCHIVE", archive).with("WHILE_ARCHIVING", "echo theirs >\"$ARCHIVE\"");

        assertThat(archiveUsedBy(overtaken)).isEqualTo("theirs");
    }

    @Test
    void aProcessThatStartsMeanwhileNeitherWaitsNorMakesASecond() {
        Shell joined = shell.with("WHILE_ARCHIVING", "WHILE_ARCHIVING= \"$FOLDER/bin/relaylab\" || exit 1");

        assertThat(archiveUsedBy(joined)).isEqualTo("classes");
        assertThat(folder.resolve("attempts")).content().hasLineCount(1);
    }

    @Test
    void itIsMadeOnAFileSystemWithoutHardLinks() {
        shell.sh("mkdir tools; printf '#!/bin/sh\\nexit 1' >tools/ln; chmod +x tools/ln")
                .expect(0);

        assertThat(archiveUsedBy(shell.withOnPath(folder.resolve("tools")))).isEqualTo("classes");
    }

    private static String archiveUsedBy(Shell user) {
        return user.sh("bin/relaylab").expect(0).out().strip();
    }
}
