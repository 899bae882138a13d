package org.relaylab.api;

/** Large-scale loss, the same on all subcarriers of a link. */
public interface PathLoss extends Component {
    /**
     * Returns received over sent power as a plain ratio, shadowing included: 1e-10 for a loss of 100 dB. It must be
     * finite and not negative.
     *
     * @param draws this link's own stream
     */
    double gain(Link link, Draws draws);
}
