package org.relaylab.core.experiment;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.relaylab.api.units.Hertz;
import org.relaylab.api.units.Seconds;
import org.relaylab.documents.Documents;
import org.relaylab.documents.Location;
import org.relaylab.documents.Mistakes;
import org.relaylab.documents.Node;
import org.relaylab.documents.Spelling;
import org.relaylab.documents.Values;
import org.relaylab.files.text.Dimension;
import org.relaylab.files.text.Quantity;
import org.relaylab.files.text.TypedNumber;
import org.relaylab.model.networks.SizeLimits;
import org.relaylab.model.trial.Band;
import org.relaylab.results.study.Sampling;
import org.relaylab.results.study.Trials;

/** Reads the keys whose values are no plugins. */
final class HostKeys {
    private static final Node.Mapping NETWORK_DEFAULTS = (Node.Mapping) Documents.value(
            "{relays: 8, subcarriers: 32, users: 1, bandwidth: 1 MHz, noiseDensity: 4.14e-21 W/Hz, directLink: true}",
            Location.of("the default network"));
    private static final long USUAL_MIN = 200;

    /** Fewer trials can agree by chance, and then stop a run far from the true mean, with too narrow an interval. */
    private static final long LEAST_MIN = 30;

    /** An estimate or an episode is itself a mean over thousands of networks, so far fewer are needed. */
    static final long USUAL_ESTIMATES = 30;

    /** The keys of {@code network}. */
    static final List<String> NETWORK =
            NETWORK_DEFAULTS.entries().stream().map(Node.Entry::key).toList();

    private HostKeys() {}

    static Section<Long> seed(Node node) {
        long seed = Values.whole(node, "`seed`", Long.MIN_VALUE, Long.MAX_VALUE);
        return Section.scalar(seed, node, Long.toString(seed));
    }

    static Section<Seconds> timeLimit(Node node) {
        Quantity limit = positive(node, Dimension.TIME, "`timeLimit`");
        return Section.scalar(new Seconds(limit.si()), node, limit.toString());
    }

    /** Reads {@code keep}, as whether the allocations are kept. */
    static Section<Boolean> keep(Node node) {
        List<String> choices = List.of("values", "allocations");
        String choice = choices.get(Spelling.require("value of `keep`", Values.text(node), choices, node.at()));
        return Section.scalar(choice.equals("allocations"), node, choice);
    }

    /** The key {@code network}. */
    record NetworkKeys(Band band, int users) {}

    static Section<NetworkKeys> network(Node node) {
        Node.Mapping given = Values.mapping(node, "`network`", "{relays: 8, subcarriers: 32}");
        Function<String, Node> value =
                key -> given.get(key).or(() -> NETWORK_DEFAULTS.get(key)).orElseThrow();
        Mistakes mistakes = new Mistakes();
        mistakes.check(() -> Values.requireKeys(given, "`network`", NETWORK));
        Optional<Long> relays =
                mistakes.read(() -> Values.whole(value.apply("relays"), "`relays`", 1, SizeLimits.RELAYS));
        Optional<Long> subcarriers = mistakes.read(
                () -> Values.whole(value.apply("subcarriers"), "`subcarriers`", 1, SizeLimits.SUBCARRIERS));
        Optional<Long> users = mistakes.read(() -> Values.whole(value.apply("users"), "`users`", 1, SizeLimits.USERS));
        Optional<Quantity> bandwidth =
                mistakes.read(() -> positive(value.apply("bandwidth"), Dimension.FREQUENCY, "`bandwidth`"));
        Optional<Quantity> noise =
                mistakes.read(() -> positive(value.apply("noiseDensity"), Dimension.POWER_DENSITY, "`noiseDensity`"));
        Optional<Boolean> direct = mistakes.read(() -> Values.flag(value.apply("directLink")));
        mistakes.throwIfAny();
        Band band = new Band(
                relays.orElseThrow().intValue(),
                subcarriers.orElseThrow().intValue(),
                new Hertz(bandwidth.orElseThrow().si()),
                noise.orElseThrow().si(),
                direct.orElseThrow());
        Node.Mapping effective = Node.Mapping.empty(node.at())
                .with("relays", Integer.toString(band.relays()))
                .with("subcarriers", Integer.toString(band.subcarriers()))
                .with("users", users.orElseThrow().toString())
                .with("bandwidth", bandwidth.orElseThrow().toString())
                .with("noiseDensity", noise.orElseThrow().toString())
                .with("directLink", Boolean.toString(band.directLink()));
        return new Section<>(new NetworkKeys(band, users.orElseThrow().intValue()), effective);
    }

    static Section<Trials> trials(Node node, Sampling sampling) {
        if (!(node instanceof Node.Mapping rule)) {
            long count = Values.whole(node, "`trials`", 1, SizeLimits.TRIALS);
            return Section.scalar(Trials.exactly(count), node, Long.toString(count));
        }
        Function<String, Node> required = key -> rule.get(key)
                .orElseThrow(() -> node.at()
                        .mistake("`trials` has no `" + key
                                + "`. Write a number, or {min: 200, max: 100000, precision: 0.1%}"));
        Mistakes mistakes = new Mistakes();
        mistakes.check(() -> Values.requireKeys(rule, "`trials`", List.of("min", "max", "precision")));
        Optional<Long> least = mistakes.read(
                        () -> rule.get("min").map(min -> Values.whole(min, "`min`", 1, SizeLimits.TRIALS)))
                .flatMap(Function.identity());
        Optional<Long> most = mistakes.read(() -> Values.whole(required.apply("max"), "`max`", 1, SizeLimits.TRIALS));
        Optional<BigDecimal> precision = mistakes.read(() -> share(required.apply("precision")));
        mistakes.throwIfAny();
        long max = most.orElseThrow();
        long wanted = least.orElse(Math.min(sampling.hasManyNetworks() ? USUAL_ESTIMATES : USUAL_MIN, max));
        if (wanted > max) {
            throw node.at().mistake("`min` is " + wanted + ", above `max`, which is " + max + ". Swap them");
        }
        long min = Math.max(wanted, Math.min(LEAST_MIN, max));
        return new Section<>(
                new Trials(min, max, precision.orElseThrow().doubleValue()),
                Node.Mapping.empty(node.at())
                        .with("min", Long.toString(min))
                        .with("max", Long.toString(max))
                        .with(
                                "precision",
                                TypedNumber.format(precision.orElseThrow().movePointRight(2)) + "%"));
    }

    /** A bare 0.1 could be meant as 10% or as 0.1%, so the sign is required. */
    private static BigDecimal share(Node node) {
        String text = Values.text(node);
        if (!text.endsWith("%")) {
            throw node.at().mistake("`precision` needs its percent sign. Write it like 0.1%");
        }
        BigDecimal share = Values.number(new Node.Scalar(node.at(), text.substring(0, text.length() - 1)))
                .movePointLeft(2);
        if (share.doubleValue() <= 0 || share.doubleValue() > 1) {
            throw node.at().mistake("`precision` is " + text + ". Use more than 0%, and at most 100%");
        }
        return share;
    }

    static Quantity positive(Node node, Dimension dimension, String what) {
        Quantity quantity = Values.quantity(node, dimension);
        if (!(quantity.si() >= Double.MIN_NORMAL && Double.isFinite(quantity.si()))) {
            throw node.at()
                    .mistake(what + " is " + quantity + ", but must be finite and above 0. Write it like "
                            + dimension.example());
        }
        return quantity;
    }
}
