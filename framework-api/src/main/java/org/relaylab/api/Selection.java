package org.relaylab.api;

/** The first step of {@code composed}: which relay would serve a pair of subcarriers. */
public interface Selection extends Component {
    /** Returns the choice for this problem. It is used only until the next call, and so may read scratch arrays. */
    Choice select(Problem problem);

    /**
     * Returns the choice where each pair already has its user. Override it if you declare {@link Feature#USERS}; by
     * default it ignores the users.
     */
    default Choice select(Problem problem, UserChoice users) {
        return select(problem);
    }
}
