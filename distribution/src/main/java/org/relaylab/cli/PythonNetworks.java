package org.relaylab.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.relaylab.api.Allocation;
import org.relaylab.api.ArrayAxis;
import org.relaylab.api.ArrayColumn;
import org.relaylab.core.experiment.Experiment;
import org.relaylab.core.experiment.Scenario;
import org.relaylab.core.run.EngineException;
import org.relaylab.core.run.GivenNetworks;
import org.relaylab.documents.Location;
import org.relaylab.documents.Node;
import org.relaylab.documents.Spelling;
import org.relaylab.documents.Values;
import org.relaylab.files.arrays.ArrayFile;
import org.relaylab.files.arrays.NumericArray;
import org.relaylab.model.networks.AllocationFile;
import org.relaylab.model.networks.DrawnNetwork;
import org.relaylab.model.networks.NamedNetwork;
import org.relaylab.model.networks.NetworkColumns;
import org.relaylab.model.networks.NetworkFile;
import org.relaylab.model.networks.Power;
import org.relaylab.model.networks.Question;
import org.relaylab.model.networks.Row;
import org.relaylab.model.networks.Solution;
import org.relaylab.model.networks.Submission;
import org.relaylab.model.trial.ContractViolationException;

/** Draws, solves and scores networks for Python. */
final class PythonNetworks {
    /** Tells which network an allocation was made for. */
    private static final ArrayColumn NETWORK_HASH = ArrayColumn.of("networkHash", ArrayColumn.Kind.WHOLE, "");

    private static final List<String> NETWORK_NAMES = Stream.concat(
                    names(Stream.of(
                                            NetworkColumns.ALL,
                                            NetworkColumns.LONG_TERM,
                                            DrawnNetwork.COLUMNS,
                                            List.of(Question.WEIGHTS))
                                    .flatMap(List::stream)
                                    .toList())
                            .stream(),
                    Stream.of("limit_name", "listener_name"))
            .toList();

    /** Drawn networks are sent in parts of about so many numbers, so that Java need not hold them all. */
    private static final int PART = 1 << 18;

    private PythonNetworks() {}

    /** Tells which arrays networks and allocations may have. */
    static PythonReply names(PythonCall call) {
        return new PythonReply()
                .with("Networks", NETWORK_NAMES)
                .with(
                        "Allocations",
                        names(Stream.concat(Allocation.LISTS.stream(), Solution.SCORES.stream())
                                .toList()));
    }

    static List<String> names(List<ArrayColumn> columns) {
        return columns.stream().map(PythonReply::name).toList();
    }

    static PythonReply draw(PythonCall call) {
        Experiment experiment = call.experimentHost().get(Experiment.class);
        List<Integer> points = Arguments.points(call.request().text("point"), experiment.study());
        Map<Integer, Node.Entry> problems = new TreeMap<>();
        try (ExperimentNetworks networks = new ExperimentNetworks(experiment, points)) {
            long size = Math.max(1, PART / experiment.mostGains());
            Row first = null;
            List<Row> part = new ArrayList<>();
            for (int index = 0; index < networks.count(); index++) {
                DrawnNetwork drawn = networks.draw(index);
                Row row = drawn.row();
                first = first == null ? row : first;
                if (!row.isLike(first)) {
                    throw Location.of("point")
                            .mistake(
                                    "the networks of these points differ in their shape, so they fit no array. Draw one point at a time");
                }
                problems.putIfAbsent(
                        drawn.point(),
                        new Node.Entry(drawn.problem().at(), Integer.toString(drawn.point()), drawn.problem()));
                part.add(row);
                if (part.size() == size || index == networks.count() - 1) {
                    call.send(
                            "part",
                            new PythonReply().with("count", networks.count()).withNetworks(part));
                    part.clear();
                }
            }
        } catch (ContractViolationException fault) {
            throw new EngineException(String.valueOf(fault.getMessage()));
        }
        return new PythonReply()
                .with("problems", new Node.Mapping(Location.of("networks"), List.copyOf(problems.values())))
                .with("plugins", plugins(points.stream().map(experiment::scenario)));
    }

    /** Returns the added JARs of some sweep points, which their problems may need. */
    static List<String> plugins(Stream<Scenario> points) {
        return points.flatMap(point -> point.jars().stream())
                .filter(jar -> !jar.isBundled())
                .map(jar -> jar.path().toString())
                .distinct()
                .toList();
    }

    static PythonReply solve(PythonCall call) {
        PythonMessage request = call.request();
        long seed = request.keyword("seed")
                .map(given -> Values.whole(given, "it", Long.MIN_VALUE, Long.MAX_VALUE))
                .orElse(1L);
        return reply(
                call, given(call).solve(request.keyword("allocator").orElseThrow(), seed, 1, call.host(), fault -> {}));
    }

    static PythonReply score(PythonCall call) {
        PythonMessage request = call.request();
        GivenProblem given = given(call);
        Scorer scorer = new Scorer(given, request.keyword("complete").orElseThrow(), call.host(), call.console());
        List<ArrayColumn> variables = scorer.variables();
        ArrayFile answers = request.group("answers");
        List<String> lists = names(AllocationFile.columns(variables));
        answers.variables().forEach(name -> Spelling.require("key", name, lists, Location.of("answers")));
        List<Submission> submissions = AllocationFile.read(answers, given.networks(), variables, scorer.completes());
        Optional.ofNullable(request.arrays().get("madeFor"))
                .ifPresent(hashes -> requireMadeFor(hashes, given.networks()));
        if (request.keyword("protocol").isEmpty()) {
            request.texts("madeUnder")
                    .forEach(protocol -> scorer.requireSameProtocol(protocol, Location.of("answers")));
        }
        return reply(call, scorer.score(submissions, request.flag("bound"), solution -> {}));
    }

    private static void requireMadeFor(NumericArray hashes, List<NamedNetwork> networks) {
        for (int index = 0; index < networks.size(); index++) {
            if (hashes.real(index) != hash(networks.get(index))) {
                throw Location.of("answers")
                        .mistake(
                                "these allocations were made for other networks: the gains, budgets or limits differ in row "
                                        + index + " (from 0). To score them here all the same, pass their `.answers`");
            }
        }
    }

    private static double hash(NamedNetwork network) {
        return (double) NetworkColumns.row(network).hash(0);
    }

    static GivenProblem given(PythonCall call) {
        PythonMessage request = call.request();
        ArrayFile arrays = request.group("networks");
        arrays.variables().forEach(name -> Spelling.require("array", name, NETWORK_NAMES, Location.of("networks")));
        NetworkFile.Contents contents = NetworkFile.contents(
                arrays, call.carriedProblems(), request.keyword("power").map(Power::read));
        return new GivenProblem(
                contents.networks(),
                call.problemKeys(contents.problems()),
                request.keyword("time_limit").map(Scenario::timeLimit).orElse(GivenNetworks.TIME_LIMIT));
    }

    private static PythonReply reply(PythonCall call, List<Solution> solutions) {
        call.finishWith(NetworkFailures.report(solutions, call.console()));
        Set<ArrayColumn> columns = Solution.columns(solutions);
        List<Row> rows = solutions.stream()
                .map(solution -> solution.row(columns).put(NETWORK_HASH, hash(solution.network())))
                .toList();
        return withAllocations(new PythonReply(), rows)
                .with("protocol", solutions.get(0).protocol());
    }

    /** Adds rows as the group {@code allocations}, and says which of their arrays can be given back as an answer. */
    static PythonReply withAllocations(PythonReply reply, List<Row> rows) {
        List<ArrayColumn> lists = rows.get(0).arrays().keySet().stream()
                .filter(column -> column.axes().contains(ArrayAxis.SUBCARRIER))
                .toList();
        return reply.withRows("allocations", rows).with("lists", names(lists));
    }
}
