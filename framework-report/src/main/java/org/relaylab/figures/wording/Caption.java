package org.relaylab.figures.wording;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.relaylab.results.statistics.Estimate;
import org.relaylab.results.study.Axis;
import org.relaylab.results.study.Measure;
import org.relaylab.results.study.Study;
import org.relaylab.results.summary.AllocatorResult;
import org.relaylab.results.summary.Goal;
import org.relaylab.results.summary.Summary;
import org.relaylab.results.summary.TableUnit;

/**
 * What an axis or a column is called.
 *
 * @param unit that of the stored values; empty if there is none
 * @param power the power of ten of the prefix with which a reader gets them, on every axis, readout and table
 */
public record Caption(String name, String unit, int power) {
    private static final Map<String, String> SWEEP_KEYS = Map.ofEntries(
            Map.entry("power", "Power"),
            Map.entry("power.perNode", "Power per node"),
            Map.entry("power.snr", "SNR"),
            Map.entry("power.total", "Total power"),
            Map.entry("power.source", "Source power"),
            Map.entry("power.relays", "Power per relay"),
            Map.entry("network.relays", "Number of relays"),
            Map.entry("network.subcarriers", "Number of subcarriers"),
            Map.entry("network.bandwidth", "Bandwidth"),
            Map.entry("network.noiseDensity", "Noise density"),
            Map.entry("network.directLink", "Direct link"),
            Map.entry("geometry", "Geometry"),
            Map.entry("geometry.distance", "Source–destination distance"),
            Map.entry("geometry.position", "Relative relay position"),
            Map.entry("geometry.side", "Side of the relays' square"),
            Map.entry("pathLoss", "Path loss"),
            Map.entry("pathLoss.exponent", "Path-loss exponent"),
            Map.entry("pathLoss.shadowing", "Shadowing"),
            Map.entry("pathLoss.terrain", "Terrain"),
            Map.entry("pathLoss.frequency", "Carrier frequency"),
            Map.entry("channel", "Channel"),
            Map.entry("channel.delaySpread", "Delay spread"),
            Map.entry("protocol", "Protocol"),
            Map.entry("protocol.pricing", "Pricing"),
            Map.entry("metrics.outage.target", "Target rate"),
            Map.entry("network.users", "Number of users"),
            Map.entry("minRate", "Least rate"),
            Map.entry("objective", "Objective"),
            Map.entry("objective.circuitPower", "Circuit power"),
            Map.entry("limits.0.most", "Limit"),
            Map.entry("frames.doppler", "Doppler frequency"),
            Map.entry("frames.doppler.speed", "Speed"),
            Map.entry("state.load", "Load of each user"),
            Map.entry("state.capacity", "Battery capacity"),
            Map.entry("seed", "Seed"));

    private static final Map<String, String> METRIC_TYPES = Map.ofEntries(
            Map.entry("rate", "Rate"),
            Map.entry("bound", "Upper bound on the rate"),
            Map.entry("gap", "Relative gap to the bound"),
            Map.entry("outage", "Outage probability"),
            Map.entry("energy-efficiency", "Energy efficiency"),
            Map.entry("relay-fairness", "Jain's index of the relays' load"),
            Map.entry("throughput", "Throughput"),
            Map.entry("delay", "Mean delay"),
            Map.entry("backlog", "Mean backlog"),
            Map.entry("dropped", "Share of dropped packets"),
            Map.entry("time", "Time per network"),
            Map.entry("unmet", "Share of unmet trials"),
            Map.entry("power", "Total power spent"),
            Map.entry("worst-user-rate", "Worst user's rate"),
            Map.entry("user-fairness", "Jain's index of the users' rates"),
            Map.entry("interference", "Interference over noise"));
    private static final Map<String, String> OBJECTIVES = Map.of(
            "sum-rate", "Weighted sum rate",
            "max-min", "Worst user's rate",
            "proportional-fair", "Geometric mean rate",
            "energy-efficiency", "Energy efficiency",
            "min-power", "Total power");
    private static final Set<String> PREFIXED_UNITS = Set.of("s", "W", "J", "Hz", "bit/s", "bit/J");
    private static final Map<Integer, String> PREFIXES = Map.of(-9, "n", -6, "µ", -3, "m", 3, "k", 6, "M", 9, "G");
    private static final Pattern PLUGIN_WITH_OPTIONS = Pattern.compile("\\{type: ([^,]+), (.+)}");

    private static final Pattern OPTION_PATH = Pattern.compile("(allocators|metrics|limits)\\.(.+?)\\.([A-Za-z].*)");
    private static final Pattern CAMEL_HUMP = Pattern.compile("(?<=[a-z])[A-Z](?=[a-z])");
    private static final Pattern WITH_UNIT = Pattern.compile("(.*\\S) *[(\\[]([^()\\[\\]]+)[)\\]]");

    /** The rate, which every study has, whatever its metrics are. */
    public static final Caption RATE = new Caption("Rate", "bit/s/Hz");

    /** Makes one for values that are shown as they are stored. */
    public Caption(String name, String unit) {
        this(name, unit, 0);
    }

    /** Names a sweep key. */
    public static Caption of(Axis axis) {
        String known = SWEEP_KEYS.get(axis.key());
        return new Caption(known == null ? nameOfOption(axis.key()) : known, axis.unit());
    }

    /** Turns {@code allocators.mine.maxSteps} into "Max steps of mine", and {@code geometry.relayRadius} into "Relay radius". */
    private static String nameOfOption(String key) {
        Matcher path = OPTION_PATH.matcher(key);
        if (!path.matches()) {
            return words(
                    key.replaceFirst("^(network|geometry|pathLoss|channel|protocol|objective|state(\\.\\d+)?)\\.", ""));
        }
        String owner = path.group(1).equals("limits") ? "limit " + path.group(2) : path.group(2);
        return words(path.group(3)) + " of " + owner;
    }

    /** Returns a name from a program as words with a capital, such as "Step size" for {@code stepSize}. */
    public static String words(String name) {
        String words = CAMEL_HUMP
                .matcher(name.replace('.', ' '))
                .replaceAll(hump -> " " + hump.group().toLowerCase(Locale.ROOT));
        return words.matches("(?s)[a-z].*")
                ? words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1)
                : words;
    }

    /** Names what the allocators are judged by. */
    public static Caption of(Goal goal) {
        return goal.isRate() ? RATE : new Caption(OBJECTIVES.getOrDefault(goal.type(), "Objective"), goal.unit());
    }

    /** Returns the words for a type of metric, or the type itself if it is not a bundled one. */
    public static String nameOfMetric(String type) {
        return METRIC_TYPES.getOrDefault(type, type);
    }

    /** Names a metric; the user's label tells two of one type apart. */
    public static Caption of(Measure metric, Goal goal) {
        String known = metric.kind() == Measure.Kind.OBJECTIVE ? of(goal).name() : METRIC_TYPES.get(metric.type());
        if (known == null) {
            return new Caption(metric.label(), metric.unit());
        }
        return new Caption(metric.label().equals(metric.type()) ? known : known + ": " + metric.label(), metric.unit());
    }

    /** Names the objective's values, in the unit that suits them. */
    public static Caption of(Summary summary) {
        return of(summary.goal()).suiting(summary, AllocatorResult::value);
    }

    /** Names a metric's values, in the unit that suits them. */
    public static Caption of(Measure metric, Summary summary) {
        int index = summary.study().metrics().indexOf(metric);
        return of(metric, summary.goal())
                .suiting(summary, result -> result.metrics().get(index));
    }

    private Caption suiting(Summary summary, Function<AllocatorResult, Estimate> quantity) {
        if (TableUnit.of(unit).size() != 1) {
            return suiting(TableUnit.of(unit).size()); // As on the terminal.
        }
        return suiting(summary.results().stream()
                .flatMap(List::stream)
                .map(quantity)
                .filter(Estimate::hasMean)
                .mapToDouble(estimate -> Math.abs(estimate.mean()))
                .reduce(0, Math::max));
    }

    /** Returns it with the prefix in which a value has one to three digits before the point, if the unit takes one. */
    public Caption suiting(double value) {
        double best = 3 * Math.floor(StrictMath.log10(Math.abs(value)) / 3);
        return new Caption(
                name, unit, PREFIXED_UNITS.contains(unit) && PREFIXES.containsKey((int) best) ? (int) best : 0);
    }

    /** Returns a sweep value without its unit, as it is printed. */
    public static String cell(Axis axis, String cell) {
        Matcher plugin = PLUGIN_WITH_OPTIONS.matcher(cell);
        if (plugin.matches()) {
            return plugin.group(1) + " (" + plugin.group(2) + ")";
        }
        return axis.numeric() && cell.startsWith("-") ? "−" + cell.substring(1) : cell;
    }

    /** Describes a point by some of its sweep keys, such as "Number of relays: 8, Channel: flat". */
    public static String settings(Study study, int point, List<Axis> axes) {
        return axes.stream()
                .map(axis ->
                        setting(axis, study.points().get(point).get(study.axes().indexOf(axis))))
                .collect(Collectors.joining(", "));
    }

    /** Describes one value of a sweep key, such as "Number of relays: 8". */
    public static String setting(Axis axis, String cell) {
        return of(axis).name() + ": " + axis.withUnit(cell(axis, cell));
    }

    /** Describes one value of a sweep key as briefly as a legend needs, such as "8 relays", "10 dBm" or "df". */
    public static String brief(Axis axis, String cell) {
        String name = of(axis).name();
        if (name.startsWith("Number of ")) {
            return cell + " " + name.substring("Number of ".length(), name.length() - (cell.equals("1") ? 1 : 0));
        }
        boolean speaksForItself = axis.numeric() ? !axis.unit().isEmpty() : !cell.matches("true|false");
        return speaksForItself ? axis.withUnit(cell(axis, cell)) : setting(axis, cell);
    }

    /**
     * Returns it under the user's label. If that ends in this unit, with or without a prefix, it keeps the prefix that
     * suits the numbers.
     */
    public Caption labelled(String label) {
        Matcher parts = WITH_UNIT.matcher(label);
        boolean endsInUnit = parts.matches()
                && PREFIXED_UNITS.contains(unit)
                && Stream.concat(Stream.of("", "u", "μ"), PREFIXES.values().stream())
                        .anyMatch(prefix -> parts.group(2).equals(prefix + unit));
        if (endsInUnit || (parts.matches() && label.endsWith(" (" + unit + ")"))) {
            return named(parts.group(1));
        }
        return new Caption(label, "");
    }

    /** Returns it under another name. */
    public Caption named(String other) {
        return new Caption(other, unit, power);
    }

    /** Returns the unit that a reader gets. */
    public TableUnit shown() {
        return new TableUnit(PREFIXES.getOrDefault(power, "") + unit, StrictMath.pow(10, power));
    }

    /** Returns one of the product's own names as it stands inside a sentence. */
    public String inSentence() {
        return name.toLowerCase(Locale.ROOT);
    }

    /** Returns the name with the unit in brackets. */
    public String text() {
        return text(0);
    }

    /** Returns the same for an axis that takes a further power of ten out of its numbers. */
    public String text(int factor) {
        String times = factor == 0 ? "" : (unit.isEmpty() ? "×" : "") + Script.powerOfTen(factor);
        String brackets = (times + " " + shown().name()).strip();
        return brackets.isEmpty() ? name : name + " (" + brackets + ")";
    }
}
