package org.relaylab.api;

/** The last step of {@code composed}: the powers for paths that are already chosen. */
public interface PowerAllocation extends Component {
    /**
     * Returns these paths with powers within the problem's budget. The pairing must stay; a path that gets no relay
     * power may drop its relay. Do not change the arrays.
     *
     * @param pairing [N], the second-slot subcarrier of each first-slot one
     * @param relay [N], the relay of each first-slot subcarrier, or {@link Allocation#NO_RELAY}
     */
    Allocation power(Problem problem, int[] pairing, int[] relay);
}
