package org.relaylab.api;

/** The first step of {@code composed}: which relay would serve a pair of subcarriers. */
public interface Selection extends Component {
    /** Returns the choice for this problem. It is used only until the next call, and so may read scratch arrays. */
    Choice select(Problem problem);
}
