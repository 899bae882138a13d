package org.relaylab.figures.layout;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.relaylab.figures.chart.Datum;
import org.relaylab.figures.drawing.Lettering;
import org.relaylab.figures.drawing.Text;
import org.relaylab.figures.wording.Caption;
import org.relaylab.figures.wording.Numerals;
import org.relaylab.figures.wording.Superscripts;

/** Chooses ranges, and ticks whose labels have room, for axes of one length. */
public final class Rulers {
    /** The size of an axis's name. */
    public static final double NAME_SIZE = 9;

    /** Room between the data and the frame, so that no marker is cut. */
    private static final double PADDING = 6;

    private static final int[] ROUND_STEPS = {1, 2, 5};
    private static final int MOST_TICKS = 11;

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
        int power = caption.powerFor(floorLog(Math.max(Math.abs(min), Math.abs(max))));
        Ruler bare = new Ruler(name(caption.inUnitsOf(power)), Ruler.Kind.LINEAR, min, max, List.of(), List.of());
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

    /** Returns an axis around positive values. It has whole decades where it would otherwise lack labels. */
    Ruler log(Caption caption, double low, double high) {
        int last = Math.min(307, -floorLog(1 / high));
        int first = Math.min(Math.max(-307, floorLog(low)), last - 1);
        double padding = StrictMath.pow(10, (last - first) * paddingShare());
        boolean isWide = high / low >= 100;
        double min = isWide ? Math.max(tenTo(-307), low / padding) : Math.min(tenTo(first), low / padding);
        double max = isWide ? Math.min(tenTo(308), high * padding) : Math.max(tenTo(last), high * padding);
        return decades(caption, min, max);
    }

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
                                value.doubleValue(), Text.of(Numerals.significant(value.doubleValue(), 1))));
                    }
                }
            }
        }
        Ruler ruler = new Ruler(name(caption), Ruler.Kind.LOG, min, max, rounds, minor);
        for (int stride = 1; max / min > 30 || !hasRoom(ruler, 4); stride++) {
            ruler = ruler.with(ruler.name(), powersOfTen(min, last, stride));
            if (hasRoom(ruler, 4)) {
                break;
            }
        }
        return ruler;
    }

    private static List<Ruler.Tick> powersOfTen(double min, int last, int stride) {
        return IntStream.rangeClosed(floorLog(min), last)
                .filter(decade -> decade % stride == 0 && tenTo(decade) >= min)
                .mapToObj(decade -> new Ruler.Tick(tenTo(decade), Text.of(Superscripts.powerOfTen(decade))))
                .toList();
    }

    /** Returns an axis for the ascending values of a sweep, which are its ticks if they are few and have room. */
    Ruler swept(Caption caption, double[] values, boolean log) {
        double low = values[0];
        double high = values[values.length - 1];
        double padding = log ? StrictMath.pow(high / low, paddingShare()) : 1;
        Ruler round = log
                ? decades(caption, low / padding, high * padding)
                : linear(caption, low, high, Arrays.stream(values).allMatch(value -> value == Math.rint(value)));
        if (values.length > MOST_TICKS) {
            return round;
        }
        List<Ruler.Tick> ticks = Arrays.stream(values)
                .mapToObj(value ->
                        new Ruler.Tick(value, Text.of(Numerals.plain(new BigDecimal(Numerals.forProgram(value, 10))))))
                .toList();
        Ruler own = new Ruler(name(caption), round.kind(), round.min(), round.max(), ticks, List.of());
        return own.labelWidth() < 25 && hasRoom(own, 5) ? own : round;
    }

    /** Returns an axis for the values and intervals of some data. */
    Ruler values(Caption caption, List<Datum> data, boolean log) {
        DoubleSummaryStatistics range = data.stream()
                .filter(datum -> datum.isDrawn(log))
                .flatMapToDouble(datum -> datum.hasInterval()
                        ? DoubleStream.of(
                                datum.value(),
                                datum.high(),
                                log && datum.low() < datum.value() / 100 ? datum.value() / 2 : datum.low())
                        : DoubleStream.of(datum.value()))
                .summaryStatistics();
        if (log) {
            return range.getCount() == 0 ? log(caption, 2e-3, 0.5) : log(caption, range.getMin(), range.getMax());
        }
        boolean blank = range.getCount() == 0 || (range.getMin() == 0 && range.getMax() == 0);
        return blank ? linear(caption, 0, 1, false) : linear(caption, range.getMin(), range.getMax(), false);
    }

    Ruler rows(Caption caption, List<Text> labels) {
        List<Ruler.Tick> ticks = IntStream.range(0, labels.size())
                .mapToObj(row -> new Ruler.Tick(-row, labels.get(row)))
                .toList();
        List<Double> between =
                IntStream.range(1, labels.size()).mapToObj(row -> 0.5 - row).toList();
        return new Ruler(name(caption), Ruler.Kind.ROWS, 0.5 - Math.max(1, labels.size()), 0.5, ticks, between);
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

    private Text name(Caption caption) {
        return lettering.fit(caption.text(), NAME_SIZE, length + 6, 3);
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
