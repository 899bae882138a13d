package org.relaylab.formulas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relaylab.api.Allocation;
import org.relaylab.api.Formula;
import org.relaylab.api.Network;

class RateFormulaTest {
    private static final Network NETWORK = Network.of(
                    new double[][] {{2, 3}}, new double[][] {{5, 7}}, new double[] {11, 13})
            .withMeans(new double[] {17}, new double[] {19}, 23)
            .withListener("eve", Network.of(new double[][] {{0, 0}}, new double[][] {{29, 31}}, new double[] {37, 41}))
            .withNoise(43);

    private static Formula nats(String text) {
        return Formula.of(Formula.Gives.NATS, text);
    }

    private static double value(Formula formula, int relay, double... point) {
        return new RateFormula(formula, List.of()).on(NETWORK, 0, 1, relay).at(point);
    }

    private static double value(Formula formula) {
        return value(formula, 0, 10, 100);
    }

    /** The values of Q and Qinv are SciPy's. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a1 + a2/10 + a3/1000 | 2.711
            a1j*a2i | 15
            u + v + w | 830
            mean.a1*mean.a2 - mean.a3 | 300
            eve.a2*100 + eve.a3 | 3137
            noise | 43
            20 - 4 - 3*2^2/6/2 | 15
            9 + -2^2 + 2^-1 + --1 | 6.5
            a1.*p1./4 + 2.^3 + 2**3 + 1./2 | 21.5
            3·a1×2 − 1.5e1*.1 | 10.5
            log2(8*a1) + log10(p2) + ln(exp(a1)) | 8
            min(u, v, 3) + max(1, abs(-a1)) + sqrt(p2) | 15
            2*π | 6.283185307179586
            1 + (u - u)/(v - v) | 1
            ln(1 + 1e-30*p1 + 1e-30*p2) | 1.1e-28
            Q(a1) | 0.022750131948179195
            Q(-a1) | 0.9772498680518208
            Q(p1) | 7.619853024160527e-24
            Qinv(1e-5) | 4.264890793922825
            Qinv(1e-200) | 30.205594179579643
            Qinv(0.4) | 0.2533471031357997
            -Qinv(0.975) | 1.959963984540054
            """)
    void aFormulaHasItsValue(String text, double expected) {
        assertThat(value(nats(text))).isCloseTo(expected, withinPercentage(1e-10));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"3 dB|1.9952623149688795", "10 mW|0.01", "0 dBm|0.001", "2 W|2", "0,25|0.25", "1 ms|0.001"})
    void aNameMayBeAQuantity(String text, double expected) {
        assertThat(value(nats("y").where("x", text).where("y", "x"))).isCloseTo(expected, withinPercentage(1e-10));
    }

    @Test
    void anSnrAndBitsBecomeNats() {
        assertThat(value(Formula.of(Formula.Gives.SNR, "u"))).isCloseTo(StrictMath.log(21), withinPercentage(1e-12));
        assertThat(value(Formula.of(Formula.Gives.BITS, "log2(u)")))
                .isCloseTo(StrictMath.log(20), withinPercentage(1e-12));
    }

    @Test
    void withNoRelayEveryGainOfARelayIsZero() {
        assertThat(value(nats("a1 + a2 + a1j + a2i + mean.a1 + mean.a2 + eve.a2 + eve.a3"), Allocation.NO_RELAY, 1, 0))
                .isEqualTo(37);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            w + kapa*u | `nats`, at character 5, after 'w +': unknown name 'kapa'. Did you mean 'kappa'?
            sqr(u) | unknown function 'sqr'. Did you mean 'sqrt'?
            log(1 + u) | log has three meanings
            2u | at character 2, after '2': a sign is missing before 'u'
            u(1 + v) | a sign is missing before '('
            (u)(v) | a sign is missing before '('
            u*(1 + v | at character 3, after 'u*': this bracket is not closed
            u) | this bracket closes nothing
            u + | a number, a name or a bracket is missing
            "" | a number, a name or a bracket is missing
            u^2^3 | Write (a^b)^c or a^(b^c)
            min(u) | min takes two or more values
            ln(0,5) | ln takes one value
            0,5*u | Write decimals with a point
            exp | exp is a function
            e^u | Write e^x as exp(x)
            [u] | '[' has no meaning
            1e999*u | too large
            eve.a1 | The gains to a listener are eve.a2 and eve.a3
            """)
    void aMistakeIsShownWithItsPlace(String text, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> value(nats(text).where("kappa", "0.1")))
                .withMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            u | 1 | `where.u`: the name 'u' has a meaning already
            my-x | 1 | 'my-x' is no name
            x | x + 1 | 'x' has no value yet
            x | 2w | `where.x`, at character 2, after '2': a sign is missing before 'w'
            x | 1,000 | could mean thousands or decimals
            """)
    void aBadDefinitionIsRefused(String name, String value, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> value(nats("u").where(name, value)))
                .withMessageContaining(message);
    }

    @Test
    void aFormulaAtItsLimitsIsReadAndOnePastThemIsRefused() {
        Formula named = nats("x99*u/(1 + x99)").where("x0", "p1/10");
        for (int name = 1; name < 100; name++) {
            named = named.where("x" + name, "(x%1$d*x%1$d + x%1$d)/2".formatted(name - 1));
        }
        Formula tooMany = named.where("y", "1");

        assertThat(value(named)).isEqualTo(10);
        assertThat(value(nats("ln(u" + "+u".repeat(1997) + ") ")))
                .isCloseTo(StrictMath.log(1998 * 20), withinPercentage(1e-10));
        assertThat(value(nats("(".repeat(50) + "u" + ")".repeat(50)))).isEqualTo(20);
        assertThatIllegalArgumentException().isThrownBy(() -> value(tooMany)).withMessageContaining("101 names");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> value(nats("u" + "+u".repeat(2000))))
                .withMessageContaining("4001 characters");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> value(nats("(".repeat(51) + "u" + ")".repeat(51))))
                .withMessageContaining("more than 50 deep");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            u - v | 1 | gives -5 nats where p1 = 1 W, p2 = 1 W, u = 2, v = 7 and w = 11. A rate cannot be negative
            sqrt(u - v) | 1 | gives NaN nats
            u/(p1 - p2) | 1 | gives Infinity nats
            a1 | 0 | With no power, the rate must be 0
            """)
    void whatNoRateCanBeIsRefusedWithItsPoint(String text, double watts, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> value(nats(text), 0, watts, watts))
                .withMessageContaining(message);
    }

    @Test
    void thePlainStepsEndInTheRate() {
        assertThat(new RateFormula(Formula.of(Formula.Gives.SNR, "e*w").where("e", "3^2"), List.of()).plain())
                .hasToString(
                        "[[input, a3], [input, p1], [multiply, 0, 1], [number, 9.0], [multiply, 3, 2], [ln1p, 4]]");
    }
}
