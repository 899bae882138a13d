package org.relaylab.api;

import java.util.OptionalDouble;

/** A building block: a ceiling on a problem's rate. Ask for one with an option whose default is {@code dual}. */
public interface Bound extends Component {
    /** Returns a rate in bit/s/Hz that no feasible allocation passes, or nothing if none can be proved. */
    OptionalDouble upperBound(Problem problem);

    /**
     * Returns a value of the problem's objective that no allocation within its limits and least rates betters, or nothing
     * if none can be proved. By default that is {@link #upperBound} for the plain sum rate, and else nothing.
     */
    default OptionalDouble valueBound(Problem problem) {
        return problem.features().contains(Feature.OBJECTIVE) ? OptionalDouble.empty() : upperBound(problem);
    }

    /**
     * Returns an {@linkplain Episode#value value of an episode} that no allocator betters, even if it knows the future, or
     * nothing if none can be proved. By default that is the mean of {@link #upperBound} for the plain sum rate, and else
     * nothing.
     */
    default OptionalDouble longRunBound(EpisodeProblems frames) {
        double sum = 0;
        int count = 0;
        for (Problem frame : frames) {
            // A frame that misses a least rate still counts, so the bound must not rely on them.
            OptionalDouble most = frame.objective().equals(Objective.sumRate())
                    ? upperBound(frame.withMinRates(new double[frame.network().users()]))
                    : OptionalDouble.empty();
            if (most.isEmpty()) {
                return most;
            }
            sum += most.getAsDouble();
            count++;
        }
        return OptionalDouble.of(sum / count);
    }
}
