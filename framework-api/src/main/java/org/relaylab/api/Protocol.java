package org.relaylab.api;

import java.util.List;
import java.util.Optional;

/**
 * How a relay forwards, and so what a path's powers are worth. Only {@link #snr} is required, or the rate of a
 * {@link RateProtocol}. With that, {@code joint} and optimal powers search. A {@link #pricedForm()} makes them fast, and a bound
 * needs either that or an {@link #upperRate()}.
 */
public interface Protocol extends Component {
    /**
     * Returns the path's end-to-end SNR as a plain ratio. It must be finite and not negative, also where gains or
     * powers are 0, and must be 0 where both powers are.
     */
    double snr(RelayPath path);

    /**
     * Returns what the path carries in one use of both slots, in nats: finite and not negative. By default that is
     * ln(1 + SNR). The host scores allocations by this, so override it for an SNR gap or a table of modulations.
     */
    default double rate(RelayPath path) {
        return Logarithm.ofOnePlus(snr(path));
    }

    /** Returns how a path responds to prices on power, if that is known. It is asked often, so keep the form. */
    default Optional<PricedForm> pricedForm() {
        return Optional.empty();
    }

    /**
     * Returns the priced form of the protocol's own rate, where {@link #pricedForm()} prices a simpler one. The bundled
     * solvers change to it on networks where the simpler rate is far off. By default there is none.
     */
    default Optional<PricedForm> exactPricedForm() {
        return Optional.empty();
    }

    /**
     * Returns whether the source may send fresh data in slot 2, on the second subcarrier of a path that has no relay.
     * That data is scored as a path with no relay on that subcarrier. By default it may not.
     */
    default boolean sourceSendsInSecondSlot() {
        return false;
    }

    /**
     * Returns what a path has to set besides its two powers, each an {@link ArrayColumn#share} or an {@link
     * ArrayColumn#power}. Read them with {@link RelayPath#get}. It is asked often, so keep the list.
     */
    default List<ArrayColumn> variables() {
        return List.of();
    }

    /** Promises that the rate never falls as a power or a variable rises, shares too. By default it promises nothing. */
    default boolean neverFalls() {
        return false;
    }

    /** Returns what bounds the rate on a box. By default that is the rate at the top corner if it {@link #neverFalls()}. */
    default Optional<UpperRate> upperRate() {
        return neverFalls() ? Optional.of((low, high) -> rate(high)) : Optional.empty();
    }

    /**
     * Returns the rate of the path from subcarrier {@code i} over a relay to subcarrier {@code j}, for a search. By default
     * it asks {@link #rate} and {@link #upperRate()}. Override it only for speed.
     *
     * @param network that of the path's user
     * @param relay a relay, or {@link Allocation#NO_RELAY}
     */
    default PathRate on(Network network, int i, int j, int relay) {
        return new AskedPathRate(this, RelayPath.of(network, i, j, relay, 0, 0));
    }

    /** Returns the same rate as text, if that is known. Python computes rates and their gradients from it. */
    default Optional<Formula> formula() {
        return Optional.empty();
    }
}
