package org.relaylab.cli;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.relaylab.api.Allocation;
import org.relaylab.api.Allocator;
import org.relaylab.api.Answer;
import org.relaylab.api.Completion;
import org.relaylab.api.Objective;
import org.relaylab.api.Problem;
import org.relaylab.documents.Node;
import org.relaylab.host.options.Binder;
import org.relaylab.host.options.PluginInstances;
import org.relaylab.host.options.Spec;
import org.relaylab.host.plugins.Kind;

/**
 * What a learning agent chose for one problem, made into an allocation.
 *
 * @param parts the users' {@code weights} alone, or else any of an allocation's indices and {@code powers}
 * @param solver the allocator that gets the weights, or else the steps of {@code composed} that fill in the rest
 */
record Action(Map<String, double[]> parts, Spec solver, PluginInstances instances, Binder binder) implements Allocator {
    /** Returns the parts of one action of a request, whose arrays have a row for each. */
    static Map<String, double[]> parts(PythonMessage request, int row) {
        Map<String, double[]> parts = new HashMap<>();
        request.arrays().forEach((name, array) -> {
            if (name.startsWith("action.")) {
                int length = array.size() / array.shape()[0];
                double[] values = new double[length];
                Arrays.setAll(values, index -> array.real(row * length + index));
                parts.put(name.substring("action.".length()), values);
            }
        });
        return parts;
    }

    /** Reads a request's {@code allocator}, or else its {@code complete}. */
    static Spec solver(PythonMessage request, Binder binder) {
        return request.keyword("allocator")
                .map(written -> binder.plugin(written, Kind.ALLOCATOR, "allocator"))
                .or(() -> ScoringTrial.completer(request.keyword("complete").orElseThrow(), binder))
                .orElseThrow();
    }

    @Override
    public Allocation allocate(Problem problem) {
        double[] weights = parts.get("weights");
        if (weights != null) {
            return instances.get(solver, Allocator.class).allocate(problem.with(weighted(weights)));
        }
        Completion steps = ScoringTrial.completion(solver, instances);
        double[] shares = parts.get("powers");
        if (shares != null) {
            steps = new Completion(steps.users(), steps.selection(), steps.pairing(), new BudgetShares(shares));
        }
        return shares != null && parts.size() == 1
                ? steps.allocate(problem)
                : steps.complete(problem, Answer.of(parts));
    }

    /** Only their ratios count, so weights that are all 0 are equal ones. */
    private Objective weighted(double[] weights) {
        double largest = Arrays.stream(weights).max().orElseThrow();
        List<Node> scaled = Arrays.stream(weights)
                .<Node>mapToObj(
                        weight -> new Node.Scalar(solver.at(), Double.toString(largest > 0 ? weight / largest : 1)))
                .toList();
        Node written = Node.Mapping.empty(solver.at())
                .with("type", "plugins-objectives/sum-rate")
                .with("weights", new Node.Sequence(solver.at(), scaled));
        // The episode's instances would keep every step's objective.
        return new PluginInstances().get(binder.plugin(written, Kind.OBJECTIVE, "weights"), Objective.class);
    }
}
