package org.relaylab.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BudgetTest {
    @Test
    void eachNodeOfAPerNodeBudgetHasAPoolOfItsOwn() {
        double[] relays = {2, 0};
        Budget budget = Budget.perNode(1, relays);
        relays[0] = 99;

        assertThat(budget.isTotal()).isFalse();
        assertThat(budget.pools()).isEqualTo(3);
        assertThat(new int[] {budget.sourcePool(), budget.relayPool(0), budget.relayPool(1)})
                .containsExactly(0, 1, 2);
        assertThat(new double[] {budget.source(), budget.relay(0), budget.relay(1)})
                .containsExactly(1, 2, 0);
    }

    @Test
    void allNodesShareThePoolOfATotalBudget() {
        Budget budget = Budget.total(5);

        assertThat(budget.isTotal()).isTrue();
        assertThat(budget.pools()).isEqualTo(1);
        assertThat(budget.relayPool(7)).isEqualTo(budget.sourcePool());
        assertThat(new double[] {budget.source(), budget.relay(7), budget.watts(0)})
                .containsOnly(5);
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1e-300, Double.NaN, Double.POSITIVE_INFINITY})
    void wattsThatAreNegativeOrNotFiniteAreRefused(double watts) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Budget.total(watts))
                .withMessageContaining("the total budget");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Budget.perNode(watts, new double[] {1}))
                .withMessageContaining("the source's budget");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Budget.perNode(1, new double[] {1, watts}))
                .withMessageContaining("relay budget[1]");
    }

    @Test
    void aPerNodeBudgetWithNoRelayIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Budget.perNode(1, new double[0]))
                .withMessageContaining("at least one relay");
    }
}
