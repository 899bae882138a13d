package org.relaylab.model.networks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relaylab.api.Allocation;
import org.relaylab.api.Answer;
import org.relaylab.api.ArrayColumn;
import org.relaylab.api.Network;
import org.relaylab.documents.Location;
import org.relaylab.documents.Mistakes;
import org.relaylab.documents.Node;
import org.relaylab.documents.text.Digits;
import org.relaylab.files.arrays.ArrayFile;
import org.relaylab.files.arrays.ArrayWriter;
import org.relaylab.files.arrays.NumericArray;

/** Allocations as JSON lines, MAT or NPZ. */
public final class AllocationFile {
    /** The lists that every allocation has. */
    public static final List<ArrayColumn> REQUIRED = Allocation.LISTS.stream()
            .filter(list -> list.defaultValue().isEmpty())
            .toList();

    private final Path path;
    private final List<NamedNetwork> networks;
    private final List<ArrayColumn> variables;
    private final List<ArrayColumn> required;

    private AllocationFile(
            Path path, List<NamedNetwork> networks, List<ArrayColumn> variables, List<ArrayColumn> required) {
        this.path = path;
        this.networks = networks;
        this.variables = variables;
        this.required = required;
    }

    /** Returns all lists that an allocation may have under a protocol with these variables. */
    public static List<ArrayColumn> columns(List<ArrayColumn> variables) {
        return Stream.concat(Allocation.LISTS.stream(), variables.stream()).toList();
    }

    /**
     * Reads one answer for each network, in order.
     *
     * @param variables those of the protocol
     * @param isPartial whether an answer may leave out any list
     */
    public static List<Submission> read(
            Path file, List<NamedNetwork> networks, List<ArrayColumn> variables, boolean isPartial) {
        AllocationFile reader = new AllocationFile(file, networks, variables, isPartial ? List.of() : REQUIRED);
        List<Submission> submissions =
                ArrayFile.isArrayFile(file) ? reader.readArrays(new Variables(file)) : reader.readJson();
        if (submissions.size() != networks.size()) {
            throw Location.of(file)
                    .mistake("it holds " + Digits.count(submissions.size(), "allocation") + " for "
                            + Digits.count(networks.size(), "network")
                            + ". Give one for each network, in the same order");
        }
        Set<String> names = networks.stream().map(NamedNetwork::name).collect(Collectors.toSet());
        for (int index = 0; index < networks.size(); index++) {
            Submission submission = submissions.get(index);
            if (names.contains(submission.name())
                    && !submission.name().equals(networks.get(index).name())) {
                throw submission
                        .at()
                        .mistake("this allocation is for '" + submission.name() + "', but the network in its place is '"
                                + networks.get(index).name() + "'. Put both files in the same order");
            }
        }
        return submissions;
    }

    /** The same for arrays that are in memory. */
    public static List<Submission> read(
            ArrayFile arrays, List<NamedNetwork> networks, List<ArrayColumn> variables, boolean isPartial) {
        return new AllocationFile(arrays.path(), networks, variables, isPartial ? List.of() : REQUIRED)
                .readArrays(new Variables(arrays));
    }

    /** Refuses answers whose {@code id} is not that of the networks, where both are array files that have one. */
    public static void requireSameIds(Path file, Path networks) {
        if (!ArrayFile.isArrayFile(file) || !ArrayFile.isArrayFile(networks)) {
            return;
        }
        Optional<NumericArray> given = ids(file);
        Optional<NumericArray> drawn = given.flatMap(any -> ids(networks));
        if (given.isEmpty()
                || drawn.isEmpty()
                || given.get().size() != drawn.get().size()) {
            return;
        }
        for (int row = 0; row < given.get().size(); row++) {
            if (given.get().real(row) != drawn.get().real(row)) {
                throw Location.of(file)
                        .mistake("it was made for other networks: its 'id' differs from that of " + networks
                                + " in row " + row + " (from 0). Answer these networks, in their order");
            }
        }
    }

    /** Returns a file's variable {@code id}, if it has one of numbers. */
    private static Optional<NumericArray> ids(Path path) {
        try (Variables file = new Variables(path)) {
            return file.has("id") ? new Mistakes().read(() -> file.required("id")) : Optional.empty();
        }
    }

    private List<Submission> readJson() {
        return JsonRecords.read(path, (parser, reader, index) -> {
            Node.Mapping line = (Node.Mapping) reader.tree();
            NamedNetwork network = networks.get(Math.min(index, networks.size() - 1));
            return () -> new Submission(
                    line.at(),
                    line.get("name").map(Node::text).orElse("").strip(),
                    line.get("protocol").map(Node::text).orElse(""),
                    answer(line, network.network()),
                    network);
        });
    }

    private Supplier<Answer> answer(Node.Mapping line, Network network) {
        Optional<String> error = AnswerJson.error(line);
        if (error.isPresent()) {
            return () -> {
                throw new IllegalArgumentException("there is no allocation: " + error.get());
            };
        }
        for (ArrayColumn list : required) {
            if (line.get(list.key()).isEmpty()) {
                throw line.at()
                        .mistake("the allocation has no \"" + list + "\". It needs "
                                + required.stream().map(ArrayColumn::key).collect(Collectors.joining(", "))
                                + ", unless you give --complete");
            }
        }
        Answer answer =
                Answer.of(AnswerJson.lists(line, columns(variables), network)).withVariables(variables);
        return () -> answer;
    }

    private List<Submission> readArrays(Variables file) {
        Shape shape = largest(networks);
        try (file) {
            Map<String, NumericArray> arrays = new HashMap<>();
            Mistakes mistakes = new Mistakes();
            for (ArrayColumn list : columns(variables)) {
                if (required.contains(list) || file.has(list.name())) {
                    // With one user, a saved workspace may hold a variable `user` of the author's own.
                    Mistakes faults = list.equals(Allocation.USER) && shape.users() == 1 ? new Mistakes() : mistakes;
                    faults.check(() -> {
                        NumericArray array = file.required(list.name());
                        file.requireShape(list, array, shape, networks.size());
                        arrays.put(list.name(), array);
                    });
                }
            }
            mistakes.throwIfAny();
            String protocol = file.text("protocol").orElse("");
            return IntStream.range(0, networks.size())
                    .mapToObj(index -> new Submission(
                            file.at(),
                            "",
                            protocol,
                            () -> answer(arrays, index, shape.subcarriers()),
                            networks.get(index)))
                    .toList();
        }
    }

    private Answer answer(Map<String, NumericArray> arrays, int index, int subcarriers) {
        Map<String, double[]> lists = new HashMap<>();
        arrays.forEach((name, array) -> lists.put(name, Variables.row(array, index, subcarriers)));
        return Answer.ofEitherBase(lists, ArrayWriter.isMatlab(path) ? 1 : 0).withVariables(variables);
    }

    /** Networks of one array file have equally many subcarriers, but may differ in their users. */
    private static Shape largest(List<NamedNetwork> networks) {
        return networks.stream()
                .map(Shape::of)
                .max(Comparator.comparingInt(Shape::users))
                .orElseThrow();
    }

    /** Refuses networks whose allocations would not fit the file's format. */
    public static void requireFit(Path file, List<NamedNetwork> networks) {
        if (ArrayFile.isArrayFile(file)
                && networks.stream()
                                .map(named -> named.network().subcarriers())
                                .distinct()
                                .count()
                        > 1) {
            throw Location.of(file)
                    .mistake(
                            "the networks differ in their number of subcarriers, so they fit no array. Write a .jsonl file");
        }
    }

    /** Writes solutions by the file's ending. In arrays, a network that failed has NaN for its numbers, and −1 where they are integers. */
    public static void write(Path path, List<Solution> solutions) throws IOException {
        if (!ArrayFile.isArrayFile(path)) {
            JsonRecords.write(
                    path, solutions.size(), index -> solutions.get(index).json());
            return;
        }
        List<NamedNetwork> networks = solutions.stream().map(Solution::network).toList();
        Set<ArrayColumn> columns = Solution.columns(solutions);
        try (ArrayRowWriter writer = new ArrayRowWriter(path, largest(networks), solutions.size())) {
            writer.file()
                    .strings("name", networks.stream().map(NamedNetwork::name).toList());
            writer.file().strings("protocol", List.of(solutions.get(0).protocol()));
            writer.declare(columns, false);
            IntStream.range(0, solutions.size())
                    .forEach(index -> writer.set(index, solutions.get(index).row(columns)));
            writer.file().finish();
        }
    }
}
