package org.relaylab.model.trial;

import java.util.EnumSet;
import java.util.OptionalDouble;
import java.util.Set;
import org.relaylab.api.Allocation;
import org.relaylab.api.Allocator;
import org.relaylab.api.Feature;
import org.relaylab.api.Objective;
import org.relaylab.api.Outcome;
import org.relaylab.api.Problem;
import org.relaylab.api.units.Hertz;
import org.relaylab.api.units.Seconds;

/** An allocation that the referee has passed, as metrics see it. */
public final class RefereedOutcome implements Outcome {
    private final PosedProblem posed;
    private final Demands demands;
    private final Problem problem;
    private final Allocation allocation;
    private final Score score;
    private final Seconds time;
    private final Records records;

    /** Makes the outcome of an allocation that has been scored. */
    public RefereedOutcome(
            PosedProblem posed, Demands demands, Allocation allocation, Score score, Seconds time, Records records) {
        this.posed = posed;
        this.demands = demands;
        this.problem = demands.on(posed);
        this.allocation = allocation;
        this.score = score;
        this.time = time;
        this.records = records;
    }

    /** Lets an allocator solve a problem that was posed just now, and referees its answer. */
    public static RefereedOutcome of(Allocator allocator, PosedProblem posed, Demands demands) {
        return of(allocator, posed, demands, demands.objective());
    }

    /** The same for an allocator that aims at an objective of its own. The demands' objective still scores it. */
    public static RefereedOutcome of(Allocator allocator, PosedProblem posed, Demands demands, Objective aim) {
        Problem scored = demands.on(posed);
        boolean hasOwnAim = !aim.equals(demands.objective());
        Problem aimed = hasOwnAim ? scored.with(aim) : scored;
        Allocation answer = allocator.allocate(aimed);
        Seconds time = posed.elapsed();
        posed.checkpoint();
        Allocation allocation =
                withStandingBounds(Referee.filled(scored, Referee.requireAnswer(answer)), allocator, aimed, scored);
        if (hasOwnAim) {
            var unused = Referee.judge(aimed, allocation);
        }
        return new RefereedOutcome(
                posed, demands, allocation, Referee.judge(scored, allocation), time, posed.records());
    }

    private static Allocation withStandingBounds(
            Allocation answer, Allocator allocator, Problem aimed, Problem scored) {
        Set<Feature> features = EnumSet.noneOf(Feature.class);
        features.addAll(aimed.features());
        features.addAll(scored.features());
        if (DeclaredFeatures.valueBoundStands(allocator, features)) {
            return answer;
        }
        Allocation unbounded = withoutBounds(answer);
        OptionalDouble bound = answer.bound(scored);
        return bound.isPresent() && DeclaredFeatures.rateBoundStands(allocator, features)
                ? unbounded.withBound(scored, bound.getAsDouble())
                : unbounded;
    }

    private static Allocation withoutBounds(Allocation allocation) {
        return Allocation.of(allocation.lists());
    }

    @Override
    public Problem problem() {
        return problem;
    }

    @Override
    public Allocation allocation() {
        return allocation;
    }

    /** Returns what the referee gave it. */
    public Score score() {
        return score;
    }

    @Override
    public double rate() {
        return score.rate();
    }

    @Override
    public boolean isMet() {
        return score.isMet();
    }

    @Override
    public OptionalDouble value() {
        return isMet() ? OptionalDouble.of(score.value()) : OptionalDouble.empty();
    }

    @Override
    public OptionalDouble bound() {
        return allocation.bound(problem);
    }

    @Override
    public Hertz bandwidth() {
        return problem.bandwidth();
    }

    @Override
    public Seconds time() {
        return time;
    }

    @Override
    public double[] recorded(String name) {
        return records.get(name);
    }

    /** Returns all that the allocator recorded. */
    public Records records() {
        return records;
    }

    /** Returns this outcome on a fresh copy of the problem, so that one metric's draws do not move the next one's. */
    public RefereedOutcome afresh() {
        return new RefereedOutcome(posed.afresh(), demands, allocation, score, time, records);
    }

    /** Returns this outcome without the allocator's bounds, for when another answer has shown one to be false. */
    public RefereedOutcome withoutBound() {
        return new RefereedOutcome(posed, demands, withoutBounds(allocation), score, time, records);
    }

    /** Returns this outcome with another time, such as the median of several. */
    public RefereedOutcome withTime(Seconds other) {
        return new RefereedOutcome(posed, demands, allocation, score, other, records);
    }
}
