package org.relaylab.results.statistics;

/** Intervals for shares of trials, from counts of events. Student's is far too narrow where events are few. */
final class Shares {
    /** The Poisson means under which at least 1, 2 and 3 events have a probability of 5%. */
    private static final double[] POISSON_LIMITS = {0.05129329438755058, 0.35536151069866206, 0.8176914471639534};

    private Shares() {}

    /**
     * Wilson's interval, as Brown, Cai and DasGupta (2001) modify it. Wilson's own lower end is too high for 1 to 3
     * events, and then covers as little as 84%.
     */
    static Estimate of(long events, Estimate counted) {
        long trials = counted.trials();
        return counted.with(
                (double) events / trials, modifiedLow(events, trials), 1 - modifiedLow(trials - events, trials));
    }

    private static double modifiedLow(long events, long trials) {
        return events >= 1 && events <= POISSON_LIMITS.length
                ? POISSON_LIMITS[(int) events - 1] / trials
                : wilsonLow(events, trials, Quantiles.NORMAL);
    }

    private static double wilsonLow(long events, long trials, double z) {
        double half = z * Math.sqrt((double) events * (trials - events) / trials + z * z / 4);
        return events == 0 ? 0 : (events + z * z / 2 - half) / (trials + z * z);
    }

    private static double wilsonHigh(long events, long trials, double z) {
        return 1 - wilsonLow(trials - events, trials, z);
    }

    /** The adjusted Wald interval for a difference of paired shares (Bonett and Price, 2012). */
    static Estimate difference(long onlyOwn, long onlyBaseline, Estimate counted) {
        long trials = counted.trials();
        double up = (onlyOwn + 1.0) / (trials + 2);
        double down = (onlyBaseline + 1.0) / (trials + 2);
        double half = Quantiles.NORMAL * Math.sqrt((up + down - (up - down) * (up - down)) / (trials + 2));
        double mean = (double) (onlyOwn - onlyBaseline) / trials;
        return counted.with(mean, up - down - half, up - down + half).within(-1, 1);
    }

    /**
     * The ratio of paired shares, less 1 (Bonett and Price, 2006). It divides two Wilson intervals, which are narrowed
     * by as much as the pairing cancels. Trials in which neither had an event say nothing of the ratio.
     */
    static Estimate relative(long onlyOwn, long onlyBaseline, long both, Estimate counted) {
        long own = onlyOwn + both;
        long baseline = onlyBaseline + both;
        long either = onlyOwn + onlyBaseline + both;
        if (baseline == 0) {
            return counted.withoutMean();
        }
        double errorOfLogRatio = Math.sqrt((onlyOwn + onlyBaseline + 2.0) / ((own + 1.0) * (baseline + 1.0)));
        double z = Quantiles.NORMAL * errorOfLogRatio / (errorOfLog(own, either) + errorOfLog(baseline, either));
        return counted.with(
                (double) (own - baseline) / baseline,
                lowInRatio(own, either, z) / wilsonHigh(baseline, either, z) - 1,
                wilsonHigh(own, either, z) / lowInRatio(baseline, either, z) - 1);
    }

    /** Wilson's lower end is too high for a single event here too, and the ratio's interval then covers 84%. */
    private static double lowInRatio(long events, long trials, double z) {
        double low = wilsonLow(events, trials, z);
        return events == 1 ? Math.min(low, modifiedLow(events, trials)) : low;
    }

    /** Returns the standard error of a share's logarithm, with one event and one trial without it added. */
    private static double errorOfLog(long events, long trials) {
        return Math.sqrt((1 - (events + 1.0) / (trials + 2)) / (events + 1));
    }
}
