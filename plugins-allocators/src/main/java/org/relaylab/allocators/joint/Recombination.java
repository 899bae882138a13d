package org.relaylab.allocators.joint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.relaylab.allocators.dual.PriceSearch;
import org.relaylab.allocators.pricing.DualPoint;
import org.relaylab.allocators.pricing.Paths;
import org.relaylab.allocators.pricing.PricedProblem;

/**
 * Recombines the assignments that a price search has met, its <i>parents</i>. The dual's minimum lies where several of
 * them tie, each with some pools overdrawn and some idle, and a mixture of their paths is usually better than any.
 */
final class Recombination {
    private record Ranked(Paths paths, double loss) {}

    private static final Comparator<Ranked> LEAST_LOSS = Comparator.comparingDouble(Ranked::loss);

    private final PricedProblem problem;
    private final Shortfall shortfall;
    private final Candidates candidates;
    private final double[] idleUsage;
    private final double leastGain;
    /** The met assignments, the most promising first. */
    private final List<Candidate[]> parents = new ArrayList<>();

    /** @param leastGain the nats that a change must be estimated to gain */
    Recombination(PriceSearch search, int mostParents, double leastGain) {
        problem = search.problem();
        this.leastGain = leastGain;
        shortfall = new Shortfall(search.best().point());
        candidates = new Candidates(search.best());
        int pools = problem.constraints().sendersPools();
        idleUsage = search.best().point().usage().clone();
        Arrays.fill(idleUsage, 0, pools, 0);
        for (int i = 0; i < problem.subcarriers(); i++) {
            for (Candidate.Term term : candidates.row(i)[0].coupled()) {
                idleUsage[term.constraint()] -= term.usage();
            }
        }
        List<Ranked> ranked = new ArrayList<>();
        for (DualPoint point : search.met()) {
            ranked.add(new Ranked(point.transmissions().assignment(), -shortfall.estimatedValue(point)));
        }
        ranked.sort(LEAST_LOSS);
        List<Paths> distinct = new ArrayList<>();
        for (Ranked entry : ranked) {
            if (parents.size() < mostParents && !distinct.contains(entry.paths())) {
                distinct.add(entry.paths());
                parents.add(candidates.list(entry.paths()));
            }
        }
    }

    int parents() {
        return parents.size();
    }

    Candidates candidates() {
        return candidates;
    }

    /** Returns a met assignment as it is. */
    WorkingAssignment parent(int rank) {
        return new WorkingAssignment(problem.budget(), shortfall, idleUsage, parents.get(rank));
    }

    /** Returns a met assignment, improved by what the others offer. */
    WorkingAssignment recombine(int rank) {
        WorkingAssignment assignment = parent(rank);
        for (int other = 0, idle = 0; idle < parents.size(); other = (other + 1) % parents.size()) {
            idle = assignment.adoptCycles(parents.get(other), leastGain) ? 1 : idle + 1;
        }
        return assignment;
    }

    /** Improves a working assignment by short cycles of the listed candidates. */
    WorkingAssignment improve(WorkingAssignment assignment) {
        new Neighbourhood(candidates, assignment, problem.plan().isWide()).descend(leastGain);
        return assignment;
    }

    Neighbourhood around(Paths paths) {
        return new Neighbourhood(
                candidates,
                new WorkingAssignment(problem.budget(), shortfall, idleUsage, candidates.list(paths)),
                problem.plan().isWide());
    }
}
