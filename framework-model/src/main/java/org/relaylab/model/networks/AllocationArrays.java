package org.relaylab.model.networks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ObjIntConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.relaylab.api.Answer;
import org.relaylab.api.Feature;
import org.relaylab.api.Outcome;
import org.relaylab.documents.Mistakes;
import org.relaylab.files.arrays.ArrayWriter;
import org.relaylab.files.arrays.Cells;
import org.relaylab.files.arrays.NumericArray;

/** Allocations as MAT or NPZ variables. */
final class AllocationArrays {
    private final ArrayWriter file;
    private final List<Solution> solutions;
    private final boolean isMatlab;

    private AllocationArrays(ArrayWriter file, List<Solution> solutions, boolean isMatlab) {
        this.file = file;
        this.solutions = solutions;
        this.isMatlab = isMatlab;
    }

    static List<Submission> read(Path path, List<NamedNetwork> networks, List<AllocationList> required) {
        int subcarriers = networks.get(0).network().subcarriers();
        boolean hasUsers = networks.stream().anyMatch(named -> named.network().users() > 1);
        try (Variables file = new Variables(path)) {
            Map<AllocationList, NumericArray> arrays = new EnumMap<>(AllocationList.class);
            Mistakes mistakes = new Mistakes();
            for (AllocationList column : AllocationList.values()) {
                if (required.contains(column) || file.has(column.key)) {
                    // A saved workspace may hold a variable `user` of the author's own, which does no harm with one
                    // user.
                    Mistakes faults = column == AllocationList.USER && !hasUsers ? new Mistakes() : mistakes;
                    faults.read(() -> file.requireShape(
                                    column.key,
                                    file.required(column.key),
                                    "[network, subcarrier]",
                                    networks.size(),
                                    subcarriers))
                            .ifPresent(array -> arrays.put(column, array));
                }
            }
            mistakes.throwIfAny();
            return IntStream.range(0, networks.size())
                    .mapToObj(index -> new Submission(
                            file.at(),
                            "",
                            "",
                            AllocationList.nameUsers(arrays.keySet()),
                            () -> answer(arrays, index, subcarriers, ArrayWriter.isMatlab(path)),
                            networks.get(index).budget()))
                    .toList();
        }
    }

    private static Answer answer(
            Map<AllocationList, NumericArray> arrays, int index, int subcarriers, boolean isMatlab) {
        Map<String, double[]> lists = new HashMap<>();
        arrays.forEach((column, array) -> lists.put(column.key, Variables.row(array, index, subcarriers)));
        return Answer.ofEitherBase(lists, isMatlab ? 1 : 0);
    }

    /** Returns a file's variable {@code id}, if it has one of numbers. */
    static Optional<NumericArray> ids(Path path) {
        try (Variables file = new Variables(path)) {
            return file.has("id") ? new Mistakes().read(() -> file.required("id")) : Optional.empty();
        }
    }

    static void write(Path path, List<Solution> solutions) throws IOException {
        try (ArrayWriter file = ArrayWriter.create(path)) {
            new AllocationArrays(file, solutions, ArrayWriter.isMatlab(path)).writeAll();
            file.finish();
        }
    }

    private void writeAll() throws IOException {
        Set<Feature> features = EnumSet.noneOf(Feature.class);
        solutions.forEach(solution -> features.addAll(solution.features()));
        file.strings(
                "name",
                solutions.stream().map(solution -> solution.network().name()).toList());
        for (AllocationList column : AllocationList.written(features)) {
            writeColumn(column);
        }
        writeNumber("rate", Outcome::rate);
        writeNumber("bound", outcome -> outcome.bound().orElse(Double.NaN));
        if (features.contains(Feature.USERS)) {
            writeUserRates();
        }
        if (solutions.stream().anyMatch(Solution::givesValue)) {
            writeNumber("met", outcome -> outcome.isMet() ? 1 : 0);
            writeNumber("value", outcome -> outcome.value().orElse(Double.NaN));
            writeNumber("valueBound", outcome -> outcome.valueBound().orElse(Double.NaN));
        }
        if (solutions.get(0).isScored()) {
            writeNumber("gap", outcome -> Solution.gap(outcome).orElse(Double.NaN));
        } else {
            writeNumber("seconds", outcome -> outcome.time().value());
        }
    }

    private void writeColumn(AllocationList column) throws IOException {
        int subcarriers = solutions.get(0).network().network().subcarriers();
        // MATLAB counts from 1, and computes with doubles; NumPy indexes with integers.
        int first = column.holdsIndices() && isMatlab ? 1 : 0;
        Cells cells = column.holdsIndices() && !isMatlab
                ? file.integers(column.key, solutions.size(), subcarriers)
                : file.doubles(column.key, solutions.size(), subcarriers);
        forEachOutcome((outcome, index) ->
                Variables.setRow(cells, index, subcarriers, i -> column.of(outcome.allocation(), i) + first));
    }

    private void writeNumber(String name, ToDoubleFunction<Outcome> number) throws IOException {
        Cells cells = file.doubles(name, solutions.size());
        forEachOutcome((outcome, index) -> cells.set(index, number.applyAsDouble(outcome)));
    }

    /** A network with fewer users than the others has NaN for the rest. */
    private void writeUserRates() throws IOException {
        int users = solutions.stream()
                .mapToInt(solution -> solution.network().network().users())
                .max()
                .orElseThrow();
        Cells cells = file.doubles("userRates", solutions.size(), users);
        forEachOutcome((outcome, index) -> {
            double[] rates = outcome.userRates();
            Variables.setRow(cells, index, users, user -> user < rates.length ? rates[user] : Double.NaN);
        });
    }

    private void forEachOutcome(ObjIntConsumer<Outcome> action) {
        IntStream.range(0, solutions.size())
                .forEach(index -> solutions.get(index).outcome().ifPresent(outcome -> action.accept(outcome, index)));
    }
}
