package org.relaylab.api;

import java.util.List;
import java.util.Optional;

/**
 * How a relay forwards, and so what a path's powers are worth. Only {@link #snr} is required. It serves every allocator
 * that needs no prices; {@code joint} and optimal powers also need a {@link #pricedForm()}.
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
     * Returns what a path has to set besides its powers, each made by {@link ArrayColumn#variable}. Files, programs and result
     * folders then carry these lists of an allocation.
     */
    default List<ArrayColumn> variables() {
        return List.of();
    }
}
