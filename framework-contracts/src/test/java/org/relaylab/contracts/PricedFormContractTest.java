package org.relaylab.contracts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relaylab.api.Network;
import org.relaylab.api.PricedForm;
import org.relaylab.api.Protocol;
import org.relaylab.api.RelayPath;
import org.relaylab.api.Response;
import org.relaylab.model.trial.ContractViolationException;
import org.relaylab.model.trial.ProfitSearch;

class PricedFormContractTest {
    private static final Networks ORDINARY = Networks.ordinary(2, 4);

    /** The direct link alone. Water-filling is its priced form, if that takes the gain and the power as they are. */
    private record Direct(double gainFactor, double powerFactor) implements Protocol, PricedForm {
        @Override
        public double snr(RelayPath path) {
            return path.directGain() * path.sourcePower();
        }

        @Override
        public Optional<PricedForm> pricedForm() {
            return Optional.of(this);
        }

        @Override
        public Response respond(Network network, int i, int j, int relay, double price, double relayPrice) {
            double gain = gainFactor * network.direct(i);
            double power = Math.max(0, 1 / price - 1 / gain);
            return Response.of(Math.max(0, Math.log1p(gain * power) - price * power), powerFactor * power, 0);
        }
    }

    private static String answers(Direct protocol, boolean isExact, Networks networks) {
        return new PricedFormContract(protocol, protocol, isExact).answers(networks.draw(0));
    }

    @Test
    void waterFillingIsExactOnEveryAwkwardNetwork() {
        assertThat(Networks.small()).allSatisfy(networks -> {
            assertThat(answers(new Direct(1, 1), true, networks)).contains("profit");
            assertThat(new ProfitSearch(new Direct(1, 1)).spotCheck(networks.draw(0), networks.budget()))
                    .isEmpty();
        });
    }

    @Test
    void aProfitThatIsTooHighOnlyLoosensBounds() {
        assertThat(answers(new Direct(2, 1), false, ORDINARY)).contains("profit");
    }

    @ParameterizedTest
    @CsvSource({
        "0.999, 1, false, A search of the protocol's own rate finds",
        "1, 2, false, Those powers would earn more",
        "2, 1, true, earn only"
    })
    void aWrongFormIsToldWhatIsWrong(double gainFactor, double powerFactor, boolean isExact, String cause) {
        assertThatThrownBy(() -> answers(new Direct(gainFactor, powerFactor), isExact, ORDINARY))
                .isInstanceOf(ContractViolationException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aSpotCheckFindsAGainThatIsAThousandthTooLow() {
        assertThat(new ProfitSearch(new Direct(0.999, 1)).spotCheck(ORDINARY.draw(0), ORDINARY.budget()))
                .isPresent();
    }
}
