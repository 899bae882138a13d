package org.relaylab.model.networks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.relaylab.api.Budget;
import org.relaylab.api.Constraint;
import org.relaylab.api.Network;
import org.relaylab.documents.Location;
import org.relaylab.documents.Mistakes;
import org.relaylab.documents.text.Digits;
import org.relaylab.files.arrays.ArrayWriter;
import org.relaylab.files.arrays.Cells;
import org.relaylab.files.arrays.NumericArray;

/** Networks as MAT or NPZ variables. */
final class NetworkArrays {
    private NetworkArrays() {}

    static List<NamedNetwork> read(Path path, Optional<Power> power) {
        try (Variables file = new Variables(path)) {
            Location at = file.at();
            List<NumericArray> gains =
                    Mistakes.readEach(List.of("sourceRelay", "relayDestination", "direct"), file::nonNegative);
            int budgetCount = file.optional("totalBudget")
                    .or(() -> file.optional("sourceBudget"))
                    .map(NumericArray::size)
                    .orElse(0);
            ArrayShape shape = ArrayShape.of(gains.get(0), gains.get(1), gains.get(2), budgetCount, at);
            NetworkFile.requireSize(shape.users(), shape.relays(), shape.subcarriers(), at);
            Optional<Budget> given = power.map(override -> override.budget(shape.relays()));
            IntFunction<Budget> budgets = given.isPresent() ? index -> given.get() : budgets(file, shape);
            if (shape.networks() == 0) {
                return List.of();
            }
            LimitArrays limits = new LimitArrays(file, shape);
            ListenerArrays listeners = new ListenerArrays(file, shape);
            return IntStream.range(0, shape.networks())
                    .mapToObj(index -> {
                        double[][] sourceRelay =
                                Variables.matrix(gains.get(0), index, shape.relays(), shape.subcarriers());
                        Network network = users(sourceRelay, gains.get(1), gains.get(2), shape, index);
                        return new NamedNetwork(
                                NetworkFile.defaultName(index),
                                listeners.addTo(network, sourceRelay, index),
                                budgets.apply(index),
                                limits.constraints(network, index));
                    })
                    .toList();
        }
    }

    private static Network users(
            double[][] sourceRelay, NumericArray relayDestination, NumericArray direct, ArrayShape shape, int index) {
        return Network.ofUsers(IntStream.range(index * shape.users(), (index + 1) * shape.users())
                .mapToObj(user -> Network.of(
                        sourceRelay,
                        Variables.matrix(relayDestination, user, shape.relays(), shape.subcarriers()),
                        Variables.row(direct, user, shape.subcarriers())))
                .toList());
    }

    private static IntFunction<Budget> budgets(Variables file, ArrayShape shape) {
        if (file.has("totalBudget") && (file.has("sourceBudget") || file.has("relayBudget"))) {
            throw file.at()
                    .mistake("it has both 'totalBudget' and per-node budgets. Keep one kind, or choose with --power");
        }
        if (file.has("totalBudget")) {
            IntFunction<double[]> totals = rows(file, "totalBudget", shape.networks(), 1);
            return index -> Budget.total(totals.apply(index)[0]);
        }
        if (!file.has("sourceBudget") || !file.has("relayBudget")) {
            throw NetworkFile.noPower(file.at(), "'sourceBudget' and 'relayBudget', or 'totalBudget', in watts");
        }
        IntFunction<double[]> sources = rows(file, "sourceBudget", shape.networks(), 1);
        IntFunction<double[]> relays = rows(file, "relayBudget", shape.networks(), shape.relays());
        return index -> Budget.perNode(sources.apply(index)[0], relays.apply(index));
    }

    /** Reads [network, width] watts. One value serves all, and so does one row that cannot be taken for a column. */
    private static IntFunction<double[]> rows(Variables file, String name, int networks, int width) {
        NumericArray watts = file.nonNegative(name);
        if (Variables.hasShape(watts, networks, width)) {
            return index -> Variables.row(watts, index, width);
        }
        if (watts.size() == 1 || (Variables.hasShape(watts, width) && networks != width)) {
            return index -> IntStream.range(0, width)
                    .mapToDouble(k -> watts.real(k % watts.size()))
                    .toArray();
        }
        throw file.at()
                .mistake("'" + name + "' is " + watts + ", but there are " + Digits.count(networks, "network")
                        + (width > 1 ? " of " + width + " relays" : "") + ". Give it the shape " + networks + " × "
                        + width);
    }

    /** What all networks of an array file must have in common. */
    private record Layout(
            int users, int relays, int subcarriers, boolean isTotal, List<String> limits, List<String> listeners) {
        static Layout of(NamedNetwork named) {
            Network network = named.network();
            return new Layout(
                    network.users(),
                    network.relays(),
                    network.subcarriers(),
                    named.budget().isTotal(),
                    named.limits().stream().map(Constraint::name).toList(),
                    network.listeners());
        }
    }

    static void write(Path path, int count, IntFunction<NetworkFile.Entry> networks) throws IOException {
        NetworkFile.Entry first = networks.apply(0);
        Layout layout = Layout.of(first.named());
        int users = layout.users;
        int relays = layout.relays;
        int subcarriers = layout.subcarriers;
        ArrayShape shape = new ArrayShape(count, users, relays, subcarriers);
        try (ArrayWriter file = ArrayWriter.create(path)) {
            Cells sourceRelay = file.doubles("sourceRelay", count, relays, subcarriers);
            Cells relayDestination = users == 1
                    ? file.doubles("relayDestination", count, relays, subcarriers)
                    : file.doubles("relayDestination", count, users, relays, subcarriers);
            Cells direct = users == 1
                    ? file.doubles("direct", count, subcarriers)
                    : file.doubles("direct", count, users, subcarriers);
            Cells sourceBudget = file.doubles(layout.isTotal ? "totalBudget" : "sourceBudget", count);
            Cells relayBudget = layout.isTotal ? null : file.doubles("relayBudget", count, relays);
            ObjIntConsumer<List<Constraint>> limits = LimitArrays.writer(file, shape, layout.limits);
            ObjIntConsumer<Network> listeners = ListenerArrays.writer(file, shape, layout.listeners);
            List<Cells> details = new ArrayList<>();
            for (Detail detail : first.details()) {
                details.add(detail.declare(file, count, ArrayWriter.isMatlab(path)));
            }
            for (int index = 0; index < count; index++) {
                NetworkFile.Entry entry = networks.apply(index);
                NamedNetwork named = entry.named();
                if (!Layout.of(named).equals(layout)) {
                    throw Location.of(path)
                            .mistake("the networks differ in size, in their kind of budget, or in the names of their"
                                    + " limits or listeners, so they fit no array. Write a .jsonl file, or, with `draw`, put"
                                    + " {point} into the name to get a file for each sweep point");
                }
                Network network = named.network();
                Variables.setMatrix(sourceRelay, index, relays, subcarriers, network::sourceRelay);
                for (int user = 0; user < users; user++) {
                    long place = (long) index * users + user;
                    Variables.setMatrix(
                            relayDestination, place, relays, subcarriers, network.user(user)::relayDestination);
                    Variables.setRow(direct, place, subcarriers, network.user(user)::direct);
                }
                sourceBudget.set(index, named.budget().source());
                if (relayBudget != null) {
                    Variables.setRow(relayBudget, index, relays, named.budget()::relay);
                }
                limits.accept(named.limits(), index);
                listeners.accept(network, index);
                for (int place = 0; place < details.size(); place++) {
                    entry.details().get(place).set(details.get(place), index);
                }
            }
            file.finish();
        }
    }
}
