package org.relaylab.figures.keys;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relaylab.core.experiment.DrawingCheck.Names;
import org.relaylab.documents.BadInputException;
import org.relaylab.documents.Documents;
import org.relaylab.documents.Location;
import org.relaylab.documents.Node;
import org.relaylab.figures.request.AxisLimits;
import org.relaylab.figures.request.CurveStyle.Target;
import org.relaylab.figures.request.FigureRequest;
import org.relaylab.host.options.Binder;
import org.relaylab.results.study.Axis;
import org.relaylab.results.study.Sampling;

class FiguresTest {
    private static final Names NAMES = new Names(
            List.of("rate", "time", "steps"),
            yaml("[rate, time, {type: recorded, name: residual, label: steps}]").items(),
            List.of("joint", "mine"),
            List.of(
                    new Axis("power.perNode", "dBm", true, List.of("0", "10", "20")),
                    new Axis("protocol", "", false, List.of("af", "df"))),
            Sampling.PLAIN);

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            line    | metrics: [rat]                           | unknown metric in a figure: 'rat'. Did you mean 'rate'?
            scatter | x: power.perNode                         | unknown metric in a figure: 'power.perNode'
            line    | x: network.relays                        | unknown sweep key in a figure: 'network.relays'
            line    | series: protocl                          | Did you mean 'protocol'?
            heatmap | y: seed                                  | unknown sweep key in a figure: 'seed'
            cdf     | at: {seed: 1}                            | unknown sweep key in a figure: 'seed'
            cdf     | at: {power.perNode: 5 dBm}               | has no value 5 dBm. Use one of: 0 dBm, 10 dBm, 20 dBm
            line    | relativeTo: theirs                       | unknown allocator in a figure: 'theirs'
            line    | styles: {jont: {name: A}}                | unknown curve 'jont' in `styles`. Did you mean 'joint'?
            line    | styles: {mine: {colour: teal}}           | 'teal' is no colour
            line    | styles: {mine: {marker: none, dash: none}} | shows nothing
            line    | overlays: [{file: lost.csv}]             | there is no file
            line    | overlays: [{name: Theory}]               | has no `file`
            line    | xLabel: '$\\input{x}$'                   | cannot hold \\input
            line    | yLimits: [5, 1]                          | less than the second
            line    | yLimits: {time: [0, 1]}                  | unknown metric in a figure: 'time'
            line    | legend: outside                          | unknown place of a legend
            line    | trial: 3                                 | only for `kind: trace`
            trace   | trial: 20                                | Use 0 to 19
            trace   | metrics: [rate]                          | write `recorded: NAME`
            cdf     | relativeTo: joint                        | only for the kinds line, heatmap and scatter
            heatmap | metrics: [rate, time]                    | shows one metric
            heatmap | legend: north                            | is not for a heat map
            """)
    void aMistakeIsRefusedWithItsLine(String kind, String key, String message) {
        assertThatThrownBy(() -> read("figures:\n  - kind: " + kind + "\n    " + key))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("study.yaml:3: ")
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            kind: scatter                         | needs a metric for its x axis
            kind: heatmap, at: {protocol: af}     | needs two sweep keys
            x: protocol, series: protocol         | names the same sweep key
            x: protocol, xLimits: [0, 1]          | needs a sweep of numbers
            y: log, yLimits: [0, 1]               | a log axis has no place for 0
            """)
    void soAreKeysThatDoNotFitTogether(String keys, String message) {
        assertThatThrownBy(() -> figure(keys)).hasMessageContaining(message);
    }

    @Test
    void aSweepValueMayBeWrittenInAnyUnit() {
        FigureRequest figure = figure("at: {power.perNode: [10 mW, 20.0]}, xLimits: [0.1 mW, auto]");

        assertThat(figure.subject().sweep().at()).isEqualTo(Map.of("power.perNode", List.of("10", "20")));
        assertThat(figure.appearance().argument().limits("rate", true))
                .isEqualTo(new AxisLimits(-10, Double.POSITIVE_INFINITY));
    }

    @Test
    void aStyleIsForAnAllocatorAValueBothOrTheBound() {
        FigureRequest figure = figure("series: protocol, styles: {mine: {}, df: {}, 'joint, af': {}, bound: {}}");

        assertThat(figure.appearance().styles())
                .containsOnlyKeys(
                        new Target("mine", ""), new Target("", "df"), new Target("joint", "af"), Target.BOUND);
    }

    @Test
    void aTraceTakesItsNameFromItsOwnKeyOrFromARecordedMetric() {
        assertThat(figure("kind: trace, recorded: price").subject().metrics()).containsExactly("price");
        assertThat(figure("kind: trace, metrics: [steps]").subject().metrics()).containsExactly("residual");
        assertThat(figure("kind: trace").subject().metrics()).containsExactly("residual");
    }

    private static FigureRequest figure(String keys) {
        return read("figures: [{" + keys + "}]").get(0);
    }

    private static List<FigureRequest> read(String experiment) {
        return Figures.read(Binder.asMap(yaml(experiment)).get("figures").orElseThrow(), NAMES);
    }

    private static Node yaml(String text) {
        return Documents.yaml(text, Location.of("study.yaml"));
    }
}
