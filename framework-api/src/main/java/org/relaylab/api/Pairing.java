package org.relaylab.api;

/** The second step of {@code composed}: on which subcarrier each first-slot subcarrier is forwarded. */
public interface Pairing extends Component {
    /**
     * Returns a permutation of 0 … N − 1, whose entry {@code i} is the second-slot subcarrier of first-slot subcarrier
     * {@code i}. The array is copied, so it may be reused.
     *
     * @param choice the relay that each pair would get
     */
    int[] pair(Problem problem, Choice choice);
}
