package org.relaylab.cli;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.relaylab.core.experiment.Experiment;
import org.relaylab.core.experiment.FrameSpec;
import org.relaylab.core.experiment.Scenario;
import org.relaylab.documents.Location;
import org.relaylab.model.networks.DrawnNetwork;

/** The networks of some sweep points, numbered point after point. Only one point's plugins are open at a time. */
final class ExperimentNetworks implements AutoCloseable {
    private final Experiment experiment;
    private final NavigableMap<Integer, Integer> pointOfFirstNetwork = new TreeMap<>();
    private final int count;
    private @Nullable PointNetworks open;

    ExperimentNetworks(Experiment experiment, List<Integer> points) {
        if (experiment.scenario(0).sampling().splits()) {
            throw Location.of("sampling")
                    .mistake(
                            "splitting draws each network from the answers so far, so its networks cannot be drawn before the run. Set `sampling` to plain for ordinary networks. `replay --networks` writes one that is in outage");
        }
        this.experiment = experiment;
        long sum = 0;
        for (int point : points) {
            pointOfFirstNetwork.put((int) sum, point);
            Scenario scenario = experiment.scenario(point);
            sum += scenario.trials().max()
                    * scenario.frames().orElse(FrameSpec.ONE).total();
            if (sum > Integer.MAX_VALUE) {
                throw Location.of("--to")
                        .mistake(
                                "these are too many networks for one file. Put {point} into the name, or use fewer trials");
            }
        }
        count = (int) sum;
    }

    int count() {
        return count;
    }

    DrawnNetwork draw(int index) {
        Map.Entry<Integer, Integer> first = Objects.requireNonNull(pointOfFirstNetwork.floorEntry(index));
        int point = first.getValue();
        if (open == null || open.point() != point) {
            close();
            open = new PointNetworks(point, experiment.scenario(point));
        }
        return open.draw(index - first.getKey());
    }

    @Override
    public void close() {
        if (open != null) {
            open.close();
        }
    }
}
