package org.relaylab.results.summary;

import java.util.List;
import org.relaylab.results.statistics.Difference;
import org.relaylab.results.statistics.Estimate;

/**
 * One allocator at one sweep point. The rate and the objective's value are always here, whatever the experiment's metrics
 * are. They are the same where the experiment names no objective, and both leave out unmet trials.
 *
 * @param metrics an estimate for each of the study's metrics
 * @param metricsVersusBaseline a difference for each of the study's metrics
 * @param rate bit/s/Hz
 * @param valueBound the bound on the value that this allocator proved
 * @param valueVersusBaseline the value against the baseline's
 * @param valueVersusBound the value against the tightest bound that any allocator under the same protocol proved for
 *     each network; it has no trials if none did
 * @param rateQuantiles the rate's distribution: up to 200 ascending values, of which number {@code q} of {@code n} is
 *     the (q + ½)/n quantile
 * @param worstTrials up to five trials where the value is furthest behind a rival's, or least ahead; worst first
 * @param isPartial whether some of the point's trials are not computed yet
 */
public record AllocatorResult(
        List<Estimate> metrics,
        List<Difference> metricsVersusBaseline,
        Estimate rate,
        Estimate value,
        Estimate valueBound,
        Difference valueVersusBaseline,
        Difference valueVersusBound,
        List<Double> rateQuantiles,
        List<WorstTrial> worstTrials,
        boolean isPartial) {
    /** Returns how many trials miss a least rate. */
    public long unmet() {
        return value.unmet();
    }

    /** Returns how many trials were computed, whatever came of them. */
    public long tried() {
        return value.trials() + value.leftOut();
    }
}
