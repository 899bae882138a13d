package org.relaylab.core.experiment;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relaylab.documents.Mistakes;
import org.relaylab.documents.Node;
import org.relaylab.documents.Values;
import org.relaylab.files.text.Dimension;
import org.relaylab.files.text.Quantity;
import org.relaylab.files.text.TypedNumber;
import org.relaylab.files.text.Unit;
import org.relaylab.model.networks.SizeLimits;

/** Unrolls {@code {from, to, step}}, in decimal arithmetic so that steps of 0.1 land on 0.3. */
final class SweepRange {
    static final List<String> KEYS = List.of("from", "to", "step");

    private static final MathContext DIGITS = new MathContext(15);
    private static final BigDecimal SLACK = new BigDecimal("1e-9");

    private SweepRange() {}

    static List<Node> values(Node.Mapping range) {
        Values.requireKeys(range, "a range", KEYS);
        List<Node> ends = Mistakes.readEach(
                KEYS,
                key -> range.get(key)
                        .orElseThrow(() -> range.at()
                                .mistake("this range has no `" + key
                                        + "`. Write it like {from: 0 dBm, to: 20 dBm, step: 2.5 dB}")));
        Optional<Dimension> dimension = ends.stream()
                .flatMap(end -> Quantity.dimensionOf(end.text()).stream())
                .findFirst();
        Stream<String> texts;
        if (dimension.isEmpty()) {
            List<BigDecimal> numbers = Mistakes.readEach(ends, Values::number);
            texts = steps(numbers.get(0), numbers.get(1), numbers.get(2), ends.get(2))
                    .map(TypedNumber::format);
        } else {
            texts = quantities(
                            Mistakes.readEach(ends.subList(0, 2), end -> Values.quantity(end, dimension.get())),
                            ends.get(2),
                            dimension.get())
                    .map(Quantity::toString);
        }
        return texts.<Node>map(text -> new Node.Scalar(range.at(), text)).toList();
    }

    private static Stream<Quantity> quantities(List<Quantity> ends, Node stepNode, Dimension dimension) {
        Quantity from = ends.get(0);
        Quantity to = ends.get(1);
        boolean power = dimension == Dimension.POWER || dimension == Dimension.POWER_DENSITY;
        boolean ratio = power && Quantity.dimensionOf(stepNode.text()).orElse(Dimension.RATIO) == Dimension.RATIO;
        Quantity step = Values.quantity(stepNode, ratio ? Dimension.RATIO : dimension);
        boolean inDecibels = ratio || step.unit().isLevel();
        if (inDecibels && !from.unit().isLevel()) {
            Unit level = new Unit("", from.unit().scale(), true);
            return steps(convert(from, level, stepNode), convert(to, level, stepNode), step.number(), stepNode)
                    .map(decibels ->
                            new Quantity(convert(new Quantity(decibels, level), from.unit(), stepNode), from.unit()));
        }
        Unit unit = from.unit().isLevel() && !inDecibels ? step.unit() : from.unit();
        return steps(
                        convert(from, unit, stepNode),
                        convert(to, unit, stepNode),
                        inDecibels ? step.number() : convert(step, unit, stepNode),
                        stepNode)
                .map(number -> new Quantity(number, unit));
    }

    private static BigDecimal convert(Quantity quantity, Unit unit, Node step) {
        return numberIn(quantity, unit)
                .orElseThrow(() -> step.at()
                        .mistake(quantity + " cannot be reached in steps of " + step.text() + ". List the values"));
    }

    /** Returns a quantity's number in another unit, unless it has none there, as 0 W has none in dBm. */
    static Optional<BigDecimal> numberIn(Quantity quantity, Unit unit) {
        if (quantity.unit().equals(unit)) {
            return Optional.of(quantity.number());
        }
        double value = unit.fromSi(quantity.si());
        // Rounding takes off what the logarithm adds: 1 mW is 0 dBm, not 1e-15.
        return Double.isFinite(value)
                ? Optional.of(
                        unit.isLevel()
                                ? new BigDecimal(value).setScale(11, RoundingMode.HALF_EVEN)
                                : new BigDecimal(value, new MathContext(13)))
                : Optional.empty();
    }

    private static Stream<BigDecimal> steps(BigDecimal from, BigDecimal to, BigDecimal step, Node stepNode) {
        if (step.signum() == 0 || to.compareTo(from) * step.signum() < 0) {
            throw stepNode.at()
                    .mistake("a step of " + stepNode.text() + " never leads from " + TypedNumber.format(from) + " to "
                            + TypedNumber.format(to) + ". Make the step "
                            + (to.compareTo(from) < 0 ? "negative" : "positive") + ", or swap the ends");
        }
        BigDecimal last = to.subtract(from).divide(step, DIGITS).add(SLACK);
        if (last.compareTo(BigDecimal.valueOf(SizeLimits.SWEEP_POINTS)) >= 0) {
            throw Sweep.tooLarge(stepNode.at());
        }
        return IntStream.rangeClosed(0, last.intValue())
                .mapToObj(index -> from.add(step.multiply(BigDecimal.valueOf(index)), MathContext.DECIMAL128));
    }
}
