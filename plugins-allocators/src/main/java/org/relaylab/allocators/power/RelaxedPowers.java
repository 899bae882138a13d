package org.relaylab.allocators.power;

/**
 * The optimum of given transmissions under the priced form, where each may share its time between several powers. For a
 * concave rate, the mean of those powers does as well. Its arrays are never changed.
 *
 * @param sourcePower each transmission's mean watts
 * @param relayPower likewise
 * @param multipliers where the search ended
 * @param rates each user's nats; none for a separable problem, which needs only their weighted sum
 * @param power the total watts; 0 for a separable problem, whose score does not depend on it
 * @param score negative infinity if the search gave up, or found no way to keep the constraints
 * @param upperBound a score that no powers on these transmissions pass
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
public record RelaxedPowers(
        double[] sourcePower,
        double[] relayPower,
        double[] multipliers,
        double[] rates,
        double power,
        double score,
        double upperBound) {
    public boolean isFeasible() {
        return score > Double.NEGATIVE_INFINITY;
    }

    RelaxedPowers withUpperBound(double other) {
        return new RelaxedPowers(sourcePower, relayPower, multipliers, rates, power, score, other);
    }
}
