package org.relaylab.core.experiment;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.relaylab.api.Budget;
import org.relaylab.api.ChannelModel;
import org.relaylab.api.Geometry;
import org.relaylab.api.Network;
import org.relaylab.api.PathLoss;
import org.relaylab.documents.text.Digits;
import org.relaylab.host.options.PluginInstances;
import org.relaylab.host.options.Spec;
import org.relaylab.model.networks.NamedNetwork;
import org.relaylab.model.networks.Power;
import org.relaylab.model.trial.Band;
import org.relaylab.model.trial.Radio;
import org.relaylab.model.trial.Randomness;
import org.relaylab.model.trial.Spectrum;

/** Where a sweep point's networks come from. */
public sealed interface NetworkSource {
    /** Returns the bandwidth, and the noise if it is known. */
    Spectrum spectrum();

    /** Returns text that changes when any trial's network or budget would. */
    String fingerprint();

    /** Returns the plugins that draw the networks. */
    List<Spec> specs();

    /** Returns each size of network that occurs. */
    List<Size> sizes();

    /** Returns a trial's network, with one worker's plugin instances. */
    NamedNetwork network(Randomness streams, PluginInstances instances);

    /**
     * A size of network, with a budget that goes with it.
     *
     * @param limits how many limits come with the network
     */
    record Size(int relays, int subcarriers, int users, List<String> listeners, int limits, Budget budget) {
        /** Returns each size, and each kind of budget, that occurs among some networks. */
        public static List<Size> among(List<NamedNetwork> networks) {
            Map<List<Object>, Size> sizes = new LinkedHashMap<>();
            for (NamedNetwork named : networks) {
                Network network = named.network();
                int limits = named.limits().size();
                Size size = new Size(
                        network.relays(),
                        network.subcarriers(),
                        network.users(),
                        network.listeners(),
                        limits,
                        named.budget());
                sizes.putIfAbsent(
                        List.of(size.relays, size.subcarriers, size.users, size.listeners, limits, size.budget.pools()),
                        size);
            }
            return List.copyOf(sizes.values());
        }

        boolean hasLimits() {
            return limits > 0;
        }

        /** Returns about how many numbers a problem holds. Each user, listener and limit has as many as a plain network. */
        long gains(int moreLimits) {
            return (2L * relays + 1) * subcarriers * (users + listeners.size() + limits + moreLimits);
        }

        private Size with(Budget other) {
            return new Size(relays, subcarriers, users, listeners, limits, other);
        }
    }

    /** Networks that the radio plugins draw. */
    record Drawn(Band band, int users, Listeners listeners, Spec geometry, Spec pathLoss, Spec channel, Budget budget)
            implements NetworkSource {
        @Override
        public Spectrum spectrum() {
            return band.spectrum();
        }

        @Override
        public String fingerprint() {
            return String.join(
                            " ",
                            Integer.toString(band.relays()),
                            Integer.toString(band.subcarriers()),
                            Digits.full(band.bandwidth().value()),
                            Digits.full(band.noiseDensity()),
                            Boolean.toString(band.directLink()),
                            geometry.fingerprint(),
                            pathLoss.fingerprint(),
                            channel.fingerprint(),
                            IntStream.range(0, budget.pools())
                                    .mapToObj(pool -> Digits.full(budget.watts(pool)))
                                    .collect(Collectors.joining(",")))
                    + (users == 1 ? "" : " users " + users)
                    + listeners.fingerprint();
        }

        @Override
        public List<Spec> specs() {
            return List.of(channel, pathLoss, geometry);
        }

        @Override
        public List<Size> sizes() {
            return List.of(new Size(band.relays(), band.subcarriers(), users, listeners.names(), 0, budget));
        }

        @Override
        public NamedNetwork network(Randomness streams, PluginInstances instances) {
            Radio radio = new Radio(
                    band,
                    instances.get(geometry, Geometry.class),
                    instances.get(pathLoss, PathLoss.class),
                    instances.get(channel, ChannelModel.class));
            return new NamedNetwork("trial-" + streams.trial(), radio.draw(streams, users, listeners.all()), budget);
        }
    }

    /**
     * Networks from a file: trial t has the file's network t.
     *
     * @param fingerprint of the file, the bandwidth and any {@code power}
     */
    record Stored(Path file, List<NamedNetwork> networks, Optional<Power> power, Spectrum spectrum, String fingerprint)
            implements NetworkSource {

        @Override
        public List<Spec> specs() {
            return List.of();
        }

        @Override
        public List<Size> sizes() {
            return Size.among(networks).stream()
                    .map(size -> size.with(
                            power.map(given -> given.budget(size.relays())).orElse(size.budget())))
                    .toList();
        }

        @Override
        public NamedNetwork network(Randomness streams, PluginInstances instances) {
            NamedNetwork named = networks.get((int) streams.trial());
            return new NamedNetwork(
                    named.name(),
                    named.network(),
                    power.map(given -> given.budget(named.network().relays())).orElse(named.budget()),
                    named.limits());
        }
    }
}
