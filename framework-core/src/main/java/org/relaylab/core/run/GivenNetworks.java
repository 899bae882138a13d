package org.relaylab.core.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.relaylab.api.units.Seconds;
import org.relaylab.core.experiment.CarriedProblem;
import org.relaylab.core.experiment.NetworkSource;
import org.relaylab.core.experiment.ProblemSpec;
import org.relaylab.core.experiment.Problems;
import org.relaylab.core.experiment.Scenario;
import org.relaylab.core.experiment.Scenarios;
import org.relaylab.core.trial.PointPlugins;
import org.relaylab.core.trial.TrialKind;
import org.relaylab.core.trial.TrialResult;
import org.relaylab.documents.Documents;
import org.relaylab.documents.Location;
import org.relaylab.documents.Node;
import org.relaylab.documents.YamlWriter;
import org.relaylab.documents.io.IoErrors;
import org.relaylab.host.options.Binder;
import org.relaylab.host.options.PluginInstances;
import org.relaylab.host.options.Warnings;
import org.relaylab.model.networks.NamedNetwork;
import org.relaylab.model.networks.NetworkFile;
import org.relaylab.model.networks.Solution;
import org.relaylab.model.trial.RefereedOutcome;
import org.relaylab.model.trial.Spectrum;

/** Networks that the user brings, as trial 0, 1 and so on of a single sweep point that has no metrics. */
public final class GivenNetworks {
    /** What a step is given where no experiment says otherwise. */
    public static final Seconds TIME_LIMIT = new Seconds(600);

    /** A file's networks need not be alike, so an added priced form is tried on several. */
    private static final int SPOT_CHECKED = 3;

    private final List<NamedNetwork> networks;
    private final Scenario scenario;
    private final Host host;

    /**
     * Lets the plugins refuse the networks before any is solved.
     *
     * @param solvers allocators, or bounds, with their problems
     */
    public GivenNetworks(
            List<NamedNetwork> networks,
            Spectrum spectrum,
            List<Scenario.LabelledAllocator> solvers,
            long seed,
            Seconds timeLimit,
            Host host) {
        this.networks = networks;
        this.scenario = Scenarios.of(networks, spectrum, solvers, seed, timeLimit, false);
        this.host = host;
        List<?> sizes = scenario.source().sizes().stream()
                .map(size -> List.of(
                        size.relays(),
                        size.subcarriers(),
                        size.users(),
                        size.listeners(),
                        size.limits(),
                        size.budget().toString(),
                        size.budget().destination()))
                .toList();
        host.get(Memo.class)
                .of(List.of("check", solvers, spectrum, sizes), this::check)
                .forEach(host.get(Warnings.class));
    }

    private Set<String> check() {
        Location at = scenario.allocators().get(0).allocator().at();
        try (PointPlugins plugins = PointPlugins.of(scenario)) {
            return PluginInstances.starting(
                    scenario.specs(), at, scenario.timeLimit(), () -> warnings(plugins.problems()));
        }
    }

    private Set<String> warnings(Problems problems) {
        Set<String> warnings = new LinkedHashSet<>();
        for (NetworkSource.Size size : scenario.source().sizes()) {
            for (Scenario.LabelledAllocator each : scenario.allocators()) {
                var unused = problems.check(each.problem(), each.allocator(), List.of(), size, warnings::add);
            }
        }
        for (Scenario.LabelledAllocator each : scenario.allocators()) {
            for (NamedNetwork network : networks.subList(0, Math.min(networks.size(), SPOT_CHECKED))) {
                problems.probeRates(each.problem(), () -> network);
                problems.refutePricedForm(each.problem(), () -> network).ifPresent(refusal -> {
                    throw refusal;
                });
            }
        }
        return warnings;
    }

    /** Returns a driver of some kind of trial on these networks, whose plugins stay in this process. */
    public TrialDriver driver(TrialKind kind) {
        return new TrialDriver(Workload.of(scenario, kind, Optional.empty()), host);
    }

    /**
     * Solves each network with the first allocator. One on which it hangs, ends its process or fills the heap fails alone.
     *
     * @param repeats how often to go through all networks; a solution's time is its median
     * @param faults hears what a plugin threw, besides the solution's own message
     */
    public List<Solution> solve(int repeats, Consumer<Throwable> faults) {
        int count = networks.size();
        RefereedOutcome[] outcomes = new RefereedOutcome[count];
        String[] errors = new String[count];
        double[][] seconds = new double[count][repeats];
        int[] solved = new int[count];
        LongStream trials = LongStream.range(0, (long) repeats * count)
                .map(turn -> turn % count)
                .filter(trial -> errors[(int) trial] == null);
        try (PointPlugins plugins = PointPlugins.of(scenario);
                TrialDriver driver =
                        new TrialDriver(Workload.of(scenario, TrialKind.PLAIN, Optional.of(this::copy)), host)) {
            driver.run(0, 0, trials, (result, trial) -> {
                int index = (int) trial;
                if (result instanceof TrialResult.Finished finished) {
                    outcomes[index] = outcome(finished, index, plugins);
                    seconds[index][solved[index]++] = outcomes[index].time().value();
                } else {
                    errors[index] = result.failures().get(0).message();
                    result.failures().get(0).fault().ifPresent(faults);
                }
            });
        }
        Scenario.LabelledAllocator solver = scenario.allocators().get(0);
        return IntStream.range(0, count)
                .mapToObj(index -> new Solution(
                        networks.get(index),
                        solver.label(),
                        solver.protocol().name(),
                        errors[index] == null
                                ? Optional.of(outcomes[index].withTime(median(seconds[index])))
                                : Optional.empty(),
                        Objects.requireNonNullElse(errors[index], "")))
                .toList();
    }

    /** From a child process, an outcome comes back as a result folder would keep it. */
    private RefereedOutcome outcome(TrialResult.Finished finished, int index, PointPlugins plugins) {
        TrialResult.Shown shown = finished.shown();
        return shown != null
                ? shown.outcome()
                : plugins.restore(Objects.requireNonNull(finished.kept()), 0, networks.get(index), index);
    }

    private static Seconds median(double[] seconds) {
        // Commons Math has a median, but loading its classes slows the start of every `solve`.
        Arrays.sort(seconds);
        return new Seconds((seconds[(seconds.length - 1) / 2] + seconds[seconds.length / 2]) / 2);
    }

    /** The user's file may have been a pipe, so the child gets a file of its own. */
    private Workload.Copy copy() {
        try {
            Path file = Files.createTempFile("relaylab", ".jsonl");
            file.toFile().deleteOnExit();
            NetworkFile.write(
                    file,
                    networks.stream().map(NamedNetwork::withDestinationPool).toList(),
                    index -> Node.Mapping.empty(Location.of(file)));
            Scenario.LabelledAllocator solver = scenario.allocators().get(0);
            Node.Mapping allocator = solver.problem()
                    .aim()
                    .map(aim -> solver.allocator().asMap().with("objective", aim.effective()))
                    .orElse(solver.allocator().asMap());
            return new Copy(
                    file.toString(),
                    YamlWriter.inline(CarriedProblem.of(
                                    solver.problem(), scenario.source().spectrum())
                            .with("allocator", allocator)),
                    fingerprint(solver),
                    scenario.seed(),
                    scenario.timeLimit().value());
        } catch (IOException e) {
            throw new EngineException("the networks cannot be handed to a child process: " + IoErrors.cause(e) + ".");
        }
    }

    private static String fingerprint(Scenario.LabelledAllocator solver) {
        return solver.allocator().fingerprint() + solver.problem().fingerprint();
    }

    /** The keys are those of the problem, with the allocator beside them. */
    private record Copy(String file, String keys, String fingerprint, long seed, double timeLimit)
            implements Workload.Copy {
        @Override
        public Workload read(Host host, Path emptyFolder) {
            List<NamedNetwork> networks = NetworkFile.read(Path.of(file), Optional.empty());
            Path.of(file).toFile().delete(); // The parent may be killed before it can.
            Binder binder = host.get(Binder.class);
            Node.Mapping given = (Node.Mapping) Documents.value(keys, Location.of(emptyFolder.resolve("options.yaml")));
            Scenario.LabelledAllocator solver = Scenario.LabelledAllocator.read(
                    given.get("allocator").orElseThrow(), ProblemSpec.read(given, binder), binder);
            Workload.Copy.requireSame(GivenNetworks.fingerprint(solver), fingerprint);
            Scenario scenario = Scenarios.of(
                    networks, CarriedProblem.spectrum(given), List.of(solver), seed, new Seconds(timeLimit), true);
            return Workload.of(scenario, TrialKind.PLAIN, Optional.empty());
        }
    }
}
