package org.relaylab.allocators.dual;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.relaylab.allocators.power.PowerSolution;
import org.relaylab.allocators.power.PowerSolver;
import org.relaylab.allocators.pricing.PricedProblem;
import org.relaylab.api.Bound;
import org.relaylab.api.Budget;
import org.relaylab.api.Network;
import org.relaylab.api.Option;
import org.relaylab.api.Problem;
import org.relaylab.api.Protocol;

/** The minimum of the dual, eq. (11), as {@code joint} finds it. */
public final class DualBound implements Bound {
    public record Options(
            @Option(
                    doc = "The share of the bound that the search may leave to be gained.",
                    orElse = PriceSearch.DEFAULT_TOLERANCE)
            double tolerance) {
        public Options {
            PriceSearch.requireTolerance(tolerance);
        }
    }

    /** Networks and budgets are equal only to themselves. */
    private record Question(Network network, Budget budget, Protocol protocol) {}

    private final double tolerance;
    /** A metric asks about the same network once for each allocator. */
    private @Nullable Question lastQuestion;

    private OptionalDouble lastAnswer = OptionalDouble.empty();

    public DualBound(Options options) {
        tolerance = options.tolerance();
    }

    @Override
    public OptionalDouble upperBound(Problem problem) {
        Question question = new Question(problem.network(), problem.budget(), problem.protocol());
        if (!question.equals(lastQuestion)) {
            lastAnswer = prove(problem);
            lastQuestion = question;
        }
        return lastAnswer;
    }

    private OptionalDouble prove(Problem problem) {
        if (problem.protocol().pricedForm().isEmpty()) {
            return OptionalDouble.empty();
        }
        if (problem.budget().source() == 0) {
            return OptionalDouble.of(0);
        }
        PricedProblem priced = PricedProblem.of(problem);
        PriceSearch search = minimise(priced);
        if (priced.exact().isPresent()) {
            PowerSolution solution = new PowerSolver(priced)
                    .solve(search.best().paths(), tolerance, search.best().prices(), 0);
            search = priced.exactIfNeeded(solution.approximationError())
                    .map(this::minimise)
                    .orElse(search);
        }
        return OptionalDouble.of(search.bound());
    }

    private PriceSearch minimise(PricedProblem problem) {
        PriceSearch search = new PriceSearch(problem, AllowedPairings.ANY);
        search.descend(tolerance);
        return search;
    }
}
