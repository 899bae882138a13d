package org.relaylab.core.experiment;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.relaylab.api.units.Hertz;
import org.relaylab.api.units.Watts;
import org.relaylab.documents.Node;
import org.relaylab.documents.Values;
import org.relaylab.documents.YamlWriter;
import org.relaylab.documents.text.Digits;
import org.relaylab.files.text.Dimension;
import org.relaylab.model.trial.Spectrum;

/** The keys of the problem that travels with drawn networks, so that they are not solved under another by mistake. */
public final class CarriedProblem {
    /** Those that an experiment has too. The limits travel as coefficients. */
    static final List<String> OF_EXPERIMENT = List.of("protocol", "objective", "minRate");

    private static final String BANDWIDTH = "bandwidth";
    private static final String NOISE_POWER = "noisePower";

    /** All of its keys. */
    public static final List<String> KEYS = Stream.concat(OF_EXPERIMENT.stream(), Stream.of(BANDWIDTH, NOISE_POWER))
            .toList();

    private CarriedProblem() {}

    /** Returns the keys of a problem. */
    public static Node.Mapping of(ProblemSpec problem, Spectrum spectrum) {
        Node.Mapping keys = problem.effective()
                .without("limits")
                .with(BANDWIDTH, Digits.full(spectrum.bandwidth().value()) + " Hz");
        return spectrum.noisePower()
                .map(noise -> keys.with(NOISE_POWER, Digits.full(noise.value()) + " W"))
                .orElse(keys);
    }

    /**
     * Returns the given keys, and for each that they lack, the value that the networks carry.
     *
     * @throws BadInputException if the networks differ in such a value
     */
    public static Node.Mapping under(Node.Mapping given, List<Node.Mapping> carried) {
        carried.forEach(problem -> Values.requireKeys(problem, "`problem`", KEYS));
        Node.Mapping keys = given;
        for (String key : KEYS) {
            if (carried.isEmpty() || given.get(key).isPresent()) {
                continue;
            }
            Optional<Node> first = carried.get(0).get(key);
            Optional<Node.Mapping> other = carried.stream()
                    .skip(1)
                    .filter(problem -> !problem.get(key).map(YamlWriter::inline).equals(first.map(YamlWriter::inline)))
                    .findFirst();
            // Only an objective reads the bandwidth, and what needs the noise refuses networks that lack it.
            boolean matters = OF_EXPERIMENT.contains(key)
                    || (key.equals(BANDWIDTH) && keys.get("objective").isPresent());
            if (other.isPresent() && matters) {
                throw other.get()
                        .at()
                        .mistake("the networks were drawn under different values of `" + key
                                + "`. Take those of one sweep point at a time, or give one value for all");
            }
            keys = first.isPresent() && other.isEmpty() ? keys.with(key, first.get()) : keys;
        }
        return keys;
    }

    /** The same for an experiment, which has its bandwidth inside {@code network}. */
    static Node.Mapping underExperiment(Node.Mapping experiment, List<Node.Mapping> carried) {
        Node.Mapping network = experiment
                .get("network")
                .map(node -> Values.mapping(node, "`network`", "{bandwidth: 1 MHz}"))
                .orElse(Node.Mapping.empty(experiment.at()));
        Node.Mapping keys = under(
                network.get(BANDWIDTH)
                        .map(own -> experiment.with(BANDWIDTH, own))
                        .orElse(experiment),
                carried);
        return keys.get(BANDWIDTH)
                .map(bandwidth -> keys.with("network", network.with(BANDWIDTH, bandwidth)))
                .orElse(keys)
                .without(BANDWIDTH);
    }

    /** Reads the bandwidth and the noise. */
    public static Spectrum spectrum(Node.Mapping keys) {
        return new Spectrum(
                keys.get(BANDWIDTH)
                        .map(node -> new Hertz(HostKeys.positive(node, Dimension.FREQUENCY, "`bandwidth`")
                                .si()))
                        .orElse(Spectrum.DEFAULT.bandwidth()),
                keys.get(NOISE_POWER)
                        .map(node -> new Watts(HostKeys.positive(node, Dimension.POWER, "`noisePower`")
                                .si())));
    }
}
