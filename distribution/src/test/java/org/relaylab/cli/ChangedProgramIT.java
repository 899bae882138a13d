package org.relaylab.cli;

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
import org.relaylab.testing.Shell;

/** A program whose model lies in a file that the experiment does not name. */
class ChangedProgramIT {
    private static final String SERVE = """
            cd "$(dirname "$0")"
            . ./model.sh
            while read line; do echo >> asked; echo "{\\"relay\\": [$relay, $relay]}"; done
            """;

    @TempDir
    Path folder;

    private Commands commands;

    @BeforeEach
    void open() {
        commands = new Commands(folder);
        commands.write("serve.sh", SERVE);
        commands.write("model.sh", "relay=0");
        study("");
    }

    private void study(String options) {
        commands.write("study.yaml", """
                trials: 18
                network: {relays: 2, subcarriers: 2}
                power: {perNode: 10 dBm}
                allocators: [{type: external, label: mine, command: [sh, serve.sh], complete: true%s}, equal-power]
                """.formatted(options));
    }

    private Shell.Result run(String out) throws IOException {
        Files.deleteIfExists(folder.resolve("asked"));
        return commands.run("run @study.yaml --allow-commands --threads 1 --out @" + out);
    }

    private String export(String out) throws IOException {
        commands.run("export @" + out + " --to @export.csv").expect(0);
        return Files.readString(folder.resolve("export.csv"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", ", inputs: []"})
    void aResumedRunHoldsOnlyTheNewModel(String options) throws IOException {
        study(options);
        run("resumed --set trials=6").expect(0);
        commands.write("model.sh", "relay=1");

        assertThat(run("resumed").expect(0).err()).contains("'mine' has changed");
        run("fresh").expect(0);
        assertThat(export("resumed")).isEqualTo(export("fresh"));
    }

    @Test
    void withoutInputsEveryTrialIsAskedAgainAndWithThemOnlyASample() throws IOException {
        for (String options : List.of("", ", inputs: []")) {
            study(options);
            run("out --set trials=40").expect(0);

            assertThat(run("out --set trials=40").expect(0).err()).doesNotContain("has changed");
            // One more question confirms the order of the answers.
            assertThat(Files.readAllLines(folder.resolve("asked"))).hasSize((options.isEmpty() ? 40 : 16) + 1);
        }
    }

    @Test
    void aProgramThatNoLongerWorksCostsNoStoredTrial() throws IOException {
        run("out").expect(0);
        String before = export("out");
        commands.write("model.sh", "echo no module named torch >&2; exit 1");

        assertThat(run("out").expect(2).err()).contains("They are kept", "no module named torch");
        assertThat(export("out")).isEqualTo(before);
    }

    @Test
    void onlyShardsOfOneModelAreMerged() throws IOException {
        run("first --shard 0/2").expect(0);
        run("second --shard 1/2").expect(0);
        run("whole").expect(0);
        commands.run("merge @first @second --out @merged").expect(0);
        assertThat(export("merged")).isEqualTo(export("whole"));

        commands.write("model.sh", "relay=1");
        run("second --shard 1/2").expect(0);

        assertThat(commands.run("merge @first @second --out @mixed").expect(2).err())
                .contains("'mine'", "differs");
    }

    @Test
    void answersThatComeOneNetworkLateAllFail() throws IOException {
        commands.write("serve.sh", """
                answer='{"relay": [0, 1]}'
                while read line; do echo "$answer"; relay=$((${#line} % 2)); answer="{\\"relay\\": [$relay, $relay]}"; done
                echo "$answer"
                """);

        assertThat(run("out").expect(1).err()).contains("its stored trials are in doubt");
        assertThat(export("out").lines().filter(line -> line.contains("mine")))
                .hasSize(18)
                .allMatch(line -> line.endsWith(","));
    }
}
