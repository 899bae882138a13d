package org.relaylab.allocators.tuning;

/** The tunings of the search for an assignment. */
public final class LocalTuning {
    // For Joint

    /** The tolerance for coming close to least rates that are proved to be out of reach. Such a trial has no value. */
    public static final double HOPELESS_TOLERANCE = 1e-2;

    // For JointSearch

    /** Beyond this gap, the dual's assignments are a poor start, and the baselines come before the wider search. */
    public static final double POOR_GAP = 0.1;

    /** A gap of more than this many tolerances starts a wider search. The bound itself may be one tolerance too high. */
    public static final double OPEN_GAP = 4;

    /** The wider search starts from prices that are this much finer, since it ranks paths by them. */
    public static final double FINER_PRICES = 20;

    /** A rate that is not concave leaves a gap up to about this, which a wider search is slow to narrow. */
    public static final double NONCONCAVE_GAP = 0.01;

    /** A tree that need only prove {@link #CLOSE_GAP} mostly closes in a few nodes. This limits the time on the rest. */
    public static final int NODES = 50;

    /** On a tiny or a small plain problem. The best assignment comes early, and only its proof can take more. */
    public static final int NODES_IF_CHEAP = 200;

    /** On a tiny problem with levels, whose best choice often comes late. Their nodes are quicker. */
    public static final int NODES_IF_TINY_WITH_LEVELS = 3000;

    /** The most subcarriers that {@code exhaustive} accepts. Up to here, a tree is worth its time on any problem. */
    public static final int FEW_SUBCARRIERS = 10;

    // For Baselines

    /** Within this share of the bound, no other allocator can be much better. */
    public static final double CLOSE_GAP = 1e-3;

    // For LocalSearch

    /** How many met assignments the first look draws on. Every network pays for it, so they are few. */
    public static final int FIRST_PARENTS = 12;

    /** How many of them it starts a recombination from. */
    public static final int FIRST_STARTS = 4;

    /** How many the wider search draws on. Few networks need it, so it can afford more. */
    public static final int PARENTS = 40;

    /** How many partners it lists for a subcarrier. The cycles to try grow with a power of this. */
    public static final int PARTNERS = 8;

    /** A gain under this share of the tolerance is too small to solve powers for. */
    public static final double RESOLUTION = 0.05;

    /** A move by estimates costs next to nothing, so it is made for this share of the tolerance. */
    public static final double LEAST_GAIN = 0.005;

    /** Beyond so many usual gaps, estimates are too rough to rule a neighbour out. */
    public static final double ROUGH_GAP = 2;

    /** Elsewhere, a neighbour is tried if it is estimated to lose less than this share of the gap. */
    public static final double MOST_ESTIMATED_LOSS = 0.3;

    /**
     * How many recombinations get a power problem at a gap near 0. Like the next three, it was tuned on drawn networks,
     * as a trade of time against rate.
     */
    public static final int RECOMBINED_TRIES = 8;

    /** The same for the met assignments themselves. */
    public static final int PARENT_TRIES = 4;

    /** The same for the neighbours of the best assignment. */
    public static final int NEIGHBOUR_TRIES = 12;

    /** The same for met assignments, where the wider search may be left out. */
    public static final int REVISIT_TRIES = 2;

    /** The tries grow by their first number for each such gap, since a wider gap leaves more to gain. */
    public static final double USUAL_GAP = 1e-3;

    /** The same where the objective balances the users. Its gaps are wider, with no worse estimates. */
    public static final double USUAL_GAP_IF_BALANCED = 5e-3;

    /** Limits the time on networks whose gap no assignment can close. */
    public static final int MOST_TRIES = 300;

    /** Each small gain starts the neighbours' tries again. Where the gap stays wide, that could go on for minutes. */
    public static final int MOST_TRIES_IN_ALL = 1000;

    /** With levels, each try is a search of its own, and rounding leaves a gap of a few bits that no try closes. */
    public static final int MOST_TRIES_WITH_LEVELS = 16;

    /** With few subcarriers for each balanced user, one level can be a tenth of the value, and estimates do not see it. */
    public static final int MOST_TRIES_WITH_FEW_LEVELS = 64;

    /** Where tries are screened and users balanced, each takes several coupled power problems, and the gap is mostly the bound's. */
    public static final int MOST_SCREENED_TRIES = 50;

    // For Incumbent
    /** The tolerance of the powers that screen a try. */
    public static final double SCREEN = 5e-3;

    // For Candidates

    /** How many partners each user's paths from a subcarrier are listed with. */
    public static final int PARTNERS_PER_USER = 2;

    /** The nats that a path is taken to add when its user's weight grows e-fold, if it is off until then. */
    public static final double GIVE_IF_OFF = 0.3;

    /** The same at the top level. It is above 0, so that estimates still tell how much is lacking. */
    public static final double GIVE_AT_TOP = 0.05;

    // For Neighbourhood

    /** Each further path multiplies the work by the number of candidates. Longer cycles come from recombination. */
    public static final int LONGEST_CYCLE = 3;

    // For Trades
    /** How many of the cheapest cycles that leave each user as many paths are combined. With several users, half. */
    public static final int EVEN_TRADES = 60;

    /** How many that move a path from one given user to another. */
    public static final int TRADES = 4;

    // For Shortfall

    /** A price is raised by this factor to measure the elasticity: enough to see paths that switch off nearby. */
    public static final double RISE = 1.2;

    /** Assumed for the source, and for a pool that nothing draws on. Water-filling at high SNR has 1. */
    public static final double USUAL_ELASTICITY = 0.8;

    /** A path that switches off shows a large elasticity, which holds only near the present price. */
    public static final double MOST_ELASTICITY = 3;

    /** The usage at which a measured elasticity counts as much as the usual one. */
    public static final double PRIOR_USAGE = 0.05;

    // For Exhaustive

    /** Each assignment needs a power problem, so more than this would take minutes for one network. */
    public static final double MOST_ASSIGNMENTS = 1e7;

    // For SolverPlan

    /** Up to this error of a simpler rate, exact prices gain under a tenth of it, and take several times as long. */
    public static final double LARGEST_ERROR = 0.02;

    /** With few paths, one wrong choice can cost all of the error. */
    public static final double LARGEST_ERROR_IF_SMALL = 1e-3;

    /** Up to this N²·K·U, a network is small: a thorough search costs little. */
    public static final int FEW_PATHS = 4096;

    private LocalTuning() {}
}
