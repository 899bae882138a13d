package org.relaylab.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relaylab.testing.Shell;
import org.relaylab.testing.TestJar;

/** Proofs that no allocation meets the least rates, true ones and false ones. */
class InfeasibilityIT {
    @TempDir
    static Path folder;

    private static Shell shell;

    @BeforeAll
    static void writeTheFiles() throws IOException {
        TestJar.compile("""
                package ann;
                import java.util.*;
                import org.relaylab.api.*;

                public class Quitter implements Plugin, Allocator {
                    public Set<Feature> understands() { return Set.of(Feature.OBJECTIVE); }
                    public Allocation allocate(Problem problem) {
                        return Allocation.of(new int[] {0}, new int[] {-1}, new double[1], new double[1])
                                .withProofOfInfeasibility(problem);
                    }
                    public List<Extension<?>> extensions() {
                        return List.of(Extension.of(Allocator.class, "quitter", "", Quitter::new));
                    }
                }
                """).writeTo(folder.resolve("quitter.jar"));
        Files.writeString(folder.resolve("study.yaml"), """
                plugins: [quitter.jar]
                trials: 3
                network: {relays: 1, subcarriers: 1}
                power: {perNode: 20 dBm}
                objective: min-power
                minRate: 0.01 bit/s/Hz
                allocators: [joint, quitter]
                metrics: [objective, unmet]
                """);
        // Either user can get 4 bit/s/Hz from the one subcarrier. The dual lets them share it, which no allocation can.
        Files.writeString(folder.resolve("shared.json"), """
                {"gains": {"sourceRelay": [[0]], "relayDestination": [[[0]], [[0]]], "direct": [[255], [255]]},
                 "power": {"perNode": "1 W"}}
                """);
        shell = Shell.in(folder);
    }

    @ParameterizedTest
    @CsvSource({
        "branch-and-bound, 1, proved infeasible",
        "exhaustive, 1, proved infeasible",
        "joint, 1, unmet",
        "joint, 3, proved infeasible",
        "fixed-pairing, 3, unmet"
    })
    void solveSaysWhatWasProved(String allocator, int least, String verdict) {
        String out = shell.sh("relaylab solve shared.json --protocol df --allocator " + allocator + " --min-rate '"
                        + least + " bit/s/Hz'")
                .expect(0)
                .out();

        assertThat(out.lines().skip(1).findFirst().orElseThrow()).contains(verdict);
    }

    @Test
    void aFileOfAnswersHoldsTheProofAndCanStillBeScored() throws IOException {
        String problem = " --protocol df --min-rate '1 bit/s/Hz'";
        shell.sh("relaylab solve shared.json --allocator branch-and-bound --to proved.jsonl" + problem)
                .expect(0);

        assertThat(Files.readString(folder.resolve("proved.jsonl"))).contains("\"provedInfeasible\": true");
        // score has proved nothing itself.
        assertThat(shell.sh("relaylab score shared.json proved.jsonl" + problem)
                        .expect(0)
                        .out())
                .contains("unmet");
    }

    @Test
    void aTrueProofIsStoredAndReplayed() {
        shell.sh("relaylab run study.yaml --set 'minRate=90 bit/s/Hz' --out hopeless")
                .expect(0);
        Shell.Result replay =
                shell.sh("relaylab replay hopeless --trial 1 --allocator joint").expect(0);

        assertThat(replay.out()).contains("proved infeasible");
        assertThat(replay.err()).doesNotContain("differs");
    }

    @Test
    void aClaimThatAnotherAnswerRefutesIsNamedAndNotRepeated() {
        assertThat(shell.sh("relaylab run study.yaml --out easy").expect(1).err())
                .contains("quitter makes a false claim in 3 trials", "but joint meets them");
        assertThat(shell.sh("relaylab replay easy --trial 0 --allocator quitter")
                        .out())
                .contains("unmet")
                .doesNotContain("proved infeasible");
    }
}
