package org.example;

import java.util.List;
import java.util.stream.IntStream;
import org.relaylab.api.Allocator;
import org.relaylab.api.ArrayAxis;
import org.relaylab.api.ArrayColumn;
import org.relaylab.api.Extension;
import org.relaylab.api.Network;
import org.relaylab.api.Option;
import org.relaylab.api.Plugin;
import org.relaylab.api.Protocol;
import org.relaylab.api.RelayPath;

/** Declares one list of an allocation and one array of a network. */
public final class Declaring implements Plugin, Protocol {
    public static final ArrayColumn SPLIT = ArrayColumn.share("split");
    public static final ArrayColumn HEAT = ArrayColumn.of(
                    "heat", ArrayColumn.Kind.REAL, "K", ArrayAxis.RELAY, ArrayAxis.SUBCARRIER)
            .in("state");

    public record Options(@Option(doc = "Gets the heat.") Allocator allocator) {}

    public static Network heated(Network network) {
        int n = network.subcarriers();
        return network.with(
                HEAT,
                IntStream.range(0, network.relays() * n)
                        .map(cell -> 10 * (cell / n) + cell % n)
                        .asDoubleStream()
                        .toArray());
    }

    @Override
    public double snr(RelayPath path) {
        return path.directGain() * path.sourcePower();
    }

    @Override
    public List<ArrayColumn> variables() {
        return List.of(SPLIT);
    }

    @Override
    public List<Extension<?>> extensions() {
        return List.of(
                Extension.of(Protocol.class, "with-split", "", Declaring::new),
                Extension.of(
                        Allocator.class,
                        "heated",
                        "",
                        Options.class,
                        options -> problem -> options.allocator().allocate(problem.with(heated(problem.network())))));
    }
}
