package org.relaylab.allocators.tuning;

/** The tunings of the assignment problem. */
public final class AssignmentTuning {
    // For Hungarian

    /** Under this size, an auction first does not pay. */
    public static final int AUCTION_FROM = 200;

    /** Often enough to keep a time limit, and seldom enough that reading the clock costs nothing. */
    public static final int ROWS_BETWEEN_CHECKPOINTS = 64;

    // For Auction

    /** A longer list saves scans, and makes each bid slower. */
    public static final int LISTED = 12;

    /** The factor by which ε falls. With a larger one, each round has longer price wars. */
    public static final double SCALING = 5;

    /** A round with more bids than this for each row is left to the exact method. Usual rounds have a few dozen. */
    public static final int MOST_BIDS_PER_ROW = 500;

    /** The first ε, as a share of a row's spread. It settles the rough order of the columns in few bids. */
    public static final double FIRST_EPSILON = 0.05;

    /** The last ε, likewise. It leaves the exact method a few short paths. */
    public static final double LAST_EPSILON = 1e-6;

    /** The spread only sets the scale of ε, so a few rows tell enough. */
    public static final int SAMPLED_ROWS = 16;

    /** The same trade as for rows: a bid is far cheaper than a row. */
    public static final int BIDS_BETWEEN_CHECKPOINTS = 4096;

    /** A list serves until an unlisted column may be this many ε better. The next rounds repair that. */
    public static final double SLACK = 8;

    private AssignmentTuning() {}
}
