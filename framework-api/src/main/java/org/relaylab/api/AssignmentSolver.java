package org.relaylab.api;

/** A building block: the maximum-weight assignment. Ask for one with an option whose default is {@code hungarian}. */
public interface AssignmentSolver extends Component {
    /**
     * Returns the permutation {@code p} with the largest sum of {@code weights[i][p[i]]}. It must be exact, and must
     * not change the weights.
     *
     * @param weights [N][N], finite
     */
    int[] maximise(double[][] weights);
}
