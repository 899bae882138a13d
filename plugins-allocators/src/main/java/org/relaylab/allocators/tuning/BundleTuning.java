package org.relaylab.allocators.tuning;

/** The tunings of the bundle method, beside its {@link StepRule}. */
public final class BundleTuning {
    // For BundleMethod

    /** The factor by which the weight falls when the search could not prove that it is done. */
    public static final double LENGTHENING = 2;

    /** Under this weight, the steps would be lost in rounding. */
    public static final double LEAST_WEIGHT = 1e-9;

    /** A step raises a multiplier by at most so many times its size. Where the dual is flat, nothing else limits it. */
    public static final double MOST_GROWTH = 4;

    /** A step is good if it achieves more than this share of its predicted decrease. */
    public static final double GOOD = 0.4;

    /** A step is poor if it achieves less than this share. */
    public static final double POOR = 0.2;

    /** A change of the dual under this share of its terms is rounding. */
    public static final double ROUNDING = 4e-15;

    /** About one plane a multiplier is active at the minimum. Several times as many are kept, since old ones return. */
    public static final int PLANES_PER_MULTIPLIER = 4;

    /** Further planes, so that a search with few multipliers keeps enough of them. */
    public static final int SPARE_PLANES = 30;

    // For StepLimits

    /** Paths can change their relay but not their source, so the source's multiplier takes steps of its own size. */
    public static final double SOURCE_STEP_FACTOR = 2;

    /** A multiplier moves in proportion to itself, but as if it were at least this share of the mean. */
    public static final double LEAST_SHARE = 0.2;

    /** The same on a separable problem, where the measured elasticities keep the steps short that need it. */
    public static final double LEAST_SHARE_IF_SEPARABLE = 0.8;

    /** They are measured over so small a rise of the price that few paths switch off. */
    public static final double RISE = 1.001;

    /** They count this many times, since paths that come and go bend the dual too. */
    public static final double BENDING = 2;

    /** A pool that is used less than this is far from its price, and its elasticity holds it back less. */
    public static final double LEAST_USAGE = 0.2;

    /** A step keeps at least this share of a multiplier that a price or a weight rests on, so that they stay above 0. */
    public static final double LEAST_KEPT = 0.4;

    /** The multipliers that may fall to 0 in one step make up at most this share of any price. */
    public static final double MOST_DROPPED = 0.5;

    /** Where power is all but free, the users' offers for a subcarrier still differ by this share of what it earns. */
    public static final double LEAST_SPREAD = 0.05;

    /** A price on the number of paths is usually this share of what one path spends. */
    public static final double COUNT_SHARE = 0.05;

    // For ProximalStep

    /** Keeps dependent rows solvable. The step then runs along their dependence until one of them drops out. */
    public static final double RIDGE = 1e-13;

    /** A row that is violated by less than this share of t is not added: the step need not be exact. */
    public static final double ROW_TOLERANCE = 1e-2;

    /** With coupled multipliers, bounds are kept this much more closely: a steep plane magnifies any breach of them. */
    public static final double BOUND_STRICTNESS = 1e4;

    /** A guard against cycling. A row seldom enters or leaves the active set more than once. */
    public static final int MOST_ROUNDS_PER_ROW = 3;

    /** Further rows in that count, so that the smallest programmes get enough rounds. */
    public static final int SPARE_ROWS = 3;

    /** An exact Newton step has length 1. A much longer one comes from rounding, and is cut to this. */
    public static final double LONGEST_STEP = 2;

    // For ProximalTerm

    /** Rounding can make a pivot of a singular matrix negative. It is then given this share of its diagonal entry. */
    public static final double LEAST_PIVOT = 1e-9;

    // For PriceSearch

    /** Multipliers that add up to this share of the allowed error are too small to be lowered further. */
    public static final double NEGLIGIBLE_SHARE = 0.01;

    private BundleTuning() {}
}
