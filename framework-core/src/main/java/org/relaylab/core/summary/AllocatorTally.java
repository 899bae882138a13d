package org.relaylab.core.summary;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.relaylab.core.statistics.Domain;
import org.relaylab.core.statistics.PairedTally;
import org.relaylab.core.statistics.Tally;
import org.relaylab.core.store.Block;
import org.relaylab.core.store.Column;
import org.relaylab.core.study.Measure;

/** Gathers one allocator's results at one point, in one pass and in bounded memory. */
final class AllocatorTally {
    private static final int WORST_TRIALS = 5;
    private static final int LARGEST_SAMPLE = 100_000;
    private static final Comparator<WorstTrial> WORST_FIRST =
            Comparator.comparingDouble(trial -> trial.rate() - trial.baselineRate());

    private final List<Tally> metrics;
    private final List<PairedTally> metricsVersusBaseline;
    private final Tally rate = new Tally(Domain.NUMBERS);
    private final PairedTally rateVersusBaseline = new PairedTally(Domain.NUMBERS);
    private final PairedTally rateVersusBound = new PairedTally(Domain.NUMBERS);
    private final List<WorstTrial> worst = new ArrayList<>();
    private final DoubleStream.Builder sample = DoubleStream.builder();
    private final long sampleStride;
    private boolean isPartial;

    AllocatorTally(List<Measure> measures, long trials) {
        metrics = measures.stream().map(metric -> new Tally(metric.domain())).toList();
        metricsVersusBaseline = measures.stream()
                .map(metric -> new PairedTally(metric.domain()))
                .toList();
        sampleStride = (trials - 1) / LARGEST_SAMPLE + 1;
    }

    static void add(Column column, int trials, Tally tally) {
        for (int offset = 0; offset < trials; offset++) {
            if (column.state(offset) == Column.State.VALUE) {
                tally.add(column.value(offset));
            } else if (column.state(offset) == Column.State.FAILED) {
                tally.fail();
            }
        }
    }

    static void add(Column column, Column baseline, int trials, PairedTally tally) {
        for (int offset = 0; offset < trials; offset++) {
            tally.add(column.value(offset), baseline.value(offset));
        }
    }

    /** Adds the next trials, with the baseline's and the bounds that were proved for them under the same protocol. */
    void add(Block block, Block baseline, List<Column> bounds) {
        for (int m = 0; m < metrics.size(); m++) {
            add(block.metric(m), block.trials(), metrics.get(m));
            add(block.metric(m), baseline.metric(m), block.trials(), metricsVersusBaseline.get(m));
        }
        Column rates = block.rate();
        Column baselineRates = baseline.rate();
        add(rates, block.trials(), rate);
        for (int offset = 0; offset < block.trials(); offset++) {
            isPartial |= block.isMissing(offset);
            if (rates.state(offset) == Column.State.VALUE) {
                addRate(
                        block.first() + offset,
                        rates.value(offset),
                        baselineRates.value(offset),
                        tightest(bounds, offset));
            }
        }
    }

    private void addRate(long trial, double value, double baselineValue, double bound) {
        rateVersusBaseline.add(value, baselineValue);
        rateVersusBound.add(value, bound);
        if (trial % sampleStride == 0) {
            sample.add(value);
        }
        WorstTrial candidate = new WorstTrial(trial, value, baselineValue);
        if (!Double.isNaN(baselineValue)
                && (worst.size() < WORST_TRIALS || WORST_FIRST.compare(candidate, worst.get(WORST_TRIALS - 1)) < 0)) {
            worst.add(candidate);
            worst.sort(WORST_FIRST);
            worst.subList(Math.min(WORST_TRIALS, worst.size()), worst.size()).clear();
        }
    }

    private static double tightest(List<Column> bounds, int offset) {
        double tightest = Double.NaN;
        for (Column bound : bounds) {
            if (Double.isNaN(tightest) || bound.value(offset) < tightest) {
                tightest = bound.value(offset);
            }
        }
        return tightest;
    }

    AllocatorResult result(int mostQuantiles) {
        double[] sorted = sample.build().sorted().toArray();
        int quantiles = Math.min(mostQuantiles, sorted.length);
        return new AllocatorResult(
                metrics.stream().map(Tally::estimate).toList(),
                metricsVersusBaseline.stream().map(PairedTally::difference).toList(),
                rate.estimate(),
                rateVersusBaseline.difference(),
                rateVersusBound.difference().atMostZero(),
                IntStream.range(0, quantiles)
                        .mapToObj(q -> sorted[(int) ((q + 0.5) * sorted.length / quantiles)])
                        .toList(),
                List.copyOf(worst),
                isPartial);
    }
}
