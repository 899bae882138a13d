package org.relaylab.api;

import java.util.List;
import java.util.Optional;

/**
 * How a path responds to prices on power: what {@code joint}, optimal powers and the dual bound need of a protocol.
 *
 * <p>A price is in nats per watt. A path's <i>profit</i> is its rate in nats, less each power times its price. Only
 * {@link #respond} is required.
 *
 * <p>A form may price a simpler rate than its protocol's own, as {@code af} does, provided that the simpler rate is
 * nowhere smaller. Bounds then stay valid, and only grow looser.
 */
public interface PricedForm {
    /**
     * Returns the most profitable powers of the path from first-slot subcarrier {@code i} over a relay to second-slot
     * subcarrier {@code j}, with their profit. Leaving the relay silent, or the whole path, is always a choice.
     *
     * <p>Bounds are proved from this: no powers may earn more under {@link Protocol#rate} than the profit given here.
     * Expect gains of 0, and prices that are many decades apart.
     *
     * @param relay a relay, or {@link Allocation#NO_RELAY}, which must get no relay power
     * @param sourcePrice finite and above 0
     * @param relayPrice finite and above 0
     */
    Response respond(Network network, int i, int j, int relay, double sourcePrice, double relayPrice);

    /**
     * Returns every pair of subcarriers at its best relay. Solvers spend most of their time here. By default it asks
     * {@link #respond} about each path; override it where there is a shortcut, such as an equivalent gain that ranks
     * the relays with no logarithm.
     *
     * @param sourcePrice finite and above 0
     * @param relayPrices [K], above 0, and infinite for a relay that must be left out. Do not change it; it stays as it
     *     is while the result is in use.
     */
    default PricedPairs pairs(Network network, double sourcePrice, double[] relayPrices) {
        return new RespondingPairs(this, network, i -> sourcePrice, (k, j) -> relayPrices[k]);
    }

    /**
     * Returns whether the priced rate is concave in a path's two powers, so that prices lead to the best powers of
     * given paths. If not, solvers climb on from there to a local maximum of {@link Protocol#rate}. The default, false,
     * is always safe, but slower.
     */
    default boolean isConcave() {
        return false;
    }

    /** Returns the form of a similar, concave rate, whose best powers give that climb a second start. */
    default Optional<PricedForm> concaveApproximation() {
        return Optional.empty();
    }

    /**
     * Returns every pair at its best relay, where limits make the price of a watt depend on the subcarrier. By default it
     * asks {@link #respond} about each path.
     *
     * @param sourcePrices [N], by first-slot subcarrier, finite and above 0
     * @param relayPrices [K][N], by second-slot subcarrier, above 0, and infinite where a relay must be left out. Do not
     *     change either; they stay as they are while the result is in use.
     */
    default PricedPairs pairs(Network network, double[] sourcePrices, double[][] relayPrices) {
        return new RespondingPairs(this, network, i -> sourcePrices[i], (k, j) -> relayPrices[k][j]);
    }

    /**
     * For a rate with steps, returns them, the lowest first. Solvers then choose a level for each path, and find powers
     * that reach it. By default the rate is smooth, and there are none.
     */
    default List<Level> levels() {
        return List.of();
    }

    /**
     * Returns a form whose paths choose only among the powers that a budget allows, where this one's may ask for more. Its
     * profits need to cover only those powers, which makes bounds tighter. Solvers ask once for each problem. The default,
     * this form, is always safe.
     */
    default PricedForm within(Budget budget) {
        return this;
    }
}
