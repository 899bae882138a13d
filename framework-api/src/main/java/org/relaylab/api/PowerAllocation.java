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

    /**
     * Returns the powers where each path already has its user, which must stay. Override it if you declare {@link
     * Feature#USERS}; by default the powers are those for user 0.
     *
     * @param user [N], the user of each first-slot subcarrier
     */
    default Allocation power(Problem problem, int[] pairing, int[] relay, int[] user) {
        return problem.network().users() == 1
                ? power(problem, pairing, relay)
                : power(problem, pairing, relay).withUsers(user);
    }
}
