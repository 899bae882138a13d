package org.relaylab.core.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.relaylab.core.experiment.ExperimentReader;
import org.relaylab.core.experiment.Scenario;
import org.relaylab.core.trial.StepFailure;
import org.relaylab.core.trial.StoredScores;
import org.relaylab.core.trial.TrialKind;
import org.relaylab.core.trial.TrialResult;
import org.relaylab.documents.Documents;
import org.relaylab.documents.Location;
import org.relaylab.host.plugins.Catalog;
import org.relaylab.model.trial.Score;
import org.relaylab.model.trial.Streams;
import org.relaylab.results.store.Block;

/** A kind of trial that the engine has never heard of, with a step for each of many frames. */
class TrialKindTest {
    private final Toys toys = new Toys();
    private final Host host = Host.of(new Catalog(List.of(), notice -> {}).with(toys), false, warning -> {});
    private final Scenario scenario = host.get(ExperimentReader.class)
            .read(
                    Documents.yaml(
                            "{power: {perNode: 1 W}, allocators: [even], timeLimit: 1 h}", Location.of("toy.yaml")),
                    "toy",
                    List.of())
            .scenario(0);

    private static TrialKind frames(long count) {
        return (trial, allocator) -> {
            double sum = 0;
            for (long frame = 0; frame < count; frame++) {
                Streams streams = trial.streams().part(frame);
                sum += trial.solve(allocator, trial.draw(streams), streams).rate();
                trial.advance((frame + 1.0) / count);
            }
            return new TrialResult.Finished(
                    new StoredScores(new Score(sum, sum), Double.NaN, Double.NaN, false), List.of(), null, null, null);
        };
    }

    @Test
    void aFailureInOneFrameFailsThatTrialAloneAndNamesThePlugin() {
        toys.onCall = () -> {
            if (toys.calls("even") == 3) {
                throw new IllegalStateException("third frame");
            }
        };
        try (TrialDriver driver = new TrialDriver(Workload.of(scenario, frames(5), Optional.empty()), host)) {
            assertThat(driver.run(0, 0, 0).failures())
                    .singleElement()
                    .extracting(StepFailure::message)
                    .asString()
                    .contains("'even'", "third frame");
            assertThat(driver.run(0, 0, 1).failures()).isEmpty();
        }

        assertThat(toys.calls("even")).isEqualTo(3 + 5);
    }

    @Test
    void aTrialWithoutEndShowsProgressAndCanBeCancelled() {
        Engine engine =
                new ThreadEngine(Workload.of(scenario, frames(Long.MAX_VALUE), Optional.empty()), 1, notice -> {});
        List<Double> shares = new ArrayList<>();
        List<Block> handedIn = new ArrayList<>();
        try (engine) {
            engine.run(new Work() {
                @Override
                public Optional<Job> next(int mostTrials) {
                    return Optional.of(Job.single(0, 0, 0, 1));
                }

                @Override
                public long trialsLeft() {
                    return 1;
                }

                @Override
                public void underWay(double share) {
                    if (share > 0) {
                        shares.add(share);
                        engine.cancel();
                    }
                }

                @Override
                public void accept(int point, List<Block> blocks) {
                    handedIn.addAll(blocks);
                }
            });
        }

        assertThat(shares.get(0)).isStrictlyBetween(0.0, 1.0);
        assertThat(handedIn).singleElement().extracting(Block::trials).isEqualTo(0);
    }
}
