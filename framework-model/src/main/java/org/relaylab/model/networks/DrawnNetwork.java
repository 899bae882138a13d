package org.relaylab.model.networks;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.relaylab.api.Layout;
import org.relaylab.api.Network;
import org.relaylab.api.Position;

/**
 * A network of an experiment, with what {@code draw} tells about it.
 *
 * @param id by which {@code stored} finds its answer
 * @param layout empty if the experiment reads its networks from a file, which also has no mean gains
 */
public record DrawnNetwork(NamedNetwork named, int point, int trial, long id, Optional<Layout> layout) {
    /** Returns the variables that a file holds for it, besides the network itself. */
    List<Detail> details() {
        List<Detail> details = new ArrayList<>(
                List.of(Detail.whole("point", point), Detail.whole("trial", trial), Detail.whole("id", id)));
        layout.ifPresent(nodes -> {
            details.addAll(meanGains());
            details.add(new Detail("sourcePosition", List.of(2), coordinates(List.of(nodes.source()))));
            details.add(new Detail("relayPosition", List.of(nodes.relays().size(), 2), coordinates(nodes.relays())));
            details.add(new Detail("destinationPosition", forEachUser(List.of(2)), coordinates(nodes.users())));
        });
        return details;
    }

    private List<Detail> meanGains() {
        Network network = named.network();
        int relays = network.relays();
        List<Network> users =
                IntStream.range(0, network.users()).mapToObj(network::user).toList();
        return List.of(
                new Detail(
                        "meanSourceRelay",
                        List.of(relays),
                        IntStream.range(0, relays).mapToDouble(network::meanSourceRelay)),
                new Detail(
                        "meanRelayDestination",
                        forEachUser(List.of(relays)),
                        users.stream()
                                .flatMapToDouble(
                                        user -> IntStream.range(0, relays).mapToDouble(user::meanRelayDestination))),
                new Detail("meanDirect", forEachUser(List.of()), users.stream().mapToDouble(Network::meanDirect)));
    }

    private List<Integer> forEachUser(List<Integer> shape) {
        List<Integer> all = new ArrayList<>(shape);
        if (named.network().users() > 1) {
            all.add(0, named.network().users());
        }
        return all;
    }

    private static DoubleStream coordinates(List<Position> positions) {
        return positions.stream().flatMapToDouble(position -> DoubleStream.of(position.x(), position.y()));
    }
}
