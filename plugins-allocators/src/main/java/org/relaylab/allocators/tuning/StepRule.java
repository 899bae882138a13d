package org.relaylab.allocators.tuning;

/**
 * How a bundle method's proximal weight starts, and changes: it falls by a factor after a good step, and rises by it after a poor
 * one. Its range keeps a few such steps from making the next ones wild or tiny.
 *
 * @param switching how much it counts that paths change their user when the weights move
 */
public record StepRule(
        double first, double least, double most, double factor, boolean usesCurvature, double switching) {
    /** For the dual over all assignments.  */
    public static final StepRule ALL_ASSIGNMENTS = new StepRule(2, 0.3, 5, 1.5, false, 0);

    /** The same where multipliers are coupled. The curvature then does part of the proximal weight's work. */
    public static final StepRule COUPLED = new StepRule(1, 0.05, 5, 1.7, true, 2);

    /** For a node of a branching tree, whose few assignments leave the dual few kinks. */
    public static final StepRule FEW_ASSIGNMENTS = new StepRule(0.3, 1e-3, 5, 2, true, 0);

    /** For the dual of given paths, which is smooth but for a few kinks. */
    public static final StepRule GIVEN_PATHS = new StepRule(0.05, 1e-6, 2, 4, true, 0);
}
