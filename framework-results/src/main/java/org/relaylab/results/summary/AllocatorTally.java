package org.relaylab.results.summary;

import java.util.List;
import org.relaylab.results.statistics.Domain;
import org.relaylab.results.statistics.PairedTally;
import org.relaylab.results.statistics.Tally;
import org.relaylab.results.store.Block;
import org.relaylab.results.store.Column;
import org.relaylab.results.study.Measure;

/** Gathers one allocator's results at one point, in one pass and in bounded memory. */
final class AllocatorTally {

    private final Goal goal;
    private final List<Tally> metrics;
    private final List<PairedTally> metricsVersusBaseline;
    private final Tally rate = new Tally(Domain.NUMBERS);
    private final Tally value = new Tally(Domain.NUMBERS);
    private final Tally valueBound = new Tally(Domain.NUMBERS);
    private final PairedTally valueVersusBaseline = new PairedTally(Domain.NUMBERS);
    private final PairedTally valueVersusBound = new PairedTally(Domain.NUMBERS);
    private final QuantileSample sample;
    private boolean isPartial;

    AllocatorTally(List<Measure> measures, Goal goal, long trials) {
        this.goal = goal;
        metrics = measures.stream().map(metric -> new Tally(metric.domain())).toList();
        metricsVersusBaseline = measures.stream()
                .map(metric -> new PairedTally(metric.domain()))
                .toList();
        sample = new QuantileSample(trials);
    }

    /** Adds the next trials, with the baseline's and the bounds that were proved for them under the same protocol. */
    void add(Block block, Block baseline, List<Column> bounds) {
        for (int m = 0; m < metrics.size(); m++) {
            int metric = m;
            Blocks.add(block, block.metric(m), metrics.get(m));
            Blocks.add(block, baseline, each -> each.metric(metric), metricsVersusBaseline.get(m));
        }
        Column rates = block.rate();
        Column values = Blocks.value(block);
        Blocks.add(block, rates, rate);
        sample.add(block, rates);
        Blocks.add(block, values, value);
        Blocks.add(block, Blocks.valueBound(block), valueBound);
        Blocks.add(block, baseline, Blocks::value, valueVersusBaseline);
        for (int offset = 0; offset < block.trials(); offset++) {
            isPartial |= block.isMissing(offset);
            if (Blocks.isUnmet(block, offset)) {
                valueVersusBound.countUnmet(true, true);
            } else if (values.state(offset) == Column.State.FAILED) {
                valueVersusBound.fail();
            } else if (values.isSettled(offset)) {
                valueVersusBound.add(values.value(offset), tightest(bounds, offset));
            }
        }
    }

    private double tightest(List<Column> bounds, int offset) {
        double tightest = Double.NaN;
        for (Column bound : bounds) {
            if (Double.isNaN(tightest) || goal.lead(bound.value(offset), tightest) < 0) {
                tightest = bound.value(offset);
            }
        }
        return tightest;
    }

    AllocatorResult result(int mostQuantiles, List<WorstTrial> worst) {

        return new AllocatorResult(
                metrics.stream().map(Tally::estimate).toList(),
                metricsVersusBaseline.stream().map(PairedTally::difference).toList(),
                rate.estimate(),
                value.estimate(),
                valueBound.estimate(),
                valueVersusBaseline.difference(),
                valueVersusBound.difference().behindBound(goal.sign()),
                sample.quantiles(mostQuantiles),
                worst,
                isPartial);
    }
}
