package org.relaylab.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.relaylab.testing.Built;
import org.relaylab.testing.Shell;

/** The manual's commands for SLURM, with a shell function in the place of {@code sbatch}. */
class SlurmIT {
    private static final String SBATCH = """
            sbatch() {
              if [ "$1" = --parsable ]; then echo "$ANSWER"; else echo "$1"; fi
            }
            """;

    @ParameterizedTest
    @ValueSource(strings = {"4711", "4711;physics"})
    void theMergeWaitsForTheArrayWhetherOrNotSbatchNamesTheCluster(String answer, @TempDir Path folder)
            throws IOException {
        String commands = CodeBlock.allIn(Files.readAllLines(Built.checkout().resolve("docs/clusters.md"))).stream()
                .map(CodeBlock::text)
                .filter(text -> text.contains("sbatch --parsable"))
                .findFirst()
                .orElseThrow();

        Shell.Result result = Shell.in(folder).with("ANSWER", answer).sh(SBATCH + commands);

        assertThat(result.expect(0).out()).isEqualTo("--dependency=afterany:4711\n");
    }
}
