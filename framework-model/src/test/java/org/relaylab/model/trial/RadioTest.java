package org.relaylab.model.trial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.relaylab.api.ChannelModel;
import org.relaylab.api.Geometry;
import org.relaylab.api.Layout;
import org.relaylab.api.Network;
import org.relaylab.api.PathLoss;
import org.relaylab.api.Position;
import org.relaylab.api.units.Hertz;

class RadioTest {
    private static final Geometry SCATTERED = (relays, draws) -> Layout.of(
            Position.of(0, 0),
            Position.of(2000, 0),
            Stream.generate(() -> Position.of(1000, 1000 * draws.uniform()))
                    .limit(relays)
                    .toList());
    private static final PathLoss INVERSE_SQUARE =
            (link, draws) -> Math.pow(link.distance().value(), -2);
    private static final ChannelModel UNIFORM = (link, draws) -> DoubleStream.generate(() -> 2 * draws.uniform())
            .limit(link.subcarriers())
            .toArray();

    private static Network draw(int relays, boolean directLink, ChannelModel channel) {
        return new Radio(new Band(relays, 4, new Hertz(1e6), 4e-21, directLink), SCATTERED, INVERSE_SQUARE, channel)
                .draw(new Streams(1, 0));
    }

    private static List<Double> relayedGains(Network network, int relays) {
        return IntStream.range(0, 4 * relays)
                .boxed()
                .flatMap(at -> Stream.of(network.sourceRelay(at / 4, at % 4), network.relayDestination(at / 4, at % 4)))
                .toList();
    }

    @Test
    void aGainIsFadingTimesPathGainOverOneSubcarriersNoise() {
        Network network = draw(1, true, (link, draws) -> new double[] {1, 2, 3, 4});

        assertThat(network.direct(2)).isCloseTo(3 / 4e6 / (4e-21 * 250e3), withinPercentage(1e-12));
        assertThat(network.meanDirect()).isEqualTo(network.direct(0));
    }

    @Test
    void theFirstEightRelaysOfSixteenAreTheEightOfEight() {
        assertThat(relayedGains(draw(16, true, UNIFORM), 8))
                .isEqualTo(relayedGains(draw(8, true, UNIFORM), 8))
                .doesNotHaveDuplicates();
    }

    @Test
    void takingTheDirectLinkAwayChangesNoOther() {
        Network without = draw(2, false, UNIFORM);

        assertThat(without.direct(0)).isZero();
        assertThat(relayedGains(without, 2)).isEqualTo(relayedGains(draw(2, true, UNIFORM), 2));
    }

    @Test
    void aChannelThatGivesNonsenseIsAFoul() {
        assertThatThrownBy(() -> draw(1, true, (link, draws) -> new double[] {1, -1, 1, 1}))
                .isInstanceOf(ContractViolationException.class)
                .hasMessageContaining("-1");
        assertThatThrownBy(() -> draw(1, true, (link, draws) -> new double[3]))
                .isInstanceOf(ContractViolationException.class)
                .hasMessageContaining("4 subcarriers");
    }

    private static Network draw(int users, boolean directLink, Listener... listeners) {
        return new Radio(new Band(2, 4, new Hertz(1e6), 4e-21, directLink), SCATTERED, INVERSE_SQUARE, UNIFORM)
                .draw(new Streams(1, 0), users, List.of(listeners));
    }

    /** Returns the gains of the links that end at a network's destination. */
    private static List<Double> received(Network network) {
        return IntStream.range(0, 4)
                .boxed()
                .flatMap(n ->
                        Stream.of(network.direct(n), network.relayDestination(0, n), network.relayDestination(1, n)))
                .toList();
    }

    @Test
    void moreUsersAndListenersLeaveTheEarlierOnesAsTheyWere() {
        Network alone = draw(2, true, UNIFORM);
        Network five = draw(5, true, new Listener("primary", Position.of(2000, 0)));

        assertThat(relayedGains(five, 2)).isEqualTo(relayedGains(alone, 2));
        assertThat(received(five.user(0))).isEqualTo(received(alone));
        assertThat(received(five.user(2))).isEqualTo(received(draw(3, true).user(2)));
        // All of them stand at one point, so only their streams set them apart.
        assertThat(Stream.concat(IntStream.range(0, 5).mapToObj(five::user), Stream.of(five.listener("primary")))
                        .flatMap(network -> received(network).stream()))
                .doesNotHaveDuplicates();
    }

    @Test
    void aListenersGainsFollowItsNameAndNotItsPlaceInTheList() {
        Listener first = new Listener("first", Position.of(0, 500));
        Listener second = new Listener("second", Position.of(0, 500));

        assertThat(received(draw(1, true, first, second).listener("second")))
                .isEqualTo(received(draw(3, true, second).listener("second")))
                .isNotEqualTo(received(draw(1, true, first).listener("first")));
    }

    @Test
    void aListenerHearsTheSourceEvenWhereTheUsersDoNot() {
        Network network = draw(2, false, new Listener("primary", Position.of(0, 500)));

        assertThat(network.user(1).direct(0)).isZero();
        assertThat(network.listener("primary").meanDirect())
                .isCloseTo(1 / 25e4 / (4e-21 * 250e3), withinPercentage(1e-12));
    }
}
