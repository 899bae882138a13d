package org.relaylab.allocators.power;

import org.jspecify.annotations.Nullable;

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
 * @param mix where profits are searched for, the replies behind the means
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
public record RelaxedPowers(
        double[] sourcePower,
        double[] relayPower,
        double[] multipliers,
        double[] rates,
        double power,
        double score,
        double upperBound,
        @Nullable Mix mix) {
    RelaxedPowers(
            double[] sourcePower,
            double[] relayPower,
            double[] multipliers,
            double[] rates,
            double power,
            double score,
            double upperBound) {
        this(sourcePower, relayPower, multipliers, rates, power, score, upperBound, null);
    }

    public boolean isFeasible() {
        return score > Double.NEGATIVE_INFINITY;
    }

    RelaxedPowers withUpperBound(double other) {
        return new RelaxedPowers(sourcePower, relayPower, multipliers, rates, power, score, other, mix);
    }
}
