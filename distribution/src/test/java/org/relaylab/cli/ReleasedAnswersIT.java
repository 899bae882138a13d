package org.relaylab.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relaylab.testing.Built;
import org.relaylab.testing.Programs;
import org.relaylab.testing.Shell;

/** The changelog's step carries the {@code stored} answers of release 1.0 over to today's ids. */
class ReleasedAnswersIT {
    private static final Path RELEASED = Built.checkout().resolve("distribution/src/test/released/release-1.0/stored");

    @TempDir
    Path folder;

    private Commands commands;

    @BeforeEach
    void copy() throws IOException {
        commands = new Commands(folder);
        for (String name : List.of("study.yaml", "trials.csv", "old.npz", "old.mat", "answers.npz", "answers.mat")) {
            Files.copy(RELEASED.resolve(name), folder.resolve(name));
        }
    }

    private Shell.Result carryOver(String ending, String language, String program, String change) throws IOException {
        Programs.require(program);
        String changelog = Files.readString(Built.checkout().resolve("CHANGELOG.md"));
        String step = changelog.split("```" + language + "\n", -1)[1].split(" *```", -1)[0];
        commands.write("step.m", step.stripTrailing().stripIndent());
        commands.run("draw @study.yaml --set allocators=joint --point all --to @new." + ending, "--set", change)
                .expect(0);
        return Shell.in(folder).run(program, "step.m");
    }

    private double[] rates(String file) {
        return commands.read(file)
                .lines()
                .skip(1)
                .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(',') + 1)))
                .toArray();
    }

    @ParameterizedTest
    @CsvSource({"npz, python, python3", "mat, matlab, octave-cli"})
    void carriedAnswersGiveTheRatesOfTheRelease(String ending, String language, String program) throws IOException {
        assertThat(commands.run("run @study.yaml --out @results").expect(2).err())
                .contains("CHANGELOG.md");

        carryOver(ending, language, program, "seed=1").expect(0);

        commands.write("study.yaml", commands.read("study.yaml").replace("answers.npz", "carried." + ending));
        commands.run("run @study.yaml --out @results").expect(0);
        commands.run("export @results --to @today.csv").expect(0);
        double[] released = rates("trials.csv");
        double[] today = rates("today.csv");
        assertThat(today).hasSize(6);
        IntStream.range(0, 6).forEach(row -> assertThat(today[row]).isCloseTo(released[row], withinPercentage(1e-10)));
    }

    @ParameterizedTest
    @CsvSource({"npz, python, python3", "mat, matlab, octave-cli"})
    void theStepRefusesOtherNetworks(String ending, String language, String program) throws IOException {
        assertThat(carryOver(ending, language, program, "seed=2").status()).isNotZero();
        assertThat(folder.resolve("carried." + ending)).doesNotExist();
    }
}
