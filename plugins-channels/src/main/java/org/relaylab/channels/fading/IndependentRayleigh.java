package org.relaylab.channels.fading;

import org.relaylab.api.ChannelModel;
import org.relaylab.api.Draws;
import org.relaylab.api.Link;

/** An independent CN(0, 1) on each subcarrier. */
final class IndependentRayleigh implements ChannelModel {
    @Override
    public double[] fading(Link link, Draws draws) {
        double[] gains = new double[link.subcarriers()];
        for (int n = 0; n < gains.length; n++) {
            double real = draws.gaussian();
            double imaginary = draws.gaussian();
            gains[n] = (real * real + imaginary * imaginary) / 2;
        }
        return gains;
    }
}
