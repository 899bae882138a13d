package org.relaylab.model.networks;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relaylab.api.Constraint;
import org.relaylab.api.Network;
import org.relaylab.files.arrays.ArrayWriter;
import org.relaylab.files.arrays.Cells;
import org.relaylab.files.arrays.NumericArray;

/** The limits of an array file's networks. Missing coefficients are zeros. */
final class LimitArrays {
    private static final String NAME = "limitName";
    private static final String MOST = "limitMost";
    private static final String SOURCE = "limitSource";
    private static final String RELAYS = "limitRelays";
    private static final String SECOND_SOURCE = "limitSecondSource";

    private final List<String> names;
    private final Optional<NumericArray> most;
    private final Optional<NumericArray> source;
    private final Optional<NumericArray> relays;
    private final Optional<NumericArray> secondSource;

    /** Reads the limits, if the file has any. */
    LimitArrays(Variables file, ArrayShape shape) {
        boolean hasCoefficients = Stream.of(SOURCE, RELAYS, SECOND_SOURCE).anyMatch(file::has);
        if (hasCoefficients != file.has(MOST)) {
            throw file.at()
                    .mistake("its limits are not complete. Give both '" + MOST + "' and at least one of '" + SOURCE
                            + "', '" + RELAYS + "' and '" + SECOND_SOURCE + "'");
        }
        int networks = shape.networks();
        int count = file.optional(MOST)
                .map(each -> Math.max(1, each.size() / networks))
                .orElse(0);
        NetworkFile.requireFew(count, "limits", file.at());
        most = read(file, MOST, "[network, limit]", networks, count);
        source = read(file, SOURCE, "[network, limit, subcarrier]", networks, count, shape.subcarriers());
        relays = read(
                file,
                RELAYS,
                "[network, limit, relay, subcarrier]",
                networks,
                count,
                shape.relays(),
                shape.subcarriers());
        secondSource = read(file, SECOND_SOURCE, "[network, limit, subcarrier]", networks, count, shape.subcarriers());
        names = count == 0 ? List.of() : file.names(NAME, count, NetworkFile::defaultLimitName);
    }

    private static Optional<NumericArray> read(Variables file, String name, String axes, int... shape) {
        return file.has(name)
                ? Optional.of(file.requireShape(name, file.nonNegative(name), axes, shape))
                : Optional.empty();
    }

    /** Returns the limits of the network with this index. */
    List<Constraint> constraints(Network network, int index) {
        return IntStream.range(0, names.size())
                .mapToObj(limit -> constraint(names.get(limit), network, index * names.size() + limit))
                .toList();
    }

    private Constraint constraint(String name, Network network, int place) {
        int subcarriers = network.subcarriers();
        Constraint limit = Constraint.of(name, network, most.orElseThrow().real(place));
        if (source.isPresent()) {
            limit = limit.withSource(Variables.row(source.get(), place, subcarriers));
        }
        if (relays.isPresent()) {
            limit = limit.withRelays(Variables.matrix(relays.get(), place, network.relays(), subcarriers));
        }
        if (secondSource.isPresent()) {
            limit = limit.withSecondSource(Variables.row(secondSource.get(), place, subcarriers));
        }
        return limit;
    }

    /** Declares the variables, if there are limits, and returns what fills them for the network with an index. */
    static ObjIntConsumer<List<Constraint>> writer(ArrayWriter file, ArrayShape shape, List<String> names)
            throws IOException {
        if (names.isEmpty()) {
            return (limits, index) -> {};
        }
        int count = names.size();
        int subcarriers = shape.subcarriers();
        file.strings(NAME, names);
        Cells most = file.doubles(MOST, shape.networks(), count);
        Cells source = file.doubles(SOURCE, shape.networks(), count, subcarriers);
        Cells relays = file.doubles(RELAYS, shape.networks(), count, shape.relays(), subcarriers);
        Cells secondSource = file.doubles(SECOND_SOURCE, shape.networks(), count, subcarriers);
        return (limits, index) -> {
            long place = (long) index * count;
            for (Constraint limit : limits) {
                most.set(place, limit.most());
                Variables.setRow(source, place, subcarriers, limit::source);
                Variables.setMatrix(relays, place, shape.relays(), subcarriers, limit::relay);
                Variables.setRow(secondSource, place, subcarriers, limit::secondSource);
                place++;
            }
        };
    }
}
