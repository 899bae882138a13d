package org.relaylab.channels.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.relaylab.channels.Average.assertMean;
import static org.relaylab.channels.RecordingSetup.warningsOf;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.relaylab.api.Geometry;
import org.relaylab.api.Layout;
import org.relaylab.api.units.Metres;
import org.relaylab.core.trial.Streams;

class GeometryTest {
    private final Geometry square = new Square(new Square.Options(new Metres(2000), new Metres(1000)));
    private final Streams streams = new Streams(1, 0);

    private static List<Metres> at(double... coordinates) {
        return Arrays.stream(coordinates).mapToObj(Metres::new).toList();
    }

    @Test
    void relaysAreUniformInASquareMidway() {
        assertThat(square.place(256, streams.open("geometry")).relays())
                .allMatch(relay -> Math.abs(relay.x() - 1000) <= 500 && Math.abs(relay.y()) <= 500);
        // The mean squared distance is that to the centre, and side²/12 for each axis.
        assertMean(1e6 + 1e6 / 6, 50_000, trial -> {
            Layout layout = square.place(1, trial.open("geometry"));
            return Math.pow(
                    layout.relays().get(0).distanceTo(layout.destination()).value(), 2);
        });
    }

    @Test
    void moreRelaysLeaveTheFirstOnesInPlace() {
        assertThat(square.place(16, streams.open("geometry")).relays().subList(0, 8))
                .hasToString(square.place(8, streams.open("geometry")).relays().toString());
    }

    @Test
    void theLinePutsAllRelaysAShareOfTheWayFromTheSource() {
        Layout layout = new Line(new Line.Options(new Metres(2000), 0.25)).place(3, streams.open("geometry"));
        assertThat(layout.relays())
                .hasSize(3)
                .allMatch(relay -> relay.distanceTo(layout.source()).value() == 500
                        && relay.distanceTo(layout.destination()).value() == 1500);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1, 30, Double.NaN})
    void relaysOnTheLineMustStandBetweenItsEnds(double position) {
        assertThatThrownBy(() -> new Line.Options(new Metres(2000), position)).hasMessageContaining("such as 0.3");
    }

    @Test
    void positionsAreCheckedAgainstTheNumberOfRelays() {
        Geometry two = new Positions(new Positions.Options(at(0, 0), at(9, 0), List.of(at(3, -4), at(5, 5))));
        assertThat(two.place(1, streams.open("geometry")).relays()).hasToString("[[3.0 m, -4.0 m]]");
        assertThat(warningsOf(two, 2, 32)).isEmpty();
        assertThat(warningsOf(two, 1, 32)).singleElement().asString().contains("not used");
        assertThatThrownBy(() -> warningsOf(two, 8, 32))
                .hasMessageContaining("network.relays is 8, but the geometry places 2");
    }

    @Test
    void impossibleLayoutsAreRefusedBeforeAnyTrial() {
        assertThatThrownBy(() -> new Positions(new Positions.Options(at(0, 0), at(9, 0), List.of(at(9, 0)))))
                .hasMessageContaining("stands on");
        assertThatThrownBy(() -> new Positions(new Positions.Options(at(0, 0), at(9, 0), List.of(at(1, 2, 3)))))
                .hasMessageContaining("relay 0 needs 2 coordinates");
        assertThatThrownBy(() -> new Square(new Square.Options(new Metres(0), new Metres(1))))
                .hasMessageContaining("distance");
    }
}
