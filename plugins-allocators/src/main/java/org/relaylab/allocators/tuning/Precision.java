package org.relaylab.allocators.tuning;

/** Tolerances, and the sizes under which a number is only rounding. */
public final class Precision {
    /** The share of the bound that a default search may leave to be gained, as an option gives it. */
    public static final String DEFAULT_OPTION = "2e-4";

    /** The same as a number. It also serves searches that only start, or rule out, another one. */
    public static final double DEFAULT = Double.parseDouble(DEFAULT_OPTION);

    // For PricedProblem

    /** The least that a pool's price times its watts may be, in nats. It stands in for 0, where demand has no end. */
    public static final double LEAST_MULTIPLIER = 1e-80;

    /** A gain in nats that is under the rounding of any rate. */
    public static final double NEGLIGIBLE = 1e-18;

    // For Constraints

    /** A least rate counts as met if it is missed by this share: half of what the host allows, which rounds otherwise. */
    public static final double LEAST_RATE_ROUNDING = 5e-10;

    // For DualPoint

    /** A dual this far under what sending nothing gives, as a share of its terms, is not so by rounding. */
    public static final double INFEASIBLE = 1e-12;

    /** The host lets an allocation overspend, and miss a least rate, by 10⁻⁹ each. A proof must rule that out too. */
    public static final double BEYOND_ALLOWANCE = 4e-9;

    // For Curvature

    /** The relative step of a forward difference: its rounding and truncation errors are both small. */
    public static final double DIFFERENCE = 1e-6;

    /** Spending that changes by more than this share has jumped, as at a kink of decode-and-forward. */
    public static final double JUMP = 1e3 * DIFFERENCE;

    // For HighestNominalRate

    /** SNRs or rates this close, as a share of the larger, may be equal but for their rounding. */
    public static final double RATE_ROUNDING = 1e-12;

    // For UserPriorities

    /** Keeps the cost of serving a user finite where nothing reaches that user. */
    public static final double LEAST_RATE = 1e-100;

    // For PowerSolver

    /** The tolerance of powers that are handed out, as a share of the score. */
    public static final double FINE = 1e-11;

    /** The tolerance of powers that are only a start for another search, or only rank choices. */
    public static final double ROUGH = 5e-5;

    private Precision() {}
}
