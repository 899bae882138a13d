package org.relaylab.allocators.branching;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.relaylab.allocators.pricing.Path;
import org.relaylab.allocators.pricing.Paths;
import org.relaylab.allocators.pricing.PricedProblem;
import org.relaylab.allocators.pricing.Prices;
import org.relaylab.allocators.pricing.Transmissions;
import org.relaylab.api.Allocation;

/** One thing that a first-slot subcarrier may do: a path and, for a rate with steps, the levels of its transmissions. */
final class PathOption {
    private final Path path;
    private final Transmissions transmissions;

    private PathOption(Path path, Transmissions transmissions) {
        this.path = path;
        this.transmissions = transmissions;
    }

    /** Lists a pair's options. Those that send nothing over a relay come first, so that they win ties. */
    static List<PathOption> of(PricedProblem problem, int i, int j) {
        List<PathOption> options = new ArrayList<>();
        // A relay may stay silent, so a path mostly needs none only for the level "off".
        boolean needsDirect = !problem.levels().isEmpty()
                || IntStream.range(0, problem.users()).anyMatch(user -> problem.needsDirectPath(i, j, user));
        List<Path> paths = new ArrayList<>();
        for (int user = 0; user < problem.users(); user++) {
            paths.addAll(problem.uses(i, j, user, needsDirect));
        }
        paths.sort(Comparator.comparingInt(Path::relay));
        for (Path path : paths) {
            PathOption free = new PathOption(path, Transmissions.of(path));
            if (problem.levels().isEmpty()) {
                options.add(free);
            } else {
                free.addLevels(problem.levels().size(), new int[free.transmissions.size()], 0, options);
            }
        }
        return options;
    }

    /** Adds an option for each choice of levels for the transmissions from t on. */
    private void addLevels(int count, int[] levels, int t, List<PathOption> options) {
        if (t == levels.length) {
            options.add(new PathOption(path, transmissions.atLevels(levels.clone())));
            return;
        }
        // All ways of sending nothing are alike, so only user 0 with no relay stands for them.
        boolean mayBeOff = transmissions.relay(t) == Allocation.NO_RELAY && transmissions.user(t) == 0;
        for (int level = mayBeOff ? Transmissions.OFF : 0; level < count; level++) {
            levels[t] = level;
            addLevels(count, levels, t + 1, options);
        }
    }

    /** Returns the transmissions of an assignment that takes one option for each subcarrier. */
    static Transmissions join(PathOption[] chosen) {
        Transmissions joined = Transmissions.of(Paths.of(chosen.length, i -> chosen[i].path));
        int[] levels = new int[joined.size()];
        int next = chosen.length;
        for (int i = 0; i < chosen.length; i++) {
            levels[i] = chosen[i].level(0);
            if (chosen[i].transmissions.size() > 1) {
                levels[next++] = chosen[i].level(1);
            }
        }
        return joined.atLevels(levels);
    }

    Path path() {
        return path;
    }

    /** Returns the level of one of its transmissions. One that it does not have is off. */
    int level(int t) {
        return t < transmissions.size() ? transmissions.level(t) : Transmissions.OFF;
    }

    int user(int t) {
        return t < transmissions.size() ? transmissions.user(t) : Path.NO_USER;
    }

    /** Returns whether one of its transmissions has a lower level than its user's entry. */
    boolean isUnder(int[] lowest) {
        return IntStream.range(0, transmissions.size()).anyMatch(t -> level(t) < lowest[user(t)]);
    }

    /** Returns negative infinity if its level cannot be reached. */
    double profit(Prices prices) {
        return prices.profit(transmissions);
    }
}
