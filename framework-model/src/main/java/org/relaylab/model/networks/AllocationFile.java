package org.relaylab.model.networks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.relaylab.api.Answer;
import org.relaylab.documents.Location;
import org.relaylab.documents.Mistakes;
import org.relaylab.documents.Node;
import org.relaylab.documents.Values;
import org.relaylab.documents.text.Digits;
import org.relaylab.files.arrays.ArrayFile;
import org.relaylab.files.arrays.NumericArray;

/** Allocations as JSON lines, MAT or NPZ. */
public final class AllocationFile {
    private AllocationFile() {}

    /** Reads one allocation for each network, in order. */
    public static List<Submission> read(Path file, List<NamedNetwork> networks) {
        return read(file, networks, AllocationList.REQUIRED);
    }

    private static List<Submission> read(Path file, List<NamedNetwork> networks, List<AllocationList> required) {
        List<Submission> submissions = ArrayFile.isArrayFile(file)
                ? AllocationArrays.read(file, networks, required)
                : JsonRecords.read(file, (parser, reader, index) -> {
                    Node.Mapping line = (Node.Mapping) reader.tree();
                    return () -> submission(line, networks.get(Math.min(index, networks.size() - 1)), required);
                });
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

    /** Reads one answer for each network, in order. An answer may leave out any list. */
    public static List<Submission> readPartial(Path file, List<NamedNetwork> networks) {
        return read(file, networks, List.of());
    }

    /** Refuses answers whose {@code id} is not that of the networks, where both are array files that have one. */
    public static void requireSameIds(Path file, Path networks) {
        if (!ArrayFile.isArrayFile(file) || !ArrayFile.isArrayFile(networks)) {
            return;
        }
        Optional<NumericArray> given = AllocationArrays.ids(file);
        Optional<NumericArray> drawn = given.flatMap(any -> AllocationArrays.ids(networks));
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

    private static Submission submission(Node.Mapping line, NamedNetwork network, List<AllocationList> required) {
        String name = line.get("name").map(Node::text).orElse("").strip();
        String protocol = line.get("protocol").map(Node::text).orElse("");
        Optional<String> error = line.get("error").map(Node::text).filter(text -> !text.isEmpty());
        if (error.isPresent()) {
            return new Submission(
                    line.at(),
                    name,
                    protocol,
                    true,
                    () -> {
                        throw new IllegalArgumentException("there is no allocation: " + error.get());
                    },
                    network.budget());
        }
        Map<AllocationList, double[]> lists = new EnumMap<>(AllocationList.class);
        Mistakes mistakes = new Mistakes();
        for (AllocationList column : AllocationList.values()) {
            mistakes.check(() -> list(line, column, network, required).ifPresent(values -> lists.put(column, values)));
        }
        mistakes.throwIfAny();
        return new Submission(
                line.at(),
                name,
                protocol,
                AllocationList.nameUsers(lists.keySet()),
                () -> Answer.of(AllocationList.byKey(lists)),
                network.budget());
    }

    private static Optional<double[]> list(
            Node.Mapping line, AllocationList column, NamedNetwork network, List<AllocationList> required) {
        Optional<Node> given = line.get(column.key);
        if (required.contains(column)) {
            if (given.isEmpty()) {
                throw line.at()
                        .mistake("the allocation has no \"" + column.key + "\". It needs "
                                + AllocationList.REQUIRED.stream()
                                        .map(each -> each.key)
                                        .collect(Collectors.joining(", "))
                                + ", unless you give --complete");
            }
        } else if (given.isPresent() && !isMeant(given.get(), column, network)) {
            return Optional.empty();
        }
        return given.map(list ->
                list.items().stream().mapToDouble(AllocationFile::number).toArray());
    }

    /** An optional list may be null or empty. With one user, a key such as {@code "user": "ada"} is the author's own. */
    private static boolean isMeant(Node list, AllocationList column, NamedNetwork network) {
        if (list instanceof Node.Sequence) {
            return !list.items().isEmpty();
        }
        boolean isNull = list instanceof Node.Scalar && list.text().isEmpty();
        return !isNull && (column != AllocationList.USER || network.network().users() > 1);
    }

    /** A NaN is the fault of that one allocation, and not of the file. MATLAB writes it as null. */
    private static double number(Node item) {
        if (!(item instanceof Node.Scalar)) {
            throw item.at()
                    .mistake("an allocation's lists hold a number for each subcarrier, and no lists. Flatten it");
        }
        return switch (item.text()) {
            case "", "NaN" -> Double.NaN;
            case "Infinity", "-Infinity" -> Double.parseDouble(item.text());
            default -> Values.number(item).doubleValue();
        };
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

    /** Writes solutions by the file's ending. In arrays, a network that failed has NaN for its powers and its rate. */
    public static void write(Path path, List<Solution> solutions) throws IOException {
        if (ArrayFile.isArrayFile(path)) {
            AllocationArrays.write(path, solutions);
        } else {
            JsonRecords.write(
                    path, solutions.size(), index -> solutions.get(index).json());
        }
    }
}
