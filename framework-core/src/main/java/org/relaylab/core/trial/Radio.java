package org.relaylab.core.trial;

import java.util.Objects;
import org.relaylab.api.ChannelModel;
import org.relaylab.api.Geometry;
import org.relaylab.api.Layout;
import org.relaylab.api.Link;
import org.relaylab.api.Network;
import org.relaylab.api.PathLoss;
import org.relaylab.api.Position;
import org.relaylab.api.units.Metres;

/** Draws networks: gain = fading × path gain / noise power of one subcarrier. */
public record Radio(Band band, Geometry geometry, PathLoss pathLoss, ChannelModel channel) {
    /** Draws a trial's network. Each link has its own streams, so more relays leave the first ones as they were. */
    public Network draw(Streams streams) {
        int relays = band.relays();
        Layout layout = geometry.place(relays, streams.open("geometry"));
        if (Objects.isNull(layout) || layout.relays().size() != relays) {
            throw new ContractViolationException("the geometry must return a layout of " + relays + " relays");
        }
        double[][] sourceRelay = new double[relays][band.subcarriers()];
        double[][] relayDestination = new double[relays][band.subcarriers()];
        double[] direct = new double[band.subcarriers()];
        double[] meanSourceRelay = new double[relays];
        double[] meanRelayDestination = new double[relays];
        for (int k = 0; k < relays; k++) {
            Position relay = layout.relays().get(k);
            meanSourceRelay[k] = drawLink(
                    Link.Hop.SOURCE_RELAY, layout.source().distanceTo(relay), streams, 2 * k + 1, sourceRelay[k]);
            meanRelayDestination[k] = drawLink(
                    Link.Hop.RELAY_DESTINATION,
                    relay.distanceTo(layout.destination()),
                    streams,
                    2 * k + 2,
                    relayDestination[k]);
        }
        double meanDirect = band.directLink()
                ? drawLink(Link.Hop.DIRECT, layout.source().distanceTo(layout.destination()), streams, 0, direct)
                : 0;
        return Network.of(sourceRelay, relayDestination, direct)
                .withMeans(meanSourceRelay, meanRelayDestination, meanDirect);
    }

    /** Fills in a link's gains, and returns their mean. */
    private double drawLink(Link.Hop hop, Metres distance, Streams streams, int number, double[] gains) {
        Link link = new RadioLink(hop, distance, band.subcarriers(), band.spacing());
        double pathGain = pathLoss.gain(link, streams.open("path loss", number));
        if (!(pathGain >= 0 && Double.isFinite(pathGain))) {
            throw new ContractViolationException("the path loss gives a gain of " + pathGain + " at " + distance.value()
                    + " m, but it must be finite and 0 or more");
        }
        double[] fading = channel.fading(link, streams.open("fading", number));
        if (Objects.isNull(fading) || fading.length != gains.length) {
            throw new ContractViolationException(
                    "the channel must return one value for each of " + gains.length + " subcarriers");
        }
        double mean = pathGain / (band.noiseDensity() * link.spacing().value());
        for (int n = 0; n < gains.length; n++) {
            if (!(fading[n] >= 0 && Double.isFinite(fading[n]))) {
                throw new ContractViolationException(
                        "the channel gives |H|² = " + fading[n] + ", but it must be finite and 0 or more");
            }
            gains[n] = fading[n] * mean;
        }
        return mean;
    }
}
