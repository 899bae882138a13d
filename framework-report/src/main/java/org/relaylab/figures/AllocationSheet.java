package org.relaylab.figures;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.relaylab.api.Allocation;
import org.relaylab.figures.chart.Look;
import org.relaylab.figures.chart.Series;
import org.relaylab.figures.drawing.Drawing;
import org.relaylab.figures.drawing.Lettering;
import org.relaylab.figures.drawing.Marker;
import org.relaylab.figures.drawing.Surface;
import org.relaylab.figures.drawing.Text;
import org.relaylab.figures.layout.AxisBox;
import org.relaylab.figures.layout.Legend;
import org.relaylab.figures.layout.Rulers;
import org.relaylab.figures.layout.Sheet;
import org.relaylab.figures.request.FigureAppearance;
import org.relaylab.figures.wording.Caption;

/** The page of an allocation picture: the key to the relays, and a grid of diagrams on shared scales. */
final class AllocationSheet implements Drawing {
    /** Two IEEE columns with the gap between them, 7.16 in. */
    private static final double PAGE_WIDTH = 515.5;

    private static final double GAP = 8;
    private static final int MOST_RELAYS_NAMED = 24;
    /** Gains further under the strongest than this carry nothing, and would flatten the rest. */
    private static final double GAIN_RANGE_DB = 80;

    private final double width;
    private final double height;
    private final Legend legend;
    private final List<AllocationDiagram> diagrams = new ArrayList<>();
    private final Text note;

    AllocationSheet(List<AllocationPicture.Panel> panels, Lettering lettering) {
        int mostSubcarriers = panels.stream()
                .mapToInt(panel -> panel.allocation().subcarriers())
                .max()
                .orElseThrow();
        int columns = panels.size() > 1 && mostSubcarriers <= 64 ? 2 : 1;
        width = panels.size() > 1 || mostSubcarriers > 64 ? PAGE_WIDTH : FigureAppearance.COLUMN_WIDTH;
        double inner = width - 2 * Sheet.MARGIN;
        double cell = (inner - (columns - 1) * GAP) / columns;

        List<Integer> used = panels.stream()
                .flatMapToInt(panel -> paths(panel).map(panel.allocation()::relay))
                .distinct()
                .sorted()
                .boxed()
                .toList();
        IntFunction<Look> looks = looks(used);
        List<Series> relays = used.stream()
                .map(relay -> new Series(
                        relay == Allocation.NO_RELAY ? "no relay" : "relay " + relay, "", looks.apply(relay)))
                .toList();
        boolean named = relays.size() <= MOST_RELAYS_NAMED;
        legend = Legend.of(named ? relays : List.of(), false, inner, lettering);
        long colours = used.stream()
                .map(relay -> looks.apply(relay).colour())
                .distinct()
                .count();
        note = lettering.fit(
                (colours == used.size() ? "" : "Colours stand for relays, and repeat after twelve. ") + key(panels),
                Text.SIZE,
                inner,
                7);
        AllocationDiagram.Scales first = scales(panels, Hop.FIRST, lettering);
        AllocationDiagram.Scales second = scales(panels, Hop.SECOND, lettering);
        double top = Sheet.MARGIN + legend.height();
        for (int start = 0; start < panels.size(); start += columns) {
            List<AllocationPicture.Panel> row = panels.subList(start, Math.min(start + columns, panels.size()));
            List<Text> titles = row.stream()
                    .map(panel -> lettering.fit(panel.title(), Rulers.NAME_SIZE, cell - 50, 3))
                    .toList();
            top += titles.stream().mapToDouble(Text::height).max().orElseThrow() + AxisBox.GAP;
            for (int i = 0; i < row.size(); i++) {
                diagrams.add(new AllocationDiagram(
                        row.get(i),
                        titles.get(i),
                        looks,
                        first,
                        second,
                        Sheet.MARGIN + i * (cell + GAP),
                        top,
                        cell,
                        lettering));
            }
            top = diagrams.stream().mapToDouble(AllocationDiagram::bottom).max().orElseThrow() + GAP;
        }
        height = Math.ceil(top + note.height());
    }

    private static String key(List<AllocationPicture.Panel> panels) {
        boolean anyIdle = panels.stream()
                .anyMatch(panel ->
                        paths(panel).anyMatch(path -> panel.allocation().relayPower(path) == 0));
        boolean anyUsers = panels.stream().anyMatch(panel -> panel.network().users() > 1);
        String dotted = sourceSendsAgain(panels)
                ? " Dotted: nothing is forwarded. Open bars: the source sends new data in slot 2."
                : " Dotted: no power in slot 2.";
        return "Markers: the gain (SNR per watt) of the link in use. Grey steps: the strongest relay's."
                + (anyIdle ? dotted : "")
                + (anyUsers ? " User: whom each subcarrier serves, in slot 1 (top) and slot 2 (bottom)." : "");
    }

    private static boolean sourceSendsAgain(List<AllocationPicture.Panel> panels) {
        return panels.stream()
                .anyMatch(panel -> paths(panel).anyMatch(path -> Hop.SECOND.isSourceAgain(panel.allocation(), path)));
    }

    /** A relay keeps its look from picture to picture, unless there are too many for that to keep colours apart. */
    private static IntFunction<Look> looks(List<Integer> used) {
        boolean byNumber = used.get(used.size() - 1) < Look.COLOURS;
        return relay -> relay == Allocation.NO_RELAY
                ? new Look(0x000000, Marker.BAR, List.of())
                : Look.number(byNumber ? relay : used.indexOf(relay));
    }

    private static AllocationDiagram.Scales scales(List<AllocationPicture.Panel> panels, Hop hop, Lettering lettering) {
        DoubleSummaryStatistics gains = panels.stream()
                .flatMapToDouble(panel -> paths(panel)
                        .boxed()
                        .flatMapToDouble(path -> DoubleStream.of(
                                hop.usedGainDb(panel.network(), panel.allocation(), path),
                                hop.bestGainDb(panel.network(), panel.allocation(), path))))
                .filter(Double::isFinite)
                .summaryStatistics();
        double strongest = gains.getCount() == 0 ? 0 : gains.getMax();
        double weakest = Math.max(strongest - GAIN_RANGE_DB, Math.min(strongest - 10, gains.getMin()));
        double power = panels.stream()
                .flatMapToDouble(panel -> paths(panel).mapToDouble(path -> hop.milliwatts(panel.allocation(), path)))
                .max()
                .orElseThrow();
        Rulers rulers = new Rulers(lettering, AllocationDiagram.STRIP, false);
        String sender = sourceSendsAgain(panels) ? hop.slot : hop.sender;
        return new AllocationDiagram.Scales(
                rulers.linear(new Caption(hop.slot + " gain", "dB"), weakest, strongest, true),
                rulers.exactly(new Caption(sender + " power", "mW"), 0, power > 1e-300 ? 1.1 * power : 1, false));
    }

    private static IntStream paths(AllocationPicture.Panel panel) {
        return IntStream.range(0, panel.allocation().subcarriers());
    }

    @Override
    public double width() {
        return width;
    }

    @Override
    public double height() {
        return height;
    }

    @Override
    public void paint(Surface surface) {
        legend.paint(surface, width / 2, Sheet.MARGIN);
        diagrams.forEach(diagram -> diagram.paint(surface));
        note.write(surface, Sheet.MARGIN, height - Sheet.MARGIN - note.height(), Text.Anchor.START);
    }
}
