package org.relaylab.search;

/** The tunings for a protocol that has no priced form. They affect the speed and the rate, and never the truth of a bound. */
public final class SearchTuning {
    // For PathProfit

    /** A climb keeps each power above this share of its usual size. Slopes there still stand out from their rounding. */
    public static final double FLOOR = 1e-8;

    /** A coordinate this close to an end, as a share of its usual size, is also tried at that end. */
    public static final double NEXT_TO_END = 1e-3;

    /** A path that loses at this share of its usual cost is off. */
    public static final double FADED = 1e-2;

    /** Where power is nearly free, this share of the profit takes the place of the cost as the scale of tolerances. */
    public static final double PROFIT_AT_STAKE = 0.1;

    // For NewtonClimb

    /** The relative step of differences. It is long enough for second derivatives. */
    public static final double DIFFERENCE = 1e-3;

    /** The first step at most multiplies or divides a power by about 5. */
    public static final double FIRST_DAMPING = 0.25;

    /** The damping falls by this factor after a gain, and rises by it after a loss. */
    public static final double DAMPING_FACTOR = 4;

    /** A profit that needs more damping than this has no slope to speak of. */
    public static final double MOST_DAMPING = 1e6;

    /** A step of more units than this is far from a maximum. */
    public static final double GROWING_STEP = 0.5;

    /** A second derivative of so many times the stake comes from a kink. */
    public static final double KINK = 20;

    /** A smooth profit needs a few steps, or a dozen from a power of next to 0. */
    public static final int MOST_NEWTON_STEPS = 25;

    /** More steps that lose show that the derivatives mislead. */
    public static final int MOST_FAILED_STEPS = 3;

    // For SimplexClimb

    /** The first simplex, in units. */
    public static final double SIMPLEX_WIDTH = 0.2;

    /** The same for a rate with jumps. */
    public static final double WIDE_SIMPLEX = 1.5;

    /** Each new start has a smaller simplex, which points the other way. */
    public static final double NEXT_SIMPLEX = -0.25;

    /** Its corners must agree to this share of a rough tolerance. */
    public static final double ROUGH_SIMPLEX = 0.3;

    /** The same for a fine one, where the powers must be right too. */
    public static final double FINE_SIMPLEX = 1e-2;

    /** A simplex creeps along the edge of a jump, so it aims at no finer tolerance. */
    public static final double JUMP_TOLERANCE = 5e-3;

    /** The most steps for each variable. */
    public static final int MOST_SIMPLEX_STEPS = 60;

    /** It starts anew if it gained more than so many tolerances. */
    public static final double RESTART_GAIN = 100;

    /** The most new starts. */
    public static final int MOST_SIMPLEXES = 4;

    // For Starts

    /** So many points are scattered, times the square of the number of coordinates. */
    public static final int SCATTERED = 6;

    /** The least of them, as a share of the highest. Half of them lie in the top quarter of these decades. */
    public static final double LEAST_SCATTERED = 1e-5;

    // For PathSearch

    /** The tolerance of a path that is only ranked. Newton's last step leaves far less. */
    public static final double ROUGH_TOLERANCE = 1e-2;

    /** The tolerance of a path that may be chosen. */
    public static final double FINE_TOLERANCE = 1e-6;

    /** Prices may drift by this share before a rough search starts anew. */
    public static final double ROUGH_TRUST = 0.5;

    /** The same for a thorough search. */
    public static final double THOROUGH_TRUST = 0.3;

    /** A search that left something out loses its trust so many times as fast. */
    public static final double SUSPICION = 5;

    // For SearchedPairs

    /** The nats that a change of a price leaves to gain, over the square of its share. */
    public static final double DOUBT = 0.5;

    /** A path that lacks less than this share of its stake is searched thoroughly, since another maximum may make that up. */
    public static final double ROUGH_DOUBT = 0.02;

    /** A share of the mean profit that is too small to search for. */
    public static final double SLACK = 5e-5;

    /** The most times that an assignment is solved at one set of prices, as searches raise the profits. */
    public static final int MOST_REFINEMENTS = 6;

    /** With seven numbers for each, so many paths take about a gigabyte. */
    public static final long MOST_PATHS = 20_000_000;

    // For Curvature

    /** The relative change of a price. A search does not follow a much smaller one. */
    public static final double PRICE_DIFFERENCE = 1e-2;

    /** Spending that changes by more than this share has jumped. */
    public static final double JUMP = 0.2;

    // For the searches that use replies

    /** A finer tolerance is taken as this one, since replies are no finer. */
    public static final double FINEST = 2e-6;

    /** The same for a rate with kinks. */
    public static final double FINEST_AT_KINKS = 5e-5;

    /** The same for a rate with jumps. */
    public static final double FINEST_AT_JUMPS = 1e-3;

    /** A rate counts as one with kinks or jumps if more than this share of the climbs met one. */
    public static final double OFTEN = 0.03;

    /** A search for powers ends after so many steps in a row that promise next to nothing. */
    public static final int MOST_IDLE_STEPS = 5;

    /** The most assignments of one kind that get a power problem, for a rate with kinks. */
    public static final int MOST_TRIES_AT_KINKS = 40;

    /** The same for a rate with jumps, where each try is slow and no try closes the gap. */
    public static final int MOST_TRIES_AT_JUMPS = 3;

    /** Beyond this gap, the wider search for an assignment starts. A searched rate may well be concave, and then it pays. */
    public static final double OPEN_GAP = 6e-4;

    // For Rounding

    /** The most cuts, for powers that only rank an assignment. */
    public static final int ROUGH_CUTS = 3;

    /** The most cuts, for powers that are handed out. */
    public static final int FINE_CUTS = 24;

    /** A loss under this share of the score is not worth a cut. */
    public static final double LEAST_LOSS = 2e-5;

    /** A side's promise lies this share of the way from what time sharing reaches to what its mean powers do. */
    public static final double REACHED = 0.2;

    /** Paths of one relay are cut together, if they lose at least this share of what the worst one does. */
    public static final double ALIKE = 0.5;

    // For ProfitProof

    /** So many boxes of a path get only the plain upper value. */
    public static final int PLAIN_BOXES = 24;

    /** A box that has shrunk to this share of its width in cost is tried again whole, which is cheaper than its halves. */
    public static final double SHRUNK = 0.8;

    /** After so many boxes, a path counts with its highest open value. The bound stays true, and is only looser. */
    public static final int MOST_BOXES = 30_000;

    // For DualProof

    /** The proof may add this share to the dual. Without slopes, its time goes with the inverse of this. */
    public static final double PROOF_SLACK = 5e-4;

    /** The slack grows by its first size for each so many boxes a path. That limits the time where all paths tie. */
    public static final double BOXES_PER_PATH = 200;

    /** A small network counts as if it had so many paths. */
    public static final int LEAST_PATHS = 8192;

    private SearchTuning() {}
}
