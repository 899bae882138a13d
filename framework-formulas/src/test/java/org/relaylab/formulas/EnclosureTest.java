package org.relaylab.formulas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.relaylab.api.ArrayColumn;
import org.relaylab.api.Network;

/** What a box's ranges promise of every point in it. */
class EnclosureTest {
    private static final int FORMULAS = Integer.getInteger("formulas", 4000);
    private static final List<String> LEAVES =
            List.of("u", "v", "w", "u", "v", "s", "a2", "p1", "1", "1", "0.3", "2", "0");
    private static final List<String> SHAPES = List.of(
            "(@ + @)",
            "(@ + @)",
            "(@ - @)",
            "@*@",
            "@*@",
            "(@/(@))",
            "(#*%/(# + % + @))",
            "(#*%/(@*# + (1 + %)^2))",
            "(#/(# + @))",
            "(1 - @)",
            "(-@)",
            "(@)^2",
            "(@)^3",
            "(@)^-1",
            "(@)^-2",
            "(@)^0.7",
            "(@)^-0.5",
            "(@)^(@)",
            "(@)^0",
            "ln(1 + @)",
            "ln(@)",
            "log2(@)",
            "exp(-@)",
            "exp(@)",
            "sqrt(@)",
            "abs(@)",
            "min(@, @)",
            "max(@, @)",
            "Q(@)",
            "Qinv(@)");

    private final Random random = new Random(23);

    @Test
    void noValueOfARandomFormulaLeavesItsRangeAndNoChangeItsSlopes() {
        int values = 0;
        int changes = 0;
        for (int formula = 0; formula < FORMULAS; formula++) {
            String text = (formula % 3 == 0 ? "ln(1 + %s)" : "%s").formatted(formula(1 + random.nextInt(4)));
            Evaluation program = program(text);
            double[] path = program.on(network(amount(), amount(), amount()), 0, 0, 0);
            Enclosure enclosure = new Enclosure(program, path);
            for (int box = 0; box < 6; box++) {
                double[] low = {amount(), amount(), random.nextBoolean() ? 0 : random.nextDouble()};
                double[] high = {low[0] + amount(), low[1] + amount(), random.nextBoolean() ? 1 : (1 + 9 * low[2]) / 10
                };
                Interval range = enclosure.on(low, high);
                double[] least = new double[3];
                double[] most = new double[3];
                enclosure.slopes(least, most);
                for (int sample = 0; sample < 12; sample++) {
                    double[] x = inside(low, high);
                    double[] y = inside(low, high);
                    double atX = program.at(path, x);
                    double atY = program.at(path, y);
                    if (!Double.isFinite(atX) || !Double.isFinite(atY)) {
                        continue;
                    }
                    values++;
                    double rise = 0;
                    for (int at = 0; at < x.length; at++) {
                        rise += x[at] == y[at] ? 0 : (x[at] > y[at] ? most[at] : least[at]) * (x[at] - y[at]);
                    }
                    changes += Double.isFinite(rise) ? 1 : 0;
                    double rounding = 1e-9 * (1 + Math.abs(atX) + Math.abs(atY));
                    assertThat(atX >= range.low && atX <= range.high && atX - atY <= rise + rounding)
                            .as(() ->
                                    "%s is %s at %s and %s at %s, but in [%s, %s] with slopes from %s to %s on %s to %s"
                                            .formatted(
                                                    text,
                                                    atX,
                                                    Arrays.toString(x),
                                                    atY,
                                                    Arrays.toString(y),
                                                    range.low,
                                                    range.high,
                                                    Arrays.toString(least),
                                                    Arrays.toString(most),
                                                    Arrays.toString(low),
                                                    Arrays.toString(high)))
                            .isTrue();
                }
            }
        }
        assertThat(values).isGreaterThan(40 * FORMULAS);
        assertThat(changes).isGreaterThan(values / 2);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "w + u*v/(u + v)",
                "w + u*v/(1 + u + v)",
                "w/(0.01*w + 1) + u*v/(0.0201*u*v + 1.01*(u + v) + 1)",
                "w + u*v*(1 + w)/(v*(1 + w) + 1 + u + w)",
                "1/(1/u + 1/v)",
                "max(w, min(u, w + v))"
            })
    void aUsualSnrIsBoundedByItsTopCornerOnABoxFromZero(String snr) {
        Evaluation program = program(snr);
        double[] path = program.on(network(30, 7, 2), 0, 0, 0);
        double[] top = {5, 9, 1};

        assertThat(new Enclosure(program, path).on(new double[3], top).high)
                .isCloseTo(program.at(path, top), withinPercentage(1e-8));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"ln(1 + w + u*v/(1 + u + v)) - sqrt(s*v)", "Q(u/50)*v^0.7 + Qinv(s)", "abs(u - v)^s*exp(-w)"})
    void theSlopesOnASmallBoxAreTheDerivatives(String text) {
        Evaluation program = program(text);
        double[] path = program.on(network(30, 7, 2), 0, 0, 0);
        Enclosure enclosure = new Enclosure(program, path);
        double[] low = {1, 2, 0.4};
        double[] least = new double[3];
        double[] most = new double[3];
        enclosure.on(low, Arrays.stream(low).map(each -> each + 1e-6).toArray());
        enclosure.slopes(least, most);

        for (int at = 0; at < low.length; at++) {
            double[] moved = low.clone();
            moved[at] += 1e-6;
            double derivative = (program.at(path, moved) - program.at(path, low)) / 1e-6;
            assertThat(least[at]).isCloseTo(derivative, withinPercentage(0.1));
            assertThat(most[at]).isCloseTo(derivative, withinPercentage(0.1));
        }
    }

    /** The true slope in p1, v/((u + v)·p1), varies by the factor 1.31 over this box. */
    @Test
    void atAHighSnrTheSlopeOfARateStaysNarrow() {
        Evaluation program = program("ln(1 + u*v/(1 + u + v))");
        Enclosure enclosure = new Enclosure(program, program.on(network(1e7, 1e6, 0), 0, 0, 0));
        double[] least = new double[3];
        double[] most = new double[3];
        enclosure.on(new double[] {1, 1, 0}, new double[] {1.1, 1.1, 0});
        enclosure.slopes(least, most);

        assertThat(most[0] / least[0]).isBetween(1.2, 1.4);
    }

    private static Evaluation program(String text) {
        Scope scope = new Scope(List.of(ArrayColumn.share("s")));
        return scope.program(scope.read("value", text, Map.of()));
    }

    static Network network(double a1, double a2, double a3) {
        return Network.of(new double[][] {{a1}}, new double[][] {{a2}}, new double[] {a3});
    }

    /** In a shape, each @ is a new formula, while # and % repeat. */
    private String formula(int depth) {
        if (depth == 0 || random.nextInt(6) == 0) {
            return LEAVES.get(random.nextInt(LEAVES.size()));
        }
        String text = SHAPES.get(random.nextInt(SHAPES.size()))
                .replace("#", formula(depth / 2))
                .replace("%", formula(depth / 2));
        while (text.contains("@")) {
            text = text.replaceFirst("@", formula(depth - 1));
        }
        return text;
    }

    private double amount() {
        return random.nextInt(5) == 0 ? 0 : StrictMath.pow(10, 3 * random.nextDouble() - 2);
    }

    private double[] inside(double[] low, double[] high) {
        double[] point = new double[low.length];
        Arrays.setAll(point, at -> switch (random.nextInt(4)) {
            case 0 -> low[at];
            case 1 -> high[at];
            default -> Math.min(high[at], low[at] + random.nextDouble() * (high[at] - low[at]));
        });
        return point;
    }
}
