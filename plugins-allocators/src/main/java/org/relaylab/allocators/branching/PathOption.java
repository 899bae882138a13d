package org.relaylab.allocators.branching;

import java.util.ArrayList;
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
        // A relay may stay silent, so a path mostly needs none only if that gives it something: slot 2, or the level
        // "off".
        boolean needsDirect = problem.hasSecondSlot()
                || !problem.levels().isEmpty()
                || IntStream.range(0, problem.users()).anyMatch(user -> problem.needsDirectPath(i, j, user));
        for (int relay = needsDirect ? Allocation.NO_RELAY : 0;
                relay < problem.network().relays();
                relay++) {
            boolean direct = relay == Allocation.NO_RELAY;
            for (int user = 0; user < problem.users(); user++) {
                if (direct && problem.hasSecondSlot()) {
                    for (int second = 0; second < problem.users(); second++) {
                        addLevels(problem, new Path(i, j, relay, user, second), options);
                    }
                } else {
                    addLevels(problem, Path.of(i, j, relay, user), options);
                }
            }
        }
        return options;
    }

    private static void addLevels(PricedProblem problem, Path path, List<PathOption> options) {
        Transmissions free = Transmissions.of(path);
        int count = problem.levels().size();
        if (count == 0) {
            options.add(new PathOption(path, free));
            return;
        }
        // All ways of sending nothing are alike, so only user 0 with no relay stands for them.
        int lowest = path.relay() == Allocation.NO_RELAY && path.user() == 0 ? Transmissions.OFF : 0;
        for (int level = lowest; level < count; level++) {
            if (free.size() == 1) {
                options.add(new PathOption(path, free.atLevels(new int[] {level})));
            }
            for (int second = path.secondUser() == 0 ? Transmissions.OFF : 0;
                    free.size() > 1 && second < count;
                    second++) {
                options.add(new PathOption(path, free.atLevels(new int[] {level, second})));
            }
        }
    }

    /** Returns the transmissions of an assignment that takes one option for each subcarrier. */
    static Transmissions join(PathOption[] chosen) {
        Transmissions joined = Transmissions.of(Paths.of(chosen.length, i -> chosen[i].path));
        int[] levels = new int[joined.size()];
        int next = chosen.length;
        for (int i = 0; i < chosen.length; i++) {
            levels[i] = chosen[i].level();
            if (chosen[i].transmissions.size() > 1) {
                levels[next++] = chosen[i].secondLevel();
            }
        }
        return joined.atLevels(levels);
    }

    Path path() {
        return path;
    }

    int level() {
        return transmissions.level(0);
    }

    int secondLevel() {
        return transmissions.size() > 1 ? transmissions.level(1) : Transmissions.OFF;
    }

    /** Returns negative infinity if its level cannot be reached. */
    double profit(Prices prices) {
        return prices.profit(transmissions);
    }
}
