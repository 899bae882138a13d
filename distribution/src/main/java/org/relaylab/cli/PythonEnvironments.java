package org.relaylab.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.relaylab.api.Allocation;
import org.relaylab.api.Problem;
import org.relaylab.core.experiment.CarriedProblem;
import org.relaylab.core.experiment.ProblemSpec;
import org.relaylab.core.experiment.Scenario;
import org.relaylab.core.experiment.Scenarios;
import org.relaylab.core.trial.PointPlugins;
import org.relaylab.core.trial.StepFailure;
import org.relaylab.host.options.Binder;
import org.relaylab.host.options.PluginInstances;
import org.relaylab.host.options.Spec;
import org.relaylab.model.networks.NamedNetwork;
import org.relaylab.model.networks.Row;
import org.relaylab.model.networks.Shape;

/** The requests of {@code rl.Env}. Python gives each open one a number. */
final class PythonEnvironments {
    private final Map<String, Environment> open = new ConcurrentHashMap<>();

    PythonReply open(PythonCall call) {
        Environment environment = new Environment(call);
        open.put(call.request().text("environment"), environment);
        return failing(() -> environment.describe(call.console()));
    }

    PythonReply reset(PythonCall call) {
        return failing(() -> find(call).reset(Long.parseLong(call.request().text("trial"))));
    }

    PythonReply step(PythonCall call) {
        return failing(() -> find(call).step(call.request()));
    }

    PythonReply close(PythonCall call) {
        Environment environment = open.remove(call.request().text("environment"));
        if (environment != null) {
            environment.close();
        }
        return new PythonReply();
    }

    private Environment find(PythonCall call) {
        return Objects.requireNonNull(open.get(call.request().text("environment")));
    }

    private static PythonReply failing(Supplier<PythonReply> work) {
        try {
            return work.get();
        } catch (StepFailure failure) {
            return new PythonReply().with("failure", failure.message());
        }
    }

    /** Returns the allocations that actions stand for on given networks, so that a run can referee a policy. */
    static PythonReply act(PythonCall call) {
        GivenProblem given = PythonNetworks.given(call);
        Binder binder = call.host().get(Binder.class);
        Spec solver = Action.solver(call.request(), binder);
        ProblemSpec spec = given.problem(binder);
        Scenario scenario = Scenarios.of(
                given.networks(),
                CarriedProblem.spectrum(given.keys()),
                List.of(new Scenario.LabelledAllocator("action", solver, spec)),
                1,
                given.timeLimit(),
                false);
        List<Row> rows = new ArrayList<>();
        try (PointPlugins plugins = PointPlugins.of(scenario)) {
            for (NamedNetwork network : given.networks()) {
                Action action =
                        new Action(Action.parts(call.request(), rows.size()), solver, plugins.instances(), binder);
                Problem problem = plugins.problems()
                        .aimed(spec, network, plugins.problems().streams(rows.size()));
                Allocation allocation = PluginInstances.asking(
                        solver, () -> action.allocate(problem).filled(problem));
                Row row = new Row(Shape.of(network));
                Allocation.listsOf(problem).forEach(list -> row.fill(list, at -> allocation.get(list, at[0])));
                rows.add(row);
            }
        }
        return new PythonReply().withRows("allocations", rows);
    }
}
