package org.relaylab.contracts;

import static org.relaylab.model.trial.ContractViolationException.requireAnswer;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relaylab.api.Allocation;
import org.relaylab.api.Objective;
import org.relaylab.api.PricedObjective;
import org.relaylab.api.Problem;
import org.relaylab.host.options.Spec;
import org.relaylab.model.trial.ContractViolationException;
import org.relaylab.model.trial.RefereedOutcome;

/** An objective must give a finite value to every allocation. Its priced form, if it has one, must agree with that value. */
final class ObjectiveContract {
    private ObjectiveContract() {}

    static Stream<ContractCase> cases(Spec spec, BundledPlugins bundled) {
        Rivals rivals = new Rivals(bundled);
        // Solving for each new instance is slow, so it is tried on ordinary networks alone.
        String ordinary = Networks.small().get(0).name();
        return Variant.ofUsersAndLeastRates().stream()
                .flatMap(bundled::smallProblemSets)
                .map(problemSet -> ContractCase.onNetworks(spec, problemSet, (instance, trial) -> {
                    ProblemSet own = problemSet.with((Objective) instance);
                    return answer(own, rivals, trial)
                            + (own.networks().name().equals(ordinary) ? servesTheSolvers(own, rivals, trial) : "");
                }));
    }

    private static String answer(ProblemSet problemSet, Rivals rivals, int trial) {
        Objective objective = problemSet.objective();
        Problem problem = problemSet.pose(trial);
        Optional<PricedObjective> priced = requireAnswer(
                objective.priced(problem.network().users(), problem.bandwidth()), "priced", "Optional.empty()");
        requireAnswer(objective.unit(), "unit", "a text");
        requireAnswer(objective.better(), "better", "HIGHER or LOWER");
        if (priced.isPresent() != objective.priced(1, ProblemSet.BANDWIDTH).isPresent()) {
            throw new ContractViolationException(
                    "is priced for some numbers of users and not for others. Refuse those in check(Setup)");
        }
        List<Allocation> allocations = List.of(
                silence(problem.network().subcarriers()),
                rivals.equalPower(problemSet.forSumRate(), trial).allocation(),
                rivals.best(problemSet.forSumRate(), trial).allocation());
        StringBuilder answers = new StringBuilder();
        for (Allocation allocation : allocations) {
            double value = requireFiniteValue(problem, allocation);
            priced.ifPresent(form -> requireSameValue(form, problem, allocation, value));
            answers.append(value).append(' ');
        }
        if (priced.isPresent()) {
            answers.append(new PricedObjectiveContract(
                            objective,
                            priced.get(),
                            problem.network().users(),
                            Networks.streams(trial).open(problemSet.describe()))
                    .answers());
        }
        return answers.toString();
    }

    /** What is proved from the priced form must hold for an allocation that was found without it. */
    private static String servesTheSolvers(ProblemSet problemSet, Rivals rivals, int trial) {
        RefereedOutcome best = rivals.best(problemSet, trial);
        Allocation other = rivals.best(problemSet.forSumRate(), trial).allocation();
        OptionalDouble value = problemSet.pose(trial).value(other);
        OptionalDouble bound = best.valueBound();
        if (value.isPresent()
                && bound.isPresent()
                && Rivals.isBetter(problemSet.objective(), value.getAsDouble(), bound.getAsDouble())) {
            throw new ContractViolationException("its priced form lets joint prove a bound of " + bound.getAsDouble()
                    + ", but the allocation with the highest rate has a value of " + value.getAsDouble()
                    + ". Look at bound()");
        }
        return best.allocation().toString();
    }

    private static Allocation silence(int n) {
        return Allocation.of(IntStream.range(0, n).toArray(), new int[n], new double[n], new double[n]);
    }

    private static double requireFiniteValue(Problem problem, Allocation allocation) {
        double value = problem.objective().value(problem, allocation);
        if (!Double.isFinite(value)) {
            throw new ContractViolationException("gives a value of " + value + " to " + describe(problem, allocation)
                    + ". It must be finite, also where nothing is sent; look for a 0/0 or the logarithm of 0");
        }
        return value;
    }

    private static void requireSameValue(PricedObjective form, Problem problem, Allocation allocation, double value) {
        double priced = form.value(problem.userRates(allocation), allocation.totalPower());
        if (!PricedObjectiveContract.isClose(priced, value)) {
            throw new ContractViolationException("gives a value of " + value + " to " + describe(problem, allocation)
                    + ", but its priced form gives " + priced + ". Compute one from the other");
        }
    }

    private static String describe(Problem problem, Allocation allocation) {
        return "an allocation with the rates " + Arrays.toString(problem.userRates(allocation)) + " at "
                + allocation.totalPower() + " W";
    }
}
