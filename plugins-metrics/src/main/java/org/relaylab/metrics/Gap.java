package org.relaylab.metrics;

import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.relaylab.api.Bound;
import org.relaylab.api.Episode;
import org.relaylab.api.EpisodeProblems;
import org.relaylab.api.Feature;
import org.relaylab.api.Objective;
import org.relaylab.api.Option;
import org.relaylab.api.Outcome;
import org.relaylab.api.Problem;
import org.relaylab.api.Setup;

/**
 * The objective's distance from its bound, as a share of the larger, with one bound for all allocators, whatever each
 * proves itself. A false bound gives a negative gap, by which the host finds it.
 */
final class Gap implements GeneralMetric {
    record Options(
            @Option(doc = "What proves the network's bound.", orElse = "dual")
            Bound bound) {}

    /** The share by which rounding may carry an optimal value past a true bound. */
    private static final double ROUNDING = 1e-9;

    private final Bound bound;
    private @Nullable Problem last;
    private OptionalDouble lastBound = OptionalDouble.empty();
    private @Nullable EpisodeProblems lastFrames;
    private OptionalDouble lastLongRunBound = OptionalDouble.empty();

    Gap(Options options) {
        bound = options.bound();
    }

    @Override
    public void check(Setup setup) {
        if (setup.users() > 1 && !bound.understands().contains(Feature.USERS)) {
            throw new IllegalArgumentException(
                    "bound does not understand several users. Use `bound: dual`. If it does handle them, its understands() must list Feature.USERS");
        }
        obstacle(setup.features())
                .ifPresent(feature -> setup.warn("it will have no values, since its bound does not declare Feature."
                        + feature + ". Use `bound: dual`"));
    }

    /** Returns a feature under which the bound may be false, or not about the objective. Limits only make it loose. */
    private Optional<Feature> obstacle(Set<Feature> features) {
        return features.stream()
                .filter(feature ->
                        feature != Feature.LIMITS && !bound.understands().contains(feature))
                .min(Comparator.naturalOrder());
    }

    @Override
    public OptionalDouble measure(Outcome outcome) {
        Problem problem = outcome.problem();
        OptionalDouble value = problem.objective().equals(Objective.sumRate()) && outcome.isMet()
                ? OptionalDouble.of(outcome.rate())
                : outcome.value();
        OptionalDouble proved = value.isPresent() ? boundOf(problem) : OptionalDouble.empty();
        return gap(problem.objective(), value, proved);
    }

    @Override
    public boolean isLongRun() {
        return true;
    }

    @Override
    public OptionalDouble measureEpisode(Episode episode) {
        OptionalDouble value = episode.value();
        OptionalDouble proved = value.isPresent() ? boundOf(episode.problems()) : OptionalDouble.empty();
        return gap(episode.objective(), value, proved);
    }

    private static OptionalDouble gap(Objective objective, OptionalDouble value, OptionalDouble proved) {
        if (proved.isEmpty()) {
            return proved;
        }
        return objective.better() == Better.HIGHER
                ? gap(value.getAsDouble(), proved.getAsDouble())
                : gap(proved.getAsDouble(), value.getAsDouble());
    }

    /** Returns by how much the number that should be the higher one is so, as a share of the larger magnitude. */
    private static OptionalDouble gap(double low, double high) {
        double larger = Math.max(Math.abs(low), Math.abs(high));
        if (larger == 0) {
            return OptionalDouble.of(0);
        }
        // An infinite bound proves nothing, which is a gap of 1. So is a value whose sign differs from its bound's.
        double gap = Double.isInfinite(larger) ? Math.signum(high - low) : high / larger - low / larger;
        return OptionalDouble.of(gap < 0 && gap > -ROUNDING ? 0 : Math.min(1, gap));
    }

    /** A trial's allocators meet the same problem in turn, and its bound costs about as much as solving it. */
    private OptionalDouble boundOf(Problem problem) {
        if (last == null || !last.isSameAs(problem)) {
            lastBound = obstacle(problem.features()).isPresent() ? OptionalDouble.empty() : bound.valueBound(problem);
            last = problem;
        }
        return lastBound;
    }

    private OptionalDouble boundOf(EpisodeProblems frames) {
        if (!frames.equals(lastFrames)) {
            boolean mayBeFalse = obstacle(frames.iterator().next().features()).isPresent();
            lastLongRunBound = mayBeFalse ? OptionalDouble.empty() : bound.longRunBound(frames);
            lastFrames = frames;
        }
        return lastLongRunBound;
    }

    @Override
    public Better better() {
        return Better.LOWER;
    }
}
