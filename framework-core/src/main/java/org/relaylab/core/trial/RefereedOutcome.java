package org.relaylab.core.trial;

import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.relaylab.api.Allocation;
import org.relaylab.api.Allocator;
import org.relaylab.api.Outcome;
import org.relaylab.api.units.Hertz;
import org.relaylab.api.units.Seconds;

/** An allocation that the referee has passed, as metrics see it. */
public record RefereedOutcome(PosedProblem problem, Allocation allocation, double rate, Hertz bandwidth, Seconds time)
        implements Outcome {
    /** Lets an allocator solve a problem that was posed just now, and referees its answer. */
    public static RefereedOutcome of(Allocator allocator, PosedProblem problem, Hertz bandwidth) {
        Allocation allocation = allocator.allocate(problem);
        Seconds time = problem.elapsed();
        problem.checkpoint();
        return new RefereedOutcome(problem, allocation, Referee.score(problem, allocation), bandwidth, time);
    }

    @Override
    public OptionalDouble bound() {
        return allocation.bound(problem);
    }

    /** Returns this outcome on a fresh copy of the problem, so that one metric's draws do not move the next one's. */
    public RefereedOutcome afresh() {
        return new RefereedOutcome(problem.afresh(), allocation, rate, bandwidth, time);
    }

    /** Returns this outcome without the allocator's bound, for when another rate has shown that bound to be false. */
    public RefereedOutcome withoutBound() {
        int paths = allocation.subcarriers();
        Allocation unbounded = Allocation.of(
                IntStream.range(0, paths).map(allocation::pairing).toArray(),
                IntStream.range(0, paths).map(allocation::relay).toArray(),
                IntStream.range(0, paths).mapToDouble(allocation::sourcePower).toArray(),
                IntStream.range(0, paths).mapToDouble(allocation::relayPower).toArray());
        return new RefereedOutcome(problem, unbounded, rate, bandwidth, time);
    }

    /** Returns this outcome with another time, such as the median of several. */
    public RefereedOutcome withTime(Seconds other) {
        return new RefereedOutcome(problem, allocation, rate, bandwidth, other);
    }
}
