package org.relaylab.allocators.wrappers;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.relaylab.api.Allocation;
import org.relaylab.api.Allocator;
import org.relaylab.api.Feature;
import org.relaylab.api.Metric;
import org.relaylab.api.Option;
import org.relaylab.api.Problem;
import org.relaylab.api.Setup;

/** Lets an allocator solve each user's problem alone, and gives the whole band to the user with the best value. */
public final class OneUser implements Allocator {
    public record Options(
            @Option(doc = "The allocator that solves each user's problem alone.", orElse = "joint")
            Allocator allocator) {}

    private final WrappedAllocator wrapped;

    public OneUser(Options options) {
        wrapped = new WrappedAllocator("one-user", options.allocator());
    }

    @Override
    public Set<Feature> understands() {
        return wrapped.understandsWith(Feature.USERS);
    }

    @Override
    public Setup innerSetup(Setup setup) {
        return setup.users() == 1 ? setup : new InnerSetup(setup, Feature.USERS, OneUserObjective.of(setup));
    }

    /** A bound is tied to the problem that it was proved for, so that of one user is never reported for several. */
    @Override
    public Allocation allocate(Problem problem) {
        if (problem.network().users() == 1) {
            return wrapped.allocate(problem);
        }
        List<Attempt> attempts = new ArrayList<>();
        for (int user : candidates(problem)) {
            problem.checkpoint();
            List<Recorded> records = new ArrayList<>();
            Problem own = problem.ofUser(user, OneUserObjective.of(problem, user))
                    .recordingTo((name, value) -> records.add(new Recorded(name, value)));
            attempts.add(new Attempt(wrapped.allocate(own).givenTo(user), records));
        }
        // The rate decides where values tie: under max-min all are 0, and an unmet answer has none.
        Attempt best = Collections.max(
                attempts,
                Comparator.<Attempt>comparingDouble(attempt -> merit(problem, attempt.answer()))
                        .thenComparingDouble(attempt -> problem.rate(attempt.answer())));
        best.records().forEach(each -> problem.record(each.name(), each.value()));
        return best.answer();
    }

    /** One user's run. Only the records of the run whose answer is kept are passed on. */
    private record Attempt(Allocation answer, List<Recorded> records) {}

    private record Recorded(String name, double value) {}

    /** Returns the users with a least rate, or all if none has one. */
    private static int[] candidates(Problem problem) {
        int users = problem.network().users();
        int[] demanding = IntStream.range(0, users)
                .filter(user -> problem.minRate(user) > 0)
                .toArray();
        return demanding.length > 0 ? demanding : IntStream.range(0, users).toArray();
    }

    /** Returns the value, turned so that higher is better. */
    private static double merit(Problem problem, Allocation allocation) {
        OptionalDouble value = problem.value(allocation);
        if (value.isEmpty()) {
            return Double.NEGATIVE_INFINITY;
        }
        return problem.objective().better() == Metric.Better.HIGHER ? value.getAsDouble() : -value.getAsDouble();
    }
}
