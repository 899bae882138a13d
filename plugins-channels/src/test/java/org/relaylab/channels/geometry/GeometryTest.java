package org.relaylab.channels.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.relaylab.channels.Average.assertMean;
import static org.relaylab.channels.RecordingSetup.warningsOf;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.relaylab.api.Geometry;
import org.relaylab.api.Layout;
import org.relaylab.api.Position;
import org.relaylab.api.units.Metres;
import org.relaylab.model.trial.Streams;

class GeometryTest {
    private final Geometry square = new Square(new Square.Options(new Metres(2000), new Metres(1000)));
    private final Geometry cell = new Cell(new Cell.Options(new Metres(1000), at(500, 2500)));
    private final Streams streams = new Streams(1, 0);

    private static List<Metres> at(double... coordinates) {
        return Arrays.stream(coordinates).mapToObj(Metres::new).toList();
    }

    private static Geometry withRelays(List<List<Metres>> relays) {
        return new Positions(new Positions.Options(at(0, 0), Optional.of(at(9, 0)), Optional.empty(), relays));
    }

    private static Geometry withUsers(List<List<Metres>> users) {
        return new Positions(new Positions.Options(at(0, 0), Optional.empty(), Optional.of(users), List.of(at(1, 1))));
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
        Geometry two = withRelays(List.of(at(3, -4), at(5, 5)));
        assertThat(two.place(1, streams.open("geometry")).relays()).hasToString("[[3.0 m, -4.0 m]]");
        assertThat(warningsOf(two, 2, 32)).isEmpty();
        assertThat(warningsOf(two, 1, 32)).singleElement().asString().contains("not used");
        assertThatThrownBy(() -> warningsOf(two, 8, 32))
                .hasMessageContaining("network.relays is 8, but the geometry places 2");
    }

    @Test
    void impossibleLayoutsAreRefusedBeforeAnyTrial() {
        assertThatThrownBy(() -> withRelays(List.of(at(9, 0)))).hasMessageContaining("stands on");
        assertThatThrownBy(() -> withRelays(List.of(at(1, 2, 3)))).hasMessageContaining("relay 0 needs 2 coordinates");
        assertThatThrownBy(() -> new Square(new Square.Options(new Metres(0), new Metres(1))))
                .hasMessageContaining("distance");
    }

    @Test
    void aCellsUsersAreUniformOverTheAreaOfItsRing() {
        Layout layout = cell.place(1, 256, streams.open("geometry"));
        Function<Streams, Position> third =
                trial -> cell.place(1, 3, trial.open("geometry")).users().get(2);

        assertThat(layout.users())
                .allSatisfy(user ->
                        assertThat(user.distanceTo(layout.source()).value()).isBetween(500.0, 2500.0));
        // A third of the ring's area lies within 1.5 km, and a quarter of it in each quadrant.
        assertMean(
                1 / 3.0,
                20_000,
                trial -> third.apply(trial).distanceTo(layout.source()).value() < 1500 ? 1 : 0);
        assertMean(
                1 / 4.0,
                20_000,
                trial -> third.apply(trial).x() < 0 && third.apply(trial).y() < 0 ? 1 : 0);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 4, 8, 64})
    void aCellsRelaysAreEvenlySpacedWhereTheirNumberIsAPowerOfTwo(int count) {
        List<Position> relays = cell.place(count, streams.open("geometry")).relays();

        for (int k = 0; k < count; k++) {
            Position corner =
                    Position.of(1000 * Math.cos(2 * Math.PI * k / count), 1000 * Math.sin(2 * Math.PI * k / count));
            assertThat(relays).anyMatch(relay -> relay.distanceTo(corner).value() < 1e-9);
        }
    }

    @Test
    void moreUsersOrRelaysInACellLeaveTheOthersInPlace() {
        Layout few = cell.place(3, 2, streams.open("geometry"));
        Layout many = cell.place(7, 5, streams.open("geometry"));

        assertThat(many.relays().subList(0, 3)).hasToString(few.relays().toString());
        assertThat(many.users().subList(0, 2)).hasToString(few.users().toString());
        assertThat(cell.place(1, streams.open("geometry")).destination())
                .hasToString(few.destination().toString());
    }

    @Test
    void radiiThatMakeNoRingAreRefused() {
        assertThat(List.of(at(5), at(1, 2, 3), at(2, 1), at(-1, 1), at(0, 0)))
                .allSatisfy(radii -> assertThatThrownBy(() -> new Cell.Options(new Metres(1), radii))
                        .hasMessageStartingWith("userRadii"));
        assertThatThrownBy(() -> new Cell.Options(new Metres(0), at(1, 2))).hasMessageStartingWith("relayRadius");
    }

    @Test
    void usersStandAtTheirPositionsOrAllAtTheDestination() {
        Geometry three = withUsers(List.of(at(9, 0), at(0, 7), at(-2, 0)));

        assertThat(three.place(1, 2, streams.open("geometry")).users()).hasToString("[[9.0 m, 0.0 m], [0.0 m, 7.0 m]]");
        assertThat(withRelays(List.of(at(1, 1)))
                        .place(1, 2, streams.open("geometry"))
                        .users())
                .hasToString("[[9.0 m, 0.0 m], [9.0 m, 0.0 m]]");
        assertThat(warningsOf(three, 1, 32))
                .singleElement()
                .asString()
                .contains("network.users is 1, but the geometry places 3");
        assertThatThrownBy(() -> withUsers(List.of(at(9, 0), at(1, 1)))).hasMessageContaining("stands on");
        assertThatThrownBy(() -> withUsers(List.of())).hasMessageStartingWith("users is empty");
        assertThatThrownBy(() -> new Positions.Options(at(0, 0), Optional.empty(), Optional.empty(), List.of()))
                .hasMessageContaining("either `destination` or `users`");
    }
}
