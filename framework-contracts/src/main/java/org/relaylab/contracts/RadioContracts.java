package org.relaylab.contracts;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.relaylab.api.ChannelModel;
import org.relaylab.api.Geometry;
import org.relaylab.api.Layout;
import org.relaylab.api.Network;
import org.relaylab.api.PathLoss;
import org.relaylab.api.Position;
import org.relaylab.documents.text.Digits;
import org.relaylab.host.options.Spec;
import org.relaylab.model.trial.Band;
import org.relaylab.model.trial.ContractViolationException;
import org.relaylab.model.trial.Radio;
import org.relaylab.model.trial.Streams;

/**
 * The contracts of what draws a network. Each plugin is put into a radio whose other parts do nothing, and whose noise
 * is 1 W a subcarrier, so that the network's gains are the plugin's own answers.
 */
final class RadioContracts {
    private static final int DRAWS_FOR_A_MEAN = 1000;
    private static final double STANDARD_ERRORS = 5;
    private static final double KILOMETRE = 1000;
    private static final PathLoss NO_LOSS = (link, draws) -> 1;
    private static final ChannelModel NO_FADING = (link, draws) ->
            DoubleStream.generate(() -> 1).limit(link.subcarriers()).toArray();

    private RadioContracts() {}

    static Stream<ContractCase> channel(Spec spec, BundledPlugins bundled) {
        return Stream.of(1, 2, 7, 32)
                .map(n -> ContractCase.on(
                        "links of " + Digits.count(n, "subcarrier") + " in 1 MHz",
                        spec,
                        bundled.problemSet(Networks.ordinary(1, n)),
                        (instance, trial) -> fadesWithAMeanOfOne(
                                new Radio(band(1, n), triangle(KILOMETRE), NO_LOSS, (ChannelModel) instance), trial)));
    }

    static Stream<ContractCase> pathLoss(Spec spec, BundledPlugins bundled) {
        ProblemSet problemSet = bundled.problemSet(Networks.ordinary(1, 32));
        return Stream.of(KILOMETRE, 1.0, 50.0, 50 * KILOMETRE)
                .map(metres -> ContractCase.on(
                        "links of " + Digits.full(metres) + " m", spec, problemSet, (instance, trial) -> {
                            Network network = new Radio(band(1, 32), triangle(metres), (PathLoss) instance, NO_FADING)
                                    .draw(Networks.streams(trial));
                            if (metres >= KILOMETRE && network.meanDirect() > 1) {
                                throw new ContractViolationException(
                                        "gives a gain of " + Digits.rounded(network.meanDirect(), 3)
                                                + ", more than was sent. Return a plain ratio: 1e-10 for a loss of 100 dB");
                            }
                            return means(network);
                        }));
    }

    static Stream<ContractCase> geometry(Spec spec, BundledPlugins bundled) {
        Stream<Networks> alone = Stream.of(1, 2, 3, 8, 16).map(relays -> Networks.ordinary(relays, 32));
        Stream<Networks> withUsers = Stream.of(2, 5)
                .flatMap(users -> Stream.of(1, 3)
                        .map(relays -> Networks.ordinary(relays, 32).withUsers(users)));
        return Stream.concat(alone, withUsers)
                .map(networks -> ContractCase.on(
                        Digits.count(networks.relays(), "relay")
                                + (networks.users() > 1 ? " and " + networks.users() + " users" : ""),
                        spec,
                        bundled.problemSet(networks),
                        (instance, trial) -> lengths((Geometry) instance, networks, trial)));
    }

    private static String lengths(Geometry geometry, Networks size, int trial) {
        PathLoss length = (link, draws) -> link.distance().value();
        Network network = new Radio(band(size.relays(), 32), geometry, length, NO_FADING)
                .draw(Networks.streams(trial), size.users(), List.of());
        return IntStream.range(0, size.users())
                .mapToObj(user -> means(network.user(user)))
                .collect(Collectors.joining(" "));
    }

    private static Band band(int relays, int subcarriers) {
        return new Band(relays, subcarriers, ProblemSet.BANDWIDTH, subcarriers / ProblemSet.BANDWIDTH.value(), true);
    }

    /** Places one relay so that all three links are equally long. */
    private static Geometry triangle(double side) {
        Position relay = Position.of(side / 2, side * Math.sqrt(3) / 2);
        return (relays, draws) -> Layout.of(Position.of(0, 0), Position.of(side, 0), List.of(relay));
    }

    private static String means(Network network) {
        return network.meanDirect()
                + IntStream.range(0, network.relays())
                        .mapToObj(k -> " " + network.meanSourceRelay(k) + " " + network.meanRelayDestination(k))
                        .collect(Collectors.joining());
    }

    private static String fadesWithAMeanOfOne(Radio radio, int trial) {
        SummaryStatistics powers = new SummaryStatistics();
        for (long draw = 0; draw < DRAWS_FOR_A_MEAN; draw++) {
            Network network = radio.draw(new Streams(Networks.SEED, draw * Networks.TRIALS + trial));
            powers.addValue(IntStream.range(0, network.subcarriers())
                            .mapToDouble(n ->
                                    (network.sourceRelay(0, n) + network.relayDestination(0, n) + network.direct(n))
                                            / 3)
                            .sum()
                    / network.subcarriers());
        }
        double standardError = powers.getStandardDeviation() / Math.sqrt(DRAWS_FOR_A_MEAN);
        if (Math.abs(powers.getMean() - 1) > STANDARD_ERRORS * standardError + 1e-6) {
            throw new ContractViolationException("has a mean |H|² of " + Digits.rounded(powers.getMean(), 3) + " over "
                    + Digits.count(DRAWS_FOR_A_MEAN, "network")
                    + ", but it must be 1. Return the squared magnitude, divided by its mean");
        }
        return Double.toString(powers.getMean());
    }
}
