package org.relaylab.allocators.tuning;

/** The tunings of branch and bound. */
public final class TreeTuning {
    // For BranchAndBound

    /** Powers under coupled constraints are good to about a tenth of this. */
    public static final double FINEST = 1e-6;

    /** The search lists paths one by one, which for more than this many would fill the memory. */
    public static final long MOST_PATHS = 500_000;

    // For SearchTree

    /** The best allocation's powers are this much finer than the proof, so that they use little of its tolerance. */
    public static final double FINER_POWERS = 20;

    /** A node is closed a hair inside the tolerance, so that rounding cannot put the final gap outside it. */
    public static final double INSIDE = 0.999;

    /** How often a node whose blend is one assignment gets longer steps, before it is split anyway. */
    public static final int MOST_RETRIES = 6;

    /** A bound within this share of a whole number of bits is not rounded down to the next. */
    public static final double ROUNDING = 1e-7;

    /** With levels or several transmissions, a path has many options. More than this many would fill the memory. */
    public static final int MOST_OPTIONS = 2_000_000;

    // For NodeDual

    /** The search stops once it can hope to gain only this share of what would close the node. Branching gains more. */
    public static final double WORTHWHILE = 0.1;

    /**
     * The blend must also keep each constraint to about this share, or the steps were only too short. A small least
     * rate is left to branching.
     */
    public static final double OVERDRAWN = 0.02;

    /** A guard against a search that stalls. The node is then split with the bound that it has. */
    public static final int MOST_STEPS = 100;

    /** Multipliers that add up to this share of the distance to the cut-off are too small to be lowered further. */
    public static final double NEGLIGIBLE_SHARE = 1e-3;

    // For Branching

    /** A count or a share this close to a whole number counts as whole. */
    public static final double WHOLE = 1e-3;

    /** Partners matter far less than relays, users and levels, since many are nearly as good as each other. */
    public static final double PARTNER_WEIGHT = 1e-2;

    private TreeTuning() {}
}
