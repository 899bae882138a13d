package org.relaylab.model.trial;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.relaylab.api.ChannelModel;
import org.relaylab.api.Draws;
import org.relaylab.api.Geometry;
import org.relaylab.api.Layout;
import org.relaylab.api.Link;
import org.relaylab.api.Network;
import org.relaylab.api.PathLoss;
import org.relaylab.api.Position;
import org.relaylab.api.units.Metres;

/** Draws networks: gain = fading × path gain / noise power of one subcarrier. */
public record Radio(Band band, Geometry geometry, PathLoss pathLoss, ChannelModel channel) {
    /** The purposes of the channel's streams begin with this. */
    public static final String FADING = "fading";

    /** The gains from the source to the relays, which all receivers share. */
    private static final class FirstHop {
        final double[][] gains;
        final double[] means;

        FirstHop(Band band) {
            gains = new double[band.relays()][band.subcarriers()];
            means = new double[band.relays()];
        }
    }

    /**
     * The streams of the links to one receiver. The direct link is number 0, and relay k's links are 2k + 1 and 2k + 2.
     *
     * @param suffix sets them apart from other receivers'; it is empty for user 0 and for the first hop
     */
    private record LinkStreams(Randomness streams, String suffix) {
        Draws open(String purpose, int number) {
            return streams.open(purpose + suffix, number);
        }
    }

    /** Draws a trial's network, with one user and no listener. */
    public Network draw(Randomness streams) {
        return draw(streams, 1, List.of());
    }

    /** Draws a trial's network. Each link has its own streams, so more nodes leave the others' gains as they were. */
    public Network draw(Randomness streams, int users, List<Listener> listeners) {
        Layout layout = place(geometry, band.relays(), users, streams);
        FirstHop firstHop = drawFirstHop(layout, new LinkStreams(streams, ""));
        List<Network> ofUsers = new ArrayList<>();
        for (int user = 0; user < users; user++) {
            LinkStreams own = new LinkStreams(streams, user == 0 ? "" : " to user " + user);
            ofUsers.add(drawReceiver(layout, firstHop, layout.users().get(user), band.directLink(), own));
        }
        Network network = users == 1 ? ofUsers.get(0) : Network.ofUsers(ofUsers);
        double noise = band.noiseDensity() * band.spacing().value();
        network = Double.isFinite(noise) ? network.withNoise(noise) : network;
        for (Listener listener : listeners) {
            listener.requireApartFrom(layout);
            LinkStreams own = new LinkStreams(streams, " to listener " + listener.name());
            // `directLink` is about the users: a listener always hears the source.
            network = network.withListener(
                    listener.name(), drawReceiver(layout, firstHop, listener.position(), true, own));
        }
        return network;
    }

    /** Returns where a trial's nodes stand. */
    public static Layout place(Geometry geometry, int relays, int users, Randomness streams) {
        Draws draws = streams.open("geometry");
        Layout layout = users == 1 ? geometry.place(relays, draws) : geometry.place(relays, users, draws);
        if (Objects.isNull(layout) || layout.relays().size() != relays) {
            throw new ContractViolationException("the geometry must return a layout of " + relays + " relays");
        }
        if (users > 1 && layout.users().size() != users) {
            throw new ContractViolationException("the geometry must return a layout of " + users
                    + " users. Give it its users with Layout.withUsers");
        }
        return layout;
    }

    private FirstHop drawFirstHop(Layout layout, LinkStreams streams) {
        FirstHop hop = new FirstHop(band);
        for (int k = 0; k < band.relays(); k++) {
            Metres distance = layout.source().distanceTo(layout.relays().get(k));
            hop.means[k] = drawLink(Link.Hop.SOURCE_RELAY, distance, streams, 2 * k + 1, hop.gains[k]);
        }
        return hop;
    }

    /** Returns the network whose destination is one user or one listener. */
    private Network drawReceiver(
            Layout layout, FirstHop firstHop, Position receiver, boolean hearsSource, LinkStreams streams) {
        double[][] secondHop = new double[band.relays()][band.subcarriers()];
        double[] means = new double[band.relays()];
        for (int k = 0; k < band.relays(); k++) {
            Metres distance = layout.relays().get(k).distanceTo(receiver);
            means[k] = drawLink(Link.Hop.RELAY_DESTINATION, distance, streams, 2 * k + 2, secondHop[k]);
        }
        double[] direct = new double[band.subcarriers()];
        double meanDirect =
                hearsSource ? drawLink(Link.Hop.DIRECT, layout.source().distanceTo(receiver), streams, 0, direct) : 0;
        return Network.of(firstHop.gains, secondHop, direct).withMeans(firstHop.means, means, meanDirect);
    }

    /** Fills in a link's gains, and returns their mean. */
    private double drawLink(Link.Hop hop, Metres distance, LinkStreams streams, int number, double[] gains) {
        Link link = new RadioLink(hop, distance, band.subcarriers(), band.spacing());
        double pathGain = pathLoss.gain(link, streams.open("path loss", number));
        if (!(pathGain >= 0 && Double.isFinite(pathGain))) {
            throw new ContractViolationException("the path loss gives a gain of " + pathGain + " at " + distance.value()
                    + " m, but it must be finite and 0 or more");
        }
        double[] fading = channel.fading(link, streams.open(FADING, number));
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
