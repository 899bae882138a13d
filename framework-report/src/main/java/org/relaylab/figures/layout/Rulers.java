package org.relaylab.figures.layout;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.relaylab.figures.chart.ColourScale;
import org.relaylab.figures.chart.Datum;
import org.relaylab.figures.drawing.Lettering;
import org.relaylab.figures.drawing.Text;
import org.relaylab.figures.request.AxisLimits;
import org.relaylab.figures.wording.Caption;
import org.relaylab.figures.wording.Numerals;
import org.relaylab.figures.wording.Script;

/** Chooses ranges, and ticks whose labels have room, for axes of one length. */
public final class Rulers {
    /** The size of an axis's name. */
    public static final double NAME_SIZE = 9;

    /** Room between the data and the frame, so that no marker is cut. */
    private static final double PADDING = 6;

    private static final int[] ROUND_STEPS = {1, 2, 5};
    private static final int MOST_TICKS = 11;
    private static final double FEWEST_DECADES = 0.3;
    /** On a log axis, an interval may reach far under a rare event's mean. It is cut off at this share of the mean. */
    private static final double LOWEST_INTERVAL = 0.5;

    private final Lettering lettering;
    private final double length;
    private final boolean horizontal;

    /** Makes rulers of this length. */
    public Rulers(Lettering lettering, double length, boolean horizontal) {
        this.lettering = lettering;
        this.length = length;
        this.horizontal = horizontal;
    }

    /** Returns an axis for values from {@code low} to {@code high}, with some room at each end. */
    public Ruler linear(Caption caption, double low, double high, boolean whole) {
        double size = Math.max(Math.abs(low), Math.abs(high));
        // Values that differ by rounding alone must not be blown up into a trend.
        double least = size < 1e-300 ? 1 : size * (low == high ? 0.1 : 0.005);
        double padding = Math.max((high - low) * paddingShare(), (least - (high - low)) / 2);
        return exactly(caption, low - padding, high + padding, whole);
    }

    /**
     * Returns an axis from exactly {@code min} to {@code max}.
     *
     * @param whole whether only whole numbers make sense on it
     */
    public Ruler exactly(Caption caption, double min, double max, boolean whole) {
        int exponent = floorLog(Math.max(Math.abs(min), Math.abs(max))) - caption.power();
        int factor = exponent < -3 || exponent > 4 ? 3 * Math.floorDiv(exponent, 3) : 0;
        int power = caption.power() + factor;
        Ruler bare = new Ruler(name(caption.text(factor)), Ruler.Kind.LINEAR, min, max, List.of(), List.of());
        int finest = floorLog(max / 2 - min / 2) - 1;
        Ruler finer = bare;
        for (int decade = whole ? Math.max(0, finest) : finest; ; decade++) {
            for (int step : ROUND_STEPS) {
                Ruler ruler = bare.with(bare.name(), multiples(BigDecimal.valueOf(step, -decade), min, max, power));
                if (ruler.ticks().size() < 2
                        && hasRoom(finer, 0)
                        && !finer.ticks().isEmpty()) {
                    return finer;
                }
                if (hasRoom(ruler, horizontal ? 11 : 8) && ruler.ticks().size() <= MOST_TICKS) {
                    return ruler;
                }
                finer = ruler;
            }
        }
    }

    private static List<Ruler.Tick> multiples(BigDecimal step, double min, double max, int power) {
        List<Ruler.Tick> ticks = new ArrayList<>();
        BigDecimal value =
                new BigDecimal(min).divide(step, 0, RoundingMode.CEILING).multiply(step);
        for (; value.doubleValue() <= max; value = value.add(step)) {
            ticks.add(new Ruler.Tick(value.doubleValue(), Text.of(Numerals.plain(value.movePointLeft(power)))));
        }
        return ticks;
    }

    /** Returns an axis around positive values. */
    private Ruler log(Caption caption, double low, double high) {
        double decades = StrictMath.log10(high) - StrictMath.log10(low);
        double padding = StrictMath.pow(10, Math.max(decades * paddingShare(), (FEWEST_DECADES - decades) / 2));
        double min = Math.max(tenTo(-307), low / padding);
        double max = Math.min(tenTo(308), high * padding);
        return decades(caption, min, max);
    }

    /** Returns an axis with the ends that the user has set, and else with those of a free one. */
    Ruler limited(Caption caption, Ruler free, AxisLimits limits, boolean whole) {
        if (limits.equals(AxisLimits.NONE)) {
            return free;
        }
        double min = Double.isFinite(limits.min()) ? limits.min() : free.min();
        double max = Double.isFinite(limits.max()) ? limits.max() : free.max();
        return free.kind() == Ruler.Kind.LOG ? decades(caption, min, max) : exactly(caption, min, max, whole);
    }

    /** Returns the axis of a colour bar. */
    public Ruler colours(Caption caption, ColourScale scale) {
        return scale.log()
                ? decades(caption, scale.min(), scale.max())
                : exactly(caption, scale.min(), scale.max(), false);
    }

    /** Returns a logarithmic axis from exactly {@code min} to {@code max}. */
    private Ruler decades(Caption caption, double min, double max) {
        int first = floorLog(min);
        int last = floorLog(max);
        List<Double> minor = new ArrayList<>();
        List<Ruler.Tick> rounds = new ArrayList<>();
        for (int decade = first; decade <= last && last - first <= 8; decade++) {
            for (int digit = 1; digit <= 9; digit++) {
                BigDecimal value = BigDecimal.valueOf(digit, -decade);
                if (value.doubleValue() >= min && value.doubleValue() <= max) {
                    minor.add(value.doubleValue());
                    if (Arrays.binarySearch(ROUND_STEPS, digit) >= 0) {
                        rounds.add(new Ruler.Tick(
                                value.doubleValue(),
                                Text.of(Numerals.significant(
                                        value.movePointLeft(caption.power()).doubleValue(), 1))));
                    }
                }
            }
        }
        Ruler ruler = new Ruler(name(caption.text()), Ruler.Kind.LOG, min, max, rounds, minor);
        if (rounds.size() < 2 && last - first <= 1) {
            Ruler even = exactly(caption, min, max, false);
            return thinned(ruler.with(even.name(), even.ticks()), 4);
        }
        if (powersOfTen(caption, min, last, 1).size() < 2 || (max / min <= 30 && hasRoom(ruler, 4))) {
            return thinned(ruler, 4);
        }
        for (int stride = 1; ; stride++) {
            ruler = ruler.with(ruler.name(), powersOfTen(caption, min, last, stride));
            if (hasRoom(ruler, 4)) {
                return ruler;
            }
        }
    }

    /** Returns an axis without the ticks that would crowd the one before them. */
    private Ruler thinned(Ruler ruler, double gap) {
        List<Ruler.Tick> kept = new ArrayList<>();
        for (Ruler.Tick tick : ruler.ticks()) {
            kept.add(tick);
            if (!hasRoom(ruler.with(ruler.name(), kept), gap)) {
                kept.remove(kept.size() - 1);
            }
        }
        return ruler.with(ruler.name(), kept);
    }

    private static List<Ruler.Tick> powersOfTen(Caption caption, double min, int last, int stride) {
        return IntStream.rangeClosed(floorLog(min), last)
                .filter(decade -> (decade - caption.power()) % stride == 0 && tenTo(decade) >= min)
                .mapToObj(decade -> new Ruler.Tick(tenTo(decade), Text.of(Script.powerOfTen(decade - caption.power()))))
                .toList();
    }

    /** Returns an axis from {@code low} to {@code high}, whose ticks are a sweep's ascending values if those suit it. */
    Ruler swept(Caption caption, double[] sweep, double low, double high, boolean log, AxisLimits limits) {
        boolean whole = sweep.length > 1 && Arrays.stream(sweep).allMatch(value -> value == Math.rint(value));
        Ruler round =
                limited(caption, log ? log(caption, low, high) : linear(caption, low, high, whole), limits, whole);
        double[] values = Arrays.stream(sweep)
                .filter(value -> value >= low && value <= high)
                .toArray();
        if (values.length == 0 || values.length > MOST_TICKS) {
            return round;
        }
        List<Ruler.Tick> ticks = Arrays.stream(values)
                .mapToObj(value ->
                        new Ruler.Tick(value, Text.of(Numerals.plain(new BigDecimal(Numerals.forProgram(value, 10))))))
                .toList();
        Ruler own = new Ruler(name(caption.text()), round.kind(), round.min(), round.max(), ticks, List.of());
        boolean spansIt = own.share(values[values.length - 1]) - own.share(values[0]) > 0.7;
        return spansIt && own.labelWidth() < 25 && hasRoom(own, 5) ? own : round;
    }

    /** Returns an axis for the values and intervals of some data, as far as they are within limits. */
    Ruler values(Caption caption, List<Datum> data, boolean log, AxisLimits limits) {
        DoubleSummaryStatistics range = data.stream()
                .filter(datum -> datum.isDrawn(log))
                .flatMapToDouble(datum -> datum.hasInterval()
                        ? DoubleStream.of(
                                datum.value(),
                                datum.high(),
                                log ? Math.max(datum.low(), LOWEST_INTERVAL * datum.value()) : datum.low())
                        : DoubleStream.of(datum.value()))
                .summaryStatistics();
        boolean blank = range.getCount() == 0 || (range.getMin() == 0 && range.getMax() == 0);
        double low = limits.clamp(blank ? (log ? 1e-3 : 0) : range.getMin());
        double high = limits.clamp(blank ? 1 : range.getMax());
        return log ? log(caption, low, high) : linear(caption, low, high, false);
    }

    /** Returns an axis of equal cells, of which cell n is centred on n. If not all names have room, every few are shown. */
    Ruler cells(Caption caption, List<Text> names) {
        Ruler bare = new Ruler(name(caption.text()), Ruler.Kind.LINEAR, -0.5, names.size() - 0.5, List.of(), List.of());
        for (int stride = 1; ; stride++) {
            List<Ruler.Tick> ticks = new ArrayList<>();
            for (int cell = 0; cell < names.size(); cell += stride) {
                ticks.add(new Ruler.Tick(cell, names.get(cell)));
            }
            Ruler ruler = bare.with(bare.name(), ticks);
            if (hasRoom(ruler, horizontal ? 4 : ruler.labelHeight() - Text.SIZE)) {
                return ruler;
            }
        }
    }

    Ruler rows(Caption caption, List<Text> labels) {
        List<Ruler.Tick> ticks = IntStream.range(0, labels.size())
                .mapToObj(row -> new Ruler.Tick(-row, labels.get(row)))
                .toList();
        List<Double> between =
                IntStream.range(1, labels.size()).mapToObj(row -> 0.5 - row).toList();
        return new Ruler(name(caption.text()), Ruler.Kind.ROWS, 0.5 - Math.max(1, labels.size()), 0.5, ticks, between);
    }

    private boolean hasRoom(Ruler ruler, double gap) {
        double needed = gap + (horizontal ? ruler.labelWidth() : Text.SIZE);
        List<Ruler.Tick> ticks = ruler.ticks();
        return IntStream.range(1, ticks.size())
                .allMatch(i -> length
                                * (ruler.share(ticks.get(i).value())
                                        - ruler.share(ticks.get(i - 1).value()))
                        >= needed);
    }

    private Text name(String text) {
        return lettering.fit(text, NAME_SIZE, length + 6, 3);
    }

    private double paddingShare() {
        return PADDING / Math.max(2 * PADDING, length - 2 * PADDING);
    }

    private static int floorLog(double value) {
        return (int) Math.floor(StrictMath.log10(value) + 1e-12);
    }

    private static double tenTo(int exponent) {
        return BigDecimal.valueOf(1, -exponent).doubleValue();
    }
}
