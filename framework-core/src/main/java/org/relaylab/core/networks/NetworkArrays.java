package org.relaylab.core.networks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.relaylab.api.Budget;
import org.relaylab.api.Network;
import org.relaylab.core.document.Location;
import org.relaylab.core.document.Mistakes;
import org.relaylab.core.text.Digits;
import org.relaylab.files.arrays.ArrayWriter;
import org.relaylab.files.arrays.Cells;
import org.relaylab.files.arrays.NumericArray;

/** Networks as MAT or NPZ variables. */
final class NetworkArrays {
    private NetworkArrays() {}

    static List<NamedNetwork> read(Path path, Optional<Power> power) {
        try (Variables file = new Variables(path)) {
            Location at = file.at();
            List<NumericArray> gains = Mistakes.readEach(
                    List.of("sourceRelay", "relayDestination", "direct"),
                    name -> nonNegative(file.required(name), name, at));
            Optional<NumericArray> total = file.optional("totalBudget");
            Optional<NumericArray> source = file.optional("sourceBudget");
            ArrayShape shape = ArrayShape.of(
                    gains.get(0),
                    gains.get(2),
                    total.or(() -> source).map(NumericArray::size).orElse(0),
                    at);
            if (!Variables.hasShape(gains.get(1), gains.get(0).shape())) {
                throw at.mistake("'relayDestination' is " + gains.get(1) + ", but 'sourceRelay' is " + gains.get(0)
                        + ". Give both the same shape");
            }
            NetworkFile.requireSize(shape.relays(), shape.subcarriers(), at);
            Optional<Budget> given = power.map(override -> override.budget(shape.relays()));
            IntFunction<Budget> budgets = given.isPresent()
                    ? index -> given.get()
                    : budgets(total, source, file.optional("relayBudget"), shape, at);
            return IntStream.range(0, shape.networks())
                    .mapToObj(index -> new NamedNetwork(
                            NetworkFile.defaultName(index),
                            Network.of(
                                    hop(gains.get(0), shape, index),
                                    hop(gains.get(1), shape, index),
                                    Variables.slice(gains.get(2), index * shape.subcarriers(), shape.subcarriers())),
                            budgets.apply(index)))
                    .toList();
        }
    }

    private static double[][] hop(NumericArray gains, ArrayShape shape, int index) {
        return IntStream.range(0, shape.relays())
                .mapToObj(k ->
                        Variables.slice(gains, (index * shape.relays() + k) * shape.subcarriers(), shape.subcarriers()))
                .toArray(double[][]::new);
    }

    private static IntFunction<Budget> budgets(
            Optional<NumericArray> total,
            Optional<NumericArray> source,
            Optional<NumericArray> relay,
            ArrayShape shape,
            Location at) {
        if (total.isPresent() && (source.isPresent() || relay.isPresent())) {
            throw at.mistake("it has both 'totalBudget' and per-node budgets. Keep one kind, or choose with --power");
        }
        if (total.isPresent()) {
            IntFunction<double[]> totals = rows(total.get(), "totalBudget", shape.networks(), 1, at);
            return index -> Budget.total(totals.apply(index)[0]);
        }
        if (source.isEmpty() || relay.isEmpty()) {
            throw NetworkFile.noPower(at, "'sourceBudget' and 'relayBudget', or 'totalBudget', in watts");
        }
        IntFunction<double[]> sources = rows(source.get(), "sourceBudget", shape.networks(), 1, at);
        IntFunction<double[]> relays = rows(relay.get(), "relayBudget", shape.networks(), shape.relays(), at);
        return index -> Budget.perNode(sources.apply(index)[0], relays.apply(index));
    }

    /** Reads [network, width] watts. One value serves all, and so does one row that cannot be taken for a column. */
    private static IntFunction<double[]> rows(NumericArray watts, String name, int networks, int width, Location at) {
        nonNegative(watts, name, at);
        if (Variables.hasShape(watts, networks, width)) {
            return index -> Variables.slice(watts, index * width, width);
        }
        if (watts.size() == 1 || (Variables.hasShape(watts, width) && networks != width)) {
            return index -> IntStream.range(0, width)
                    .mapToDouble(k -> watts.real(k % watts.size()))
                    .toArray();
        }
        throw at.mistake("'" + name + "' is " + watts + ", but there are " + Digits.count(networks, "network")
                + (width > 1 ? " of " + width + " relays" : "") + ". Give it the shape " + networks + " × " + width);
    }

    private static NumericArray nonNegative(NumericArray array, String name, Location at) {
        for (int index = 0; index < array.size(); index++) {
            double value = array.real(index);
            if (!(value >= 0 && Double.isFinite(value))) {
                throw at.mistake("'" + name + "' holds " + Digits.full(value) + " at " + position(array.shape(), index)
                        + ", counted from 0, but must be finite and 0 or more. Use plain ratios and watts, not dB");
            }
        }
        return array;
    }

    private static String position(int[] shape, int flat) {
        int[] position = new int[shape.length];
        int rest = flat;
        for (int axis = shape.length - 1; axis >= 0; axis--) {
            position[axis] = rest % shape[axis];
            rest /= shape[axis];
        }
        return Arrays.toString(position);
    }

    static void write(Path path, int count, IntFunction<NamedNetwork> networks) throws IOException {
        NamedNetwork first = networks.apply(0);
        int relays = first.network().relays();
        int subcarriers = first.network().subcarriers();
        boolean total = first.budget().isTotal();
        try (ArrayWriter file = ArrayWriter.create(path)) {
            Cells sourceRelay = file.doubles("sourceRelay", count, relays, subcarriers);
            Cells relayDestination = file.doubles("relayDestination", count, relays, subcarriers);
            Cells direct = file.doubles("direct", count, subcarriers);
            Cells sourceBudget = file.doubles(total ? "totalBudget" : "sourceBudget", count);
            Cells relayBudget = total ? null : file.doubles("relayBudget", count, relays);
            for (int index = 0; index < count; index++) {
                NamedNetwork named = networks.apply(index);
                Network network = named.network();
                if (network.relays() != relays
                        || network.subcarriers() != subcarriers
                        || named.budget().isTotal() != total) {
                    throw Location.of(path)
                            .mistake(
                                    "the networks differ in size or in their kind of budget, so they fit no array. Write a .jsonl file");
                }
                sourceBudget.set(index, named.budget().source());
                for (int k = 0; k < relays; k++) {
                    long row = (long) index * relays + k;
                    if (relayBudget != null) {
                        relayBudget.set(row, named.budget().relay(k));
                    }
                    for (int n = 0; n < subcarriers; n++) {
                        sourceRelay.set(row * subcarriers + n, network.sourceRelay(k, n));
                        relayDestination.set(row * subcarriers + n, network.relayDestination(k, n));
                    }
                }
                for (int n = 0; n < subcarriers; n++) {
                    direct.set((long) index * subcarriers + n, network.direct(n));
                }
            }
            file.finish();
        }
    }
}
