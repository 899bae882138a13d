package org.relaylab.core.experiment;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.relaylab.api.units.Seconds;
import org.relaylab.core.fading.DopplerException;
import org.relaylab.core.fading.Fading;
import org.relaylab.documents.Mistakes;
import org.relaylab.documents.Node;
import org.relaylab.documents.Values;
import org.relaylab.documents.text.Digits;
import org.relaylab.files.text.Dimension;
import org.relaylab.files.text.Quantity;
import org.relaylab.host.options.PluginInstances;
import org.relaylab.host.options.Spec;
import org.relaylab.host.plugins.Kind;
import org.relaylab.model.trial.Streams;
import org.relaylab.results.study.Sampling;

/** Reads the keys {@code frames} and {@code state}, and refuses what does not go with episodes. */
final class FramesKey {
    static final List<String> KEYS = List.of("count", "length", "warmUp", "doppler");

    private static final int MOST_FRAMES = 10_000_000;
    private static final int MOST_STATES = 16;
    private static final double SPEED_OF_LIGHT = 299_792_458;
    private static final String EXAMPLE = "{count: 2000, length: 1 ms}";

    /** A channel whose draws vary only later fails its trials with the same words. */
    private static final int TRIED_FRAMES = 4;

    private FramesKey() {}

    /** Returns nothing if the experiment has no frames, or if they have a mistake. */
    static Optional<FrameSpec> read(Reading reading, Sampling sampling) {
        Optional<FrameSpec> frames = reading.ifGiven("frames", FramesKey::frames);
        List<Spec> states = reading.ifGiven(
                        "state", node -> ProblemSpec.plugins(node, "state", Kind.STATE, MOST_STATES, reading.binder()))
                .orElse(List.of());
        refuse(reading, "sampling", sampling.splits(), "splitting moves single networks, and cannot move an episode");
        refuse(reading, "networks", true, "the networks of a file have no fading that could go on in time");
        if (!states.isEmpty() && reading.given().get("frames").isEmpty()) {
            reading.mistakes()
                    .add(states.get(0)
                            .at()
                            .mistake("a state goes from frame to frame, but the experiment has no `frames`."
                                    + " Add a line such as `frames: " + EXAMPLE + "`"));
        }
        return frames.map(spec -> spec.with(states));
    }

    /** Refuses a key beside {@code frames}. */
    static void refuse(Reading reading, String key, boolean isUnfit, String cause) {
        reading.given()
                .get(key)
                .filter(node -> isUnfit && reading.given().get("frames").isPresent())
                .ifPresent(node -> reading.mistakes()
                        .add(node.at().mistake(cause + ". Remove `" + key + "`, or remove `frames`")));
    }

    /** Returns {@code frames} as a map. A number alone is the count. */
    static Node.Mapping asMap(Node node) {
        return node instanceof Node.Scalar && !node.text().isEmpty()
                ? Node.Mapping.empty(node.at()).with("count", node)
                : Values.mapping(node, "`frames`", EXAMPLE);
    }

    private static Section<FrameSpec> frames(Node node) {
        Node.Mapping given = asMap(node);
        Mistakes mistakes = new Mistakes();
        mistakes.check(() -> Values.requireKeys(given, "`frames`", KEYS));
        Optional<Long> count = mistakes.read(
                () -> Values.whole(required(given, "frames", "count", EXAMPLE), "`count`", 1, MOST_FRAMES));
        Optional<Quantity> length = mistakes.read(() -> HostKeys.positive(
                given.get("length").orElse(new Node.Scalar(node.at(), "1 ms")), Dimension.TIME, "`length`"));
        Optional<Long> warmUp = given.get("warmUp")
                .flatMap(value -> mistakes.read(() -> Values.whole(value, "`warmUp`", 0, MOST_FRAMES)));
        Optional<Section<Double>> doppler = given.get("doppler").flatMap(value -> mistakes.read(() -> doppler(value)));
        mistakes.throwIfAny();
        Node.Mapping effective = Node.Mapping.empty(node.at())
                .with("count", count.orElseThrow().toString())
                .with("length", length.orElseThrow().toString());
        // The default follows the count, which may be swept, so it is not written out.
        effective = warmUp.isPresent() ? effective.with("warmUp", warmUp.get().toString()) : effective;
        return new Section<>(
                new FrameSpec(
                        warmUp.orElse(count.orElseThrow() / 10).intValue(),
                        count.orElseThrow().intValue(),
                        new Seconds(length.orElseThrow().si()),
                        doppler.isPresent()
                                ? OptionalDouble.of(periodsPerFrame(doppler.get(), length.orElseThrow()))
                                : OptionalDouble.empty(),
                        List.of()),
                doppler.isPresent() ? effective.with("doppler", doppler.get().effective()) : effective);
    }

    /** Reads the greatest Doppler shift, in hertz. */
    private static Section<Double> doppler(Node node) {
        String example = "10 Hz, or {speed: 3 km/h, carrier: 2 GHz}";
        if (node instanceof Node.Scalar && !Quantity.dimensionOf(node.text()).equals(Optional.of(Dimension.SPEED))) {
            Quantity shift = notNegative(node, Dimension.FREQUENCY, "`doppler`");
            return Section.scalar(shift.si(), node, shift.toString());
        }
        Node.Mapping given = Values.mapping(node, "a `doppler` that is no frequency", example);
        Values.requireKeys(given, "`doppler`", List.of("speed", "carrier"));
        Quantity speed = notNegative(required(given, "doppler", "speed", example), Dimension.SPEED, "`speed`");
        Quantity carrier =
                HostKeys.positive(required(given, "doppler", "carrier", example), Dimension.FREQUENCY, "`carrier`");
        return new Section<>(
                speed.si() * carrier.si() / SPEED_OF_LIGHT,
                Node.Mapping.empty(node.at()).with("speed", speed.toString()).with("carrier", carrier.toString()));
    }

    private static double periodsPerFrame(Section<Double> doppler, Quantity length) {
        double periods = doppler.value() * length.si();
        if (periods > 0.5 + Math.ulp(0.5)) {
            throw doppler.effective()
                    .at()
                    .mistake("`doppler` is " + Digits.rounded(doppler.value(), 4) + " Hz, but frames of " + length
                            + " can follow at most half their rate, " + Digits.rounded(0.5 / length.si(), 4)
                            + " Hz. Shorten `length`, or remove `doppler` to draw each frame anew");
        }
        return periods;
    }

    private static Node required(Node.Mapping given, String owner, String key, String example) {
        return given.get(key)
                .orElseThrow(
                        () -> given.at().mistake("`" + owner + "` has no `" + key + "`. Write it like " + example));
    }

    private static Quantity notNegative(Node node, Dimension dimension, String what) {
        Quantity quantity = Values.quantity(node, dimension);
        if (!(quantity.si() >= 0 && Double.isFinite(quantity.si()))) {
            throw node.at().mistake(what + " is " + quantity + ". Give a finite one, 0 or more");
        }
        return quantity;
    }

    /** Draws the first frames of a point, to refuse a channel that its {@code doppler} cannot move. */
    static void check(FrameSpec frames, Scenario point, PluginInstances instances) {
        Fading fading = frames.fading(new Streams(point.seed(), 0));
        try {
            for (int step = 0; frames.periodsPerFrame().isPresent() && step < TRIED_FRAMES; step++) {
                // Slow fading needs many frames to change what a channel draws.
                int frame = (int) Math.min(
                        frames.total() - 1, step / frames.periodsPerFrame().getAsDouble());
                var unused = fading.draw(frame, random -> point.source().network(random, instances));
            }
        } catch (DopplerException unfit) {
            Spec channel = point.source().specs().get(0);
            throw channel.at().mistake("channel '" + channel.name() + "': " + unfit.getMessage());
        } catch (RuntimeException | Error other) {
            // Any other fault is that of a trial, which reports it.
        }
    }
}
