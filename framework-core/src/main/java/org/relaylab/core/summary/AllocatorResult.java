package org.relaylab.core.summary;

import java.util.List;
import org.relaylab.core.statistics.Difference;
import org.relaylab.core.statistics.Estimate;

/**
 * One allocator at one sweep point. The rate is always here, whatever the experiment's metrics are.
 *
 * @param metrics an estimate for each of the study's metrics
 * @param metricsVersusBaseline a difference for each of the study's metrics
 * @param rate bit/s/Hz
 * @param rateVersusBaseline the rate against the baseline's
 * @param rateVersusBound the rate against the tightest bound that any allocator under the same protocol proved for
 *     each network; it has no trials if none did
 * @param rateQuantiles the rate's distribution: up to 200 ascending values, of which number {@code q} of {@code n} is
 *     the (q + ½)/n quantile
 * @param worstTrials up to five trials where the rate is furthest under the baseline's, or least above; worst first
 * @param isPartial whether some of the point's trials are not computed yet
 */
public record AllocatorResult(
        List<Estimate> metrics,
        List<Difference> metricsVersusBaseline,
        Estimate rate,
        Difference rateVersusBaseline,
        Difference rateVersusBound,
        List<Double> rateQuantiles,
        List<WorstTrial> worstTrials,
        boolean isPartial) {}
