package org.relaylab.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import org.junit.jupiter.api.Test;

class LayoutTest {
    private static final Position SOURCE = Position.of(-1, 2);
    private static final Position DESTINATION = Position.of(2, -2);

    @Test
    void distancesAreEuclidean() {
        assertThat(SOURCE.distanceTo(DESTINATION).value()).isEqualTo(5);
    }

    @Test
    void relaysMayShareAPoint() {
        Position middle = Position.of(0.5, 0);

        assertThat(Layout.of(SOURCE, DESTINATION, List.of(middle, middle)).relays())
                .containsExactly(middle, middle);
    }

    @Test
    void aLinkOfNoLengthIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Layout.of(SOURCE, Position.of(-1, 2), List.of()))
                .withMessageContaining("move them apart");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Layout.of(SOURCE, DESTINATION, List.of(SOURCE)))
                .withMessageContaining("move it away");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Layout.of(SOURCE, DESTINATION, List.of(DESTINATION)))
                .withMessageContaining("move it away");
    }
}
