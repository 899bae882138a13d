package org.relaylab.core.experiment;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.relaylab.api.Allocator;
import org.relaylab.api.PreparedAllocator;
import org.relaylab.core.splitting.Splitting;
import org.relaylab.documents.Mistakes;
import org.relaylab.documents.Node;
import org.relaylab.documents.Spelling;
import org.relaylab.documents.Values;
import org.relaylab.files.text.Dimension;
import org.relaylab.host.options.Binder;
import org.relaylab.host.options.PluginInstances;
import org.relaylab.host.options.Spec;
import org.relaylab.host.plugins.Kind;
import org.relaylab.model.trial.Streams;
import org.relaylab.results.study.Sampling;

/** Reads the key {@code sampling}, and refuses what splitting cannot do. */
public final class SamplingKey {
    private static final List<String> TYPES = List.of("plain", "splitting");
    private static final Sampling USUAL = new Sampling(500, 3);

    /** Since the samples choose their own levels, an estimate has a bias that grows as they get fewer. */
    private static final int LEAST_SAMPLES = 200;

    private static final int MOST_SAMPLES = 100_000;
    private static final int MOST_MOVES = 100;
    private static final String OR_PLAIN = ", or use `sampling: plain`";

    private SamplingKey() {}

    static Section<Sampling> read(Node node) {
        if (node instanceof Node.Sequence) {
            throw node.at().mistake("`sampling` is a list. Write plain, splitting or {type: splitting, samples: 500}");
        }
        Node.Mapping given = Binder.asMap(node);
        // Only splitting has options.
        String typed = given.get("type").map(Values::text).orElse("splitting");
        if (Spelling.require("value of `sampling`", typed, TYPES, node.at()) == 0) {
            Values.requireKeys(given, "`sampling: plain`", List.of("type"));
            return Section.scalar(Sampling.PLAIN, node, "plain");
        }
        Mistakes mistakes = new Mistakes();
        mistakes.check(() -> Values.requireKeys(given, "`sampling`", List.of("type", "samples", "moves")));
        Optional<Integer> samples =
                mistakes.read(() -> option(given, "samples", USUAL.samples(), LEAST_SAMPLES, MOST_SAMPLES));
        Optional<Integer> moves = mistakes.read(() -> option(given, "moves", USUAL.moves(), 1, MOST_MOVES));
        mistakes.throwIfAny();
        Sampling sampling = new Sampling(samples.orElseThrow(), moves.orElseThrow());
        return new Section<>(
                sampling,
                Node.Mapping.empty(node.at())
                        .with("type", "splitting")
                        .with("samples", Integer.toString(sampling.samples()))
                        .with("moves", Integer.toString(sampling.moves())));
    }

    private static int option(Node.Mapping given, String key, int usual, int least, int most) {
        return given.get(key)
                .map(value -> (int) Values.whole(value, "`" + key + "`", least, most))
                .orElse(usual);
    }

    /**
     * Refuses each part of a point that does not go with its sampling.
     *
     * @param point one that has the plugins of the instances, and perhaps not the sampling
     */
    static void check(Sampling sampling, Scenario point, PluginInstances instances, Consumer<String> warnings) {
        if (!sampling.splits()) {
            return;
        }
        Mistakes mistakes = new Mistakes();
        Node.Mapping keys = point.effective();
        if (point.source() instanceof NetworkSource.Stored) {
            mistakes.add(keys.get("networks")
                    .orElseThrow()
                    .at()
                    .mistake("splitting draws its own networks, and cannot move those of a file. Remove `networks`"
                            + OR_PLAIN));
        }
        if (point.keepsAllocations()) {
            mistakes.add(keys.get("keep")
                    .orElseThrow()
                    .at()
                    .mistake("a trial of splitting solves thousands of networks, so it has no one allocation to keep."
                            + " Remove `keep`" + OR_PLAIN));
        }
        point.metrics().forEach(metric -> mistakes.check(() -> requireOutage(metric)));
        point.allocators().stream()
                .flatMap(each -> each.allocator().withParts())
                .filter(part -> part.offer().kind() == Kind.ALLOCATOR)
                .forEach(part -> mistakes.check(() -> requireUnprepared(part, instances)));
        mistakes.check(() -> requireNoListPick(point, instances));
        mistakes.throwIfAny();
        if (sampling.moves() < USUAL.moves()) {
            warnings.accept("`sampling.moves` is " + sampling.moves()
                    + ". With so few, the samples of a level stay alike, and the intervals are too narrow. Use at least "
                    + USUAL.moves() + ".");
        }
    }

    /** Draws one network. A plugin that picks only later, or while it solves, fails its trials with the same words. */
    private static void requireNoListPick(Scenario point, PluginInstances instances) {
        try {
            var unused = point.source().network(Splitting.firstSample(new Streams(point.seed(), 0)), instances);
        } catch (Splitting.ListPickException pick) {
            List<Spec> radio = point.source().specs();
            throw radio.get(0).at().mistake(Spec.describe(pick, radio)).because(pick);
        } catch (RuntimeException | Error other) {
            // Any other fault is that of a trial, which reports it.
        }
    }

    private static void requireOutage(Scenario.LabelledMetric metric) {
        Spec spec = metric.spec();
        if (!metric.isBundled("outage")) {
            throw spec.at()
                    .mistake("the metric '" + metric.label()
                            + "' would be biased, since splitting seeks out the networks"
                            + " with the lowest rates. It serves only relaylab's own `outage`. List only that under"
                            + " `metrics`" + OR_PLAIN);
        }
        if (outageTarget(metric) == 0) {
            throw spec.at()
                    .mistake("no rate is under 0 bit/s/Hz, so splitting cannot reach this outage. Raise its `target`");
        }
    }

    /** Returns the target of the metric {@code outage}, in bit/s/Hz. */
    public static double outageTarget(Scenario.LabelledMetric outage) {
        Spec spec = outage.spec();
        Node target = spec.asMap()
                .get("target")
                .orElseThrow(() -> spec.at()
                        .mistake("this `outage` has no `target`, so splitting cannot serve it. Use relaylab's own"));
        return Values.quantity(target, Dimension.SPECTRAL_EFFICIENCY).si();
    }

    private static void requireUnprepared(Spec allocator, PluginInstances instances) {
        if (instances.get(allocator, Allocator.class) instanceof PreparedAllocator) {
            throw allocator
                    .at()
                    .mistake("'" + allocator.name() + "' has answers only for networks that were drawn before the run,"
                            + " but splitting draws each network from the answers so far. Give the allocator as a plugin"
                            + " or as an `external` program" + OR_PLAIN);
        }
    }
}
