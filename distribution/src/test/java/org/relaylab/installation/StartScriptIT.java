package org.relaylab.installation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relaylab.testing.Built;
import org.relaylab.testing.Programs;
import org.relaylab.testing.Shell;

/** The installation's {@code bin/relaylab}. */
class StartScriptIT {
    @TempDir
    Path folder;

    @Test
    void theUsersJavaOptionsWinEvenOverTheCollector() {
        Shell.Result result = Shell.in(folder)
                .with("JAVA_OPTS", "-Xmx128m -XX:+PrintCommandLineFlags")
                .with("RELAYLAB_JAVA_OPTS", "-Xmx256m -XX:+UseSerialGC")
                .relaylab("--version")
                .expect(0);

        assertThat(result.err()).contains("-XX:MaxHeapSize=" + (256 << 20), "UseSerialGC");
        assertThat(result.out()).startsWith("relaylab");
    }

    @ParameterizedTest(name = "{0}={1}")
    @CsvSource(delimiter = '|', textBlock = """
            _JAVA_OPTIONS      | -XX:+UseSerialGC                | UseSerialGC
            _JAVA_OPTIONS      | -XX:+UseG1GC                    | UseG1GC
            JAVA_TOOL_OPTIONS  | "-XX:+UseSerialGC"              | UseSerialGC
            JAVA_OPTS          | -XX:+UseSerialGC\t-Xmx128m      | UseSerialGC
            JDK_JAVA_OPTIONS   | @options                        | UseSerialGC
            RELAYLAB_JAVA_OPTS | -XX:VMOptionsFile=options       | UseSerialGC
            JAVA_OPTS          | -XX:+UseTLAB -XX:+DisableExplicitGC | UseParallelGC
            """)
    void theCollectorIsTheUsersWhereverTheyNameOne(String variable, String value, String collector) throws IOException {
        Files.writeString(folder.resolve("options"), "-XX:+UseSerialGC\n");

        Shell.Result result = Shell.in(folder)
                .with(variable, value)
                .sh("JAVA_OPTS=\"$JAVA_OPTS -XX:+PrintCommandLineFlags\" relaylab --version")
                .expect(0);

        assertThat(result.err()).containsPattern("-XX:MaxHeapSize=.* -XX:\\+" + collector);
        assertThat(result.out()).startsWith("relaylab");
    }

    @Test
    void theOutputIsUtf8WhateverJavaTakesTheConsoleFor() {
        Shell.Result result = Shell.in(folder)
                .with("RELAYLAB_JAVA_OPTS", "-Dstdout.encoding=cp866")
                .relaylab(
                        "run", Built.installation().resolve("lib/warm-up.yaml").toString(), "--set", "trials=30")
                .expect(0);

        assertThat(result.out()).contains(" ± ");
    }

    /** The script for Windows cannot run here, but the command with which it checks Java can. */
    @Test
    void theScriptForWindowsChecksJavaWithAnOptionThatCameWithJava17() throws IOException {
        String check = Files.readAllLines(Built.installation().resolve("bin/relaylab.cmd")).stream()
                .filter(line -> line.startsWith("\"%java%\""))
                .findFirst()
                .orElseThrow();

        assertThat(check).contains(" --enable-native-access=");
        Shell.in(folder).sh(check.replace("%java%", "java")).expect(0);
    }

    @Test
    void javaTakesTheScriptsPlaceSoThatSignalsReachIt() throws IOException {
        Shell shell = withJava("echo $$");

        String[] numbers = shell.sh("echo $$; exec relaylab").expect(0).out().split("\n", -1);

        assertThat(numbers[1]).isEqualTo(numbers[0]);
    }

    @Test
    void saysWhenJavaIsMissingOrOld() throws IOException {
        Shell missing = Shell.in(folder).with("JAVA_HOME", folder.toString());
        assertThat(missing.relaylab("--version").expect(2).err()).contains("needs Java 17 or later", "there is no");

        Shell old = withJava("echo 'openjdk version \"11.0.2\" 2019-01-15' >&2");
        assertThat(old.relaylab("--version").expect(2).err()).contains("needs Java 17 or later", "is older");
    }

    @Test
    void namesOutsideAsciiSurviveTheCLocale() throws IOException {
        // The script is a file, so that the test's own locale has no say.
        Files.writeString(folder.resolve("script"), """
                echo '{trials: 2, power: {perNode: 1 W}, allocators: [joint]}' >Müller.yaml
                relaylab run Müller.yaml --out 中继 --set allocators.joint.label=Größe
                grep -q Größe 中继/summary.csv
                rm -r Müller.yaml 中继
                """);

        Shell.Result result = Shell.in(folder).with("LC_ALL", "C").run("/bin/sh", "-e", "script");

        assertThat(result.expect(0).out()).contains("Größe");
    }

    @Test
    void bashCompletesCommandsAndOptions() {
        Programs.require("bash");
        String complete = """
                source "$0"
                COMP_WORDS=(relaylab "$@") COMP_CWORD=$# COMP_LINE="relaylab $*"
                _complete_relaylab 2>/dev/null
                echo "${COMPREPLY[*]}"
                """;
        String script = Built.installation().resolve("completion/relaylab.bash").toString();
        Shell shell = Shell.in(folder);

        assertThat(shell.run("bash", "-c", complete, script, "ver").out()).isEqualTo("verify\n");
        assertThat(shell.run("bash", "-c", complete, script, "run", "--thr").out())
                .isEqualTo("--threads\n");
    }

    @Test
    void tellsJavaWhetherStandardErrorIsATerminal() throws IOException {
        Shell shell = withJava("echo \"$@\"").with("TERM", "xterm");
        if (shell.sh("script --version").status() != 0) {
            throw Programs.missing("util-linux's script");
        }

        assertThat(shell.sh("script -qec relaylab /dev/null").out()).contains("-Drelaylab.terminal=true");
        assertThat(shell.sh("script -qec 'relaylab 2>log' /dev/null").out())
                .contains("org.relaylab.cli.Main")
                .doesNotContain("relaylab.terminal");
    }

    private Shell withJava(String script) throws IOException {
        Path java = Files.createDirectory(folder.resolve("bin")).resolve("java");
        Files.writeString(java, "#!/bin/sh\n" + script + "\n");
        assertThat(java.toFile().setExecutable(true)).isTrue();
        return Shell.in(folder).with("JAVA_HOME", folder.toString());
    }
}
