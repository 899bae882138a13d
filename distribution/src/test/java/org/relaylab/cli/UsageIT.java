package org.relaylab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relaylab.testing.Shell;

class UsageIT {
    @TempDir
    Path folder;

    @ParameterizedTest(name = "relaylab {0}")
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            rnu fig4                       | Did you mean 'run'?
            run fig4 --thread 2            | Did you mean '--threads'?
            run fig4 --threads 0           | --threads
            run fig4 --shard 3/3           | --shard
            run fig4 --set power.total=1 W | in quotes
            run fig9                       | fig4, fig5
            export nowhere --to a.csv      | no such folder
            report .                       | not a result folder
            merge a b --out c              | no such folder
            plugins jiont                  | Did you mean 'joint'?
            """)
    void aMistakeGetsAdviceAndLeavesNothingBehind(String arguments, String advice) {
        Shell.Result result = Shell.in(folder).sh("relaylab " + arguments).expect(2);

        assertThat(result.err()).contains(advice).doesNotContain("Exception");
        assertThat(result.out()).isEmpty();
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void helpAndVersionGoToStandardOutput() {
        Shell shell = Shell.in(folder);

        assertThat(shell.relaylab("--help").expect(0).out()).contains("replay", "Exit status");
        assertThat(shell.relaylab("--version").expect(0).out()).matches("relaylab \\d+\\.\\d+\\.\\d+\\s*");
    }
}
