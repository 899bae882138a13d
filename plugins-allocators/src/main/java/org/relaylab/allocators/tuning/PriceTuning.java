package org.relaylab.allocators.tuning;

/** The tunings of the price search. */
public final class PriceTuning {
    // For PriceSearch

    /** A single price takes few steps, and its exact minimum mostly gives the optimum itself. */
    public static final double SINGLE_PRICE_TOLERANCE = 1e-9;

    /** A guard against a search that stalls, far above the usual number of steps. The bound holds in any case. */
    public static final int MOST_STEPS = 300;

    /** Each multiplier is one more direction to search, and adds to that guard. */
    public static final int MOST_STEPS_PER_MULTIPLIER = 40;

    /**
     * Each failed proof doubles the steps, so after this many they have been long enough. It happens where least rates
     * can only just be met, and no time sharing is found that meets them with a margin.
     */
    public static final int MOST_PROOFS = 40;

    /** The proof's powers and the objective's weights are this much finer than the search, to use little of its tolerance. */
    public static final double FINER = 8;

    /** A dual under this consists only of multipliers at their least, so no path has any profit. */
    public static final double ZERO_DUAL = 1e6 * Precision.LEAST_MULTIPLIER;

    /** From this many subcarriers on, a step costs far more than a proof, and a sample's whole search less than a step. */
    public static final int LARGE = 512;

    /** Enough for a dozen paths a relay, at a hundredth of the pairs or fewer. */
    public static final int SAMPLE = 128;

    // For FirstGuess

    /** The assignment is only a guess, so rough powers will do. */
    public static final double GUESS_TOLERANCE = 1e-2;

    /** No pool starts at less than this share of the mean multiplier, since steps are relative. */
    public static final double LEAST_SHARE = 0.01;

    /** Beyond this usage the dual is too steep to start from, and all prices are raised together by bisection. */
    public static final double MOST_USAGE = 100;

    /** That bisection stops at this ratio of its ends. The bundle method covers the rest in a step or two. */
    public static final double BRACKET_RATIO = 1.5;

    /** If the cheap assignment cannot meet the least rates, it is asked for half of them, at most so many times. */
    public static final int MOST_HALVINGS = 6;

    // For DualFunction

    /** The factor by which a margin that admits too many partners shrinks. Each try costs a scan of the row. */
    public static final double MARGIN_SHRINK = 0.6;

    /** So many shrinks leave under 1% of the margin. */
    public static final int MOST_SHRINKS = 10;

    /** A change of the prices moves all columns much alike, and only what differs between them counts. */
    public static final double PRICE_ERROR_SHARE = 0.5;

    private PriceTuning() {}
}
