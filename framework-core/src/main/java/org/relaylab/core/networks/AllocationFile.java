package org.relaylab.core.networks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.relaylab.api.Allocation;
import org.relaylab.api.Budget;
import org.relaylab.api.SolverOutput;
import org.relaylab.core.document.Location;
import org.relaylab.core.document.Mistakes;
import org.relaylab.core.document.Node;
import org.relaylab.core.document.Values;
import org.relaylab.core.text.Digits;
import org.relaylab.files.arrays.ArrayFile;
import org.relaylab.files.arrays.ArrayWriter;
import org.relaylab.files.arrays.Cells;
import org.relaylab.files.arrays.NumericArray;

/** Allocations as JSON lines, MAT or NPZ. */
public final class AllocationFile {
    private static final List<String> ARRAYS = List.of("pairing", "relay", "sourcePower", "relayPower");

    private AllocationFile() {}

    /** Reads one allocation for each network, in order. */
    public static List<Submission> read(Path file, List<NamedNetwork> networks) {
        List<Submission> submissions = ArrayFile.isArrayFile(file)
                ? readArrays(file, networks)
                : JsonRecords.read(file, (parser, reader, index) -> {
                    Node.Mapping line = (Node.Mapping) reader.tree();
                    return () -> submission(
                            line,
                            networks.get(Math.min(index, networks.size() - 1)).budget());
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

    private static Submission submission(Node.Mapping line, Budget budget) {
        String name = line.get("name").map(Node::text).orElse("").strip();
        String protocol = line.get("protocol").map(Node::text).orElse("");
        Optional<String> error = line.get("error").map(Node::text).filter(text -> !text.isEmpty());
        if (error.isPresent()) {
            return new Submission(line.at(), name, protocol, () -> {
                throw new IllegalArgumentException("there is no allocation: " + error.get());
            });
        }
        List<double[]> arrays = Mistakes.readEach(
                ARRAYS,
                key -> line
                        .get(key)
                        .orElseThrow(() -> line.at()
                                .mistake(
                                        "the allocation has no \"" + key + "\". It needs " + String.join(", ", ARRAYS)))
                        .items()
                        .stream()
                        .mapToDouble(AllocationFile::number)
                        .toArray());
        return new Submission(line.at(), name, protocol, () -> allocation(arrays, 0, budget));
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

    private static List<Submission> readArrays(Path path, List<NamedNetwork> networks) {
        int subcarriers = networks.get(0).network().subcarriers();
        try (Variables file = new Variables(path)) {
            List<NumericArray> arrays = Mistakes.readEach(ARRAYS, name -> {
                NumericArray array = file.required(name);
                if (!Variables.hasShape(array, networks.size(), subcarriers)) {
                    throw file.at()
                            .mistake("'" + name + "' is " + array + ". Expected " + networks.size() + " × "
                                    + subcarriers + ": [network, subcarrier]");
                }
                return array;
            });
            return IntStream.range(0, networks.size())
                    .mapToObj(index -> new Submission(file.at(), "", "", () -> {
                        List<double[]> rows = arrays.stream()
                                .map(array -> Variables.slice(array, index * subcarriers, subcarriers))
                                .toList();
                        return allocation(
                                rows,
                                Arrays.stream(rows.get(0)).min().orElse(0) == 1 ? 1 : 0,
                                networks.get(index).budget());
                    }))
                    .toList();
        }
    }

    private static Allocation allocation(List<double[]> arrays, int firstIndex, Budget budget) {
        return SolverOutput.allocation(
                indices("pairing", arrays.get(0), firstIndex),
                indices("relay", arrays.get(1), firstIndex),
                arrays.get(2),
                arrays.get(3),
                budget);
    }

    private static int[] indices(String name, double[] values, int firstIndex) {
        return Arrays.stream(values)
                .mapToInt(value -> {
                    if (value != (int) value) {
                        throw new IllegalArgumentException(
                                name + " holds " + Digits.full(value) + ", but indices are whole numbers");
                    }
                    return (int) value - firstIndex;
                })
                .toArray();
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
        if (!ArrayFile.isArrayFile(path)) {
            JsonRecords.write(
                    path, solutions.size(), index -> solutions.get(index).json());
            return;
        }
        int count = solutions.size();
        int subcarriers = solutions.get(0).network().network().subcarriers();
        // MATLAB counts from 1, and computes with doubles; NumPy indexes with integers.
        boolean matlab = ArrayWriter.isMatlab(path);
        int firstIndex = matlab ? 1 : 0;
        try (ArrayWriter file = ArrayWriter.create(path)) {
            file.strings(
                    "name",
                    solutions.stream()
                            .map(solution -> solution.network().name())
                            .toList());
            Cells pairing =
                    matlab ? file.doubles("pairing", count, subcarriers) : file.integers("pairing", count, subcarriers);
            Cells relay =
                    matlab ? file.doubles("relay", count, subcarriers) : file.integers("relay", count, subcarriers);
            Cells sourcePower = file.doubles("sourcePower", count, subcarriers);
            Cells relayPower = file.doubles("relayPower", count, subcarriers);
            Cells rate = file.doubles("rate", count);
            Cells bound = file.doubles("bound", count);
            Cells seconds = file.doubles("seconds", count);
            for (int index = 0; index < count; index++) {
                long row = index;
                solutions.get(index).outcome().ifPresent(outcome -> {
                    rate.set(row, outcome.rate());
                    bound.set(row, outcome.bound().orElse(Double.NaN));
                    seconds.set(row, outcome.time().value());
                    for (int i = 0; i < subcarriers; i++) {
                        pairing.set(row * subcarriers + i, outcome.allocation().pairing(i) + firstIndex);
                        relay.set(row * subcarriers + i, outcome.allocation().relay(i) + firstIndex);
                        sourcePower.set(
                                row * subcarriers + i, outcome.allocation().sourcePower(i));
                        relayPower.set(
                                row * subcarriers + i, outcome.allocation().relayPower(i));
                    }
                });
            }
            file.finish();
        }
    }
}
