package org.relaylab.api;

/** Small-scale fading across a link's subcarriers. */
public interface ChannelModel extends Component {
    /**
     * Returns |H|² on each of the link's N subcarriers: finite, not negative, and 1 on average, since path loss is
     * applied apart. The host copies the array.
     *
     * @param draws this link's own stream
     */
    double[] fading(Link link, Draws draws);
}
