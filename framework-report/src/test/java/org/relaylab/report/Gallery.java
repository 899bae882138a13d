package org.relaylab.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.relaylab.results.study.Axis;

/** A study of each shape, and the awkward ones. */
public final class Gallery {
    private static final String LONG =
            "a strategy whose author could not think of a short name for it and so wrote down all that it does, at length, number ";

    private Gallery() {}

    public static Map<String, Sample> samples() {
        Axis channels = new Axis("channel", "", false, List.of("sui-6", "flat", "{type: tdl-a, delaySpread: 300 ns}"));
        Map<String, Sample> samples = new LinkedHashMap<>();
        samples.put("paper", Sample.paper());
        samples.put("twelve", Sample.of(Sample.numbered("strategy-", 12)).powers(5));
        samples.put("plugins", Sample.of(Sample.PAPERS).sweep(channels).metrics("rate", "bound", "outage"));
        samples.put(
                "two-panels",
                Sample.paper()
                        .sweep(new Axis("network.relays", "", true, List.of("8", "16")))
                        .metrics("rate", "bound"));
        samples.put(
                "many-panels",
                Sample.of(Sample.PAPERS)
                        .powers(3)
                        .sweep(channels)
                        .sweep(new Axis("seed", "", true, Sample.numbered("", 7))));
        samples.put("unswept", Sample.of(Sample.PAPERS).trials(300).metrics("rate", "bound", "energy-efficiency"));
        samples.put("one-point", Sample.of(Sample.PAPERS).powers(1).metrics("time"));
        samples.put("one-trial", Sample.of(Sample.PAPERS).trials(1));
        samples.put("one-trial-swept", Sample.of(List.of("mine")).powers(2).trials(1));
        samples.put("no-outage", Sample.paper().metrics("outage").rates((p, a, t) -> 10 + Sample.usualRate(p, a, t)));
        samples.put(
                "failures",
                Sample.paper()
                        .partial()
                        .rates((p, a, t) -> a == 1 || (a == 2 && t == 3) ? Double.NaN : Sample.usualRate(p, a, t)));
        samples.put(
                "all-failed",
                Sample.of(List.of("mine", "yours")).metrics("rate", "outage").rates((p, a, t) -> Double.NaN));
        samples.put("all-zero", Sample.of(List.of("mine", "yours")).powers(3).rates((p, a, t) -> 0));
        samples.put("hostile", hostile());
        samples.put(
                "long-labels",
                Sample.of(Sample.numbered(LONG, 3))
                        .sweep(new Axis(LONG, "", false, Sample.numbered(LONG, 2)))
                        .metrics(List.of(Sample.measure(LONG, "mine"))));
        samples.put(
                "doubling",
                Sample.of(Sample.PAPERS)
                        .sweep(new Axis("network.subcarriers", "", true, List.of("256", "8", "16", "32", "64", "128")))
                        .metrics("rate", "bound", "energy-efficiency", "time")
                        .figures(
                                "{name: wide, metrics: [rate, bound, energy-efficiency, time], y: log, width: 0.182 m}"));
        samples.put(
                "dense",
                Sample.of(List.of("joint", "mine"))
                        .powers(10_000)
                        .trials(3)
                        .rates((p, a, t) -> Math.log1p(p) / (1 + a) + 0.2 * t));
        return samples;
    }

    /** Has awkward text wherever a user's text can go. */
    public static Sample hostile() {
        return Sample.of(Sample.HOSTILE)
                .named("</title><b>&amp;")
                .sweep(new Axis("a_b & 5%", "", false, List.of("</script><b>", "[中继]")))
                .metrics(List.of(Sample.measure("../x", "rate"), Sample.measure("<!--<script>", "mine")));
    }
}
