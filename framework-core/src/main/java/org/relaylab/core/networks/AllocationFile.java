package org.relaylab.core.networks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.relaylab.core.document.Location;
import org.relaylab.core.document.Mistakes;
import org.relaylab.core.document.Node;
import org.relaylab.core.document.Values;
import org.relaylab.core.text.Digits;
import org.relaylab.files.arrays.ArrayFile;

/** Allocations as JSON lines, MAT or NPZ. */
public final class AllocationFile {
    private AllocationFile() {}

    /** Reads one allocation for each network, in order. */
    public static List<Submission> read(Path file, List<NamedNetwork> networks) {
        List<Submission> submissions = ArrayFile.isArrayFile(file)
                ? AllocationArrays.read(file, networks)
                : JsonRecords.read(file, (parser, reader, index) -> {
                    Node.Mapping line = (Node.Mapping) reader.tree();
                    return () -> submission(line, networks.get(Math.min(index, networks.size() - 1)));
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

    private static Submission submission(Node.Mapping line, NamedNetwork network) {
        String name = line.get("name").map(Node::text).orElse("").strip();
        String protocol = line.get("protocol").map(Node::text).orElse("");
        Optional<String> error = line.get("error").map(Node::text).filter(text -> !text.isEmpty());
        if (error.isPresent()) {
            return new Submission(line.at(), name, protocol, true, () -> {
                throw new IllegalArgumentException("there is no allocation: " + error.get());
            });
        }
        Map<AllocationList, double[]> lists = new EnumMap<>(AllocationList.class);
        Mistakes mistakes = new Mistakes();
        for (AllocationList column : AllocationList.values()) {
            mistakes.check(() -> list(line, column, network).ifPresent(values -> lists.put(column, values)));
        }
        mistakes.throwIfAny();
        return new Submission(
                line.at(),
                name,
                protocol,
                AllocationList.nameUsers(lists.keySet()),
                () -> AllocationList.allocation(lists, 0, network.budget()));
    }

    private static Optional<double[]> list(Node.Mapping line, AllocationList column, NamedNetwork network) {
        Optional<Node> given = line.get(column.key);
        if (AllocationList.REQUIRED.contains(column)) {
            if (given.isEmpty()) {
                throw line.at()
                        .mistake("the allocation has no \"" + column.key + "\". It needs "
                                + AllocationList.REQUIRED.stream()
                                        .map(each -> each.key)
                                        .collect(Collectors.joining(", ")));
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
