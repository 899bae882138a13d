package org.relaylab.results.summary;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relaylab.model.trial.Records;
import org.relaylab.results.statistics.Difference;
import org.relaylab.results.statistics.PairedTally;
import org.relaylab.results.store.Block;
import org.relaylab.results.study.Measure;
import org.relaylab.results.study.Study;

/** Reads the stored trials again for each question, so that a summary need not hold every possible answer. */
final class StoredDetails implements TrialDetails {
    private final Study study;
    private final CheckedTrials trials;

    StoredDetails(Study study, CheckedTrials trials) {
        this.study = study;
        this.trials = trials;
    }

    @Override
    public List<List<Double>> quantiles(int point, int metric, int pointsAsked) {
        List<QuantileSample> samples = forEachAllocator(() -> new QuantileSample(trials.count(point)));
        trials.forEach(point, blocks -> {
            for (int a = 0; a < blocks.size(); a++) {
                samples.get(a).add(blocks.get(a), blocks.get(a).metric(metric));
            }
        });
        return samples.stream()
                .map(sample -> sample.quantiles(QuantileSample.countFor(pointsAsked)))
                .toList();
    }

    @Override
    public List<Difference> differences(int point, int metric, int reference) {
        Measure measure = study.metrics().get(metric);
        List<PairedTally> tallies = forEachAllocator(() -> new PairedTally(measure.domain()));
        trials.forEach(point, blocks -> {
            Block other = blocks.get(reference);
            Blocks.prepare(other, false);
            for (int a = 0; a < blocks.size(); a++) {
                Blocks.add(
                        blocks.get(a),
                        blocks.get(a).metric(metric),
                        other,
                        measure.kind() == Measure.Kind.BOUND ? other.rate() : other.metric(metric),
                        tallies.get(a));
            }
        });
        return tallies.stream().map(PairedTally::difference).toList();
    }

    @Override
    public List<List<Records>> records(int point) {
        return trials.first(point, Records.STORED_TRIALS).stream()
                .map(block -> IntStream.range(0, block.trials())
                        .mapToObj(offset -> block.records(offset).orElseGet(Records::new))
                        .toList())
                .toList();
    }

    @Override
    public long column(int point, int metric) {
        return trials.column(point, metric);
    }

    private <T> List<T> forEachAllocator(Supplier<T> maker) {
        return Stream.generate(maker).limit(study.allocators().size()).toList();
    }
}
