package org.relaylab.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.relaylab.docs.Page;
import org.relaylab.testing.Built;
import org.relaylab.testing.Interpreters;
import org.relaylab.testing.Shell;

/** What the commands write and read, against the real NumPy, SciPy and Octave. */
class MatlabAndPythonIT {
    @TempDir
    Path folder;

    private Commands commands;

    /** No two axes have the same length, so that none can be taken for another. */
    @BeforeEach
    void writeAnExperiment() {
        commands = new Commands(folder);
        commands.write("study.yaml", """
                trials: 5
                network: {relays: 3, subcarriers: 4}
                power: {source: 10 mW, relays: [1 mW, 2 mW, 3 mW]}
                allocators: [joint, equal-power]
                """);
    }

    private void drawAndSolve(String... endings) {
        for (String ending : endings) {
            commands.run("draw @study.yaml --to @networks." + ending).expect(0);
            commands.run("solve @networks." + ending + " --allocator joint --to @answers." + ending)
                    .expect(0);
        }
    }

    private String score(String networks, String answers) {
        return commands.run("score @" + networks + " @" + answers + " --json")
                .expect(0)
                .out()
                .replaceAll("\"name\": \"[^\"]*\"", "");
    }

    @Test
    void numPyAndSciPySeeTheValuesAndAxesOfTheJsonAndWhatTheySaveScoresTheSame() {
        Shell shell = Interpreters.withPython(Shell.in(folder));
        drawAndSolve("json", "npz", "mat");
        commands.write("check.py", """
                import json, numpy as np, scipy.io as sio
                equal = np.testing.assert_array_equal
                nets, answers = json.load(open("networks.json")), json.load(open("answers.json"))
                gains = {key: np.array([net["gains"][key] for net in nets]) for key in nets[0]["gains"]}
                chosen = {key: np.array([a[key] for a in answers]) for key in ("pairing", "relay", "sourcePower", "relayPower")}
                assert gains["sourceRelay"].shape == (5, 3, 4)
                for load, ending, first in ((np.load, "npz", 0), (sio.loadmat, "mat", 1)):
                    n, a = load("networks." + ending), load("answers." + ending)
                    for key in gains:
                        equal(n[key], gains[key])
                    equal(n["sourceBudget"].ravel(), [0.01] * 5)
                    equal(n["relayBudget"], [[0.001, 0.002, 0.003]] * 5)
                    for key in chosen:
                        equal(a[key], chosen[key] + (0 if "Power" in key else first))
                    equal(a["rate"].ravel(), [each["rate"] for each in answers])
                own = dict(gains, sourceBudget=0.01, relayBudget=[0.001, 0.002, 0.003])
                np.savez_compressed("own.npz", **{key: np.asfortranarray(value) for key, value in own.items()})
                sio.savemat("own.mat", own, do_compression=True)
                np.savez("own-answers.npz", **chosen)
                sio.savemat("own-answers.mat", chosen)
                """);
        shell.sh("python3 check.py").expect(0);
        assertThat(List.of(score("own.npz", "own-answers.mat"), score("own.mat", "own-answers.npz")))
                .containsOnly(score("networks.json", "answers.json"));
    }

    @Test
    void octaveComputesTheSameRatesFromTheFilesAndWhatItSavesScoresTheSame() {
        Shell shell = Interpreters.withOctave(Shell.in(folder));
        drawAndSolve("mat");
        commands.run("run @study.yaml --out @results").expect(0);
        commands.run("export @results --to @trials.mat").expect(0);
        commands.write("check.m", """
                load networks.mat; load answers.mat
                assert(size(sourceRelay), [5 3 4]);
                for t = 1:5
                    bits = 0;
                    for i = 1:4
                        snr = direct(t, i) * sourcePower(t, i);
                        if relay(t, i) > 0
                            x = sourceRelay(t, relay(t, i), i) * sourcePower(t, i);
                            y = relayDestination(t, relay(t, i), pairing(t, i)) * relayPower(t, i);
                            snr = snr + x * y / (1 + x + y);
                        end
                        bits = bits + log2(1 + snr) / 2;
                    end
                    assert(bits / 4, rate(t), -1e-12);
                end
                trials = load('trials.mat');
                assert(size(trials.rate), [1 5 2]);
                assert(trials.rate(1, :, 1), rate(:)');
                save -v7 own.mat sourceRelay relayDestination direct sourceBudget relayBudget pairing relay sourcePower relayPower
                """);
        shell.sh("octave-cli --norc --no-history check.m").expect(0);
        assertThat(score("own.mat", "own.mat")).isEqualTo(score("networks.mat", "answers.mat"));
    }

    @Test
    void thePageCanBeFollowedAndBothExampleProgramsRunBesideJoint() throws IOException {
        Shell shell = Interpreters.withOctave(Interpreters.withPython(Shell.in(folder)));
        Page.follow(Built.checkout().resolve("docs/matlab-and-python.md"), folder, shell);
        List<String[]> rates = Files.readAllLines(folder.resolve("reader/results/external/summary.csv")).stream()
                .map(row -> row.split(",", -1))
                .filter(row -> row[1].equals("rate"))
                .toList();
        assertThat(rates.stream().map(row -> row[0] + " " + row[5]))
                .containsExactly("python 10", "octave 10", "joint 10");
        double[] means =
                rates.stream().mapToDouble(row -> Double.parseDouble(row[2])).toArray();
        assertThat(means[0]).isPositive().isLessThan(means[2]).isCloseTo(means[1], within(1e-12));
    }
}
