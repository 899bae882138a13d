package org.relaylab.figures.layout;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.relaylab.figures.chart.Look;
import org.relaylab.figures.chart.Series;
import org.relaylab.figures.drawing.Lettering;
import org.relaylab.figures.drawing.Marker;
import org.relaylab.figures.drawing.Surface;
import org.relaylab.figures.drawing.Text;
import org.relaylab.figures.request.FigureAppearance.LegendPlace;

/**
 * The key to the series, in rows.
 *
 * @param lines whether the series have lines, and not only markers
 */
public record Legend(List<Entry> entries, int columns, boolean lines) {
    /** The length of a sample of a line. */
    public static final double SAMPLE = 24;

    static final Legend NONE = new Legend(List.of(), 1, false);

    private static final double SAMPLE_GAP = 3;
    private static final double COLUMN_GAP = 9;
    private static final double ROW_GAP = 1;
    /** Between a frame and a legend inside it. */
    private static final double INSET = 4;

    /** A series with its label as it fits. */
    public record Entry(Look look, Text label) {}

    /**
     * Where a legend stands: the point that is so far across and so far down its box is at (x, y) on the page.
     *
     * @param isBoxed whether it has a white box with an outline, as it needs inside a frame
     */
    public record Place(double x, double y, double across, double down, boolean isBoxed) {
        /** Returns a place inside a frame, at a corner or at the middle of an edge. */
        static Place in(AxisBox frame, LegendPlace where) {
            String name = where.name();
            double across = name.endsWith("WEST") ? 0 : name.endsWith("EAST") ? 1 : 0.5;
            double down = name.startsWith("NORTH") ? 0 : name.startsWith("SOUTH") ? 1 : 0.5;
            return new Place(
                    frame.left() + INSET + across * (frame.width() - 2 * INSET),
                    frame.top() + INSET + down * (frame.height() - 2 * INSET),
                    across,
                    down,
                    true);
        }
    }

    /** Returns it with the fewest columns that let its box fit into a frame, if any do. */
    Optional<Legend> inside(AxisBox frame) {
        return IntStream.rangeClosed(1, entries.size())
                .mapToObj(count -> new Legend(entries, count, lines))
                .filter(legend -> legend.height() <= frame.height() - 2 * INSET)
                .findFirst()
                .filter(legend -> legend.boxWidth() <= frame.width() - 2 * INSET);
    }

    private double boxWidth() {
        return width() + 2 * AxisBox.GAP;
    }

    /** Returns whether a look's sample has a line. */
    public boolean showsLine(Look look) {
        return lines && look.hasLine();
    }

    /** Returns whether a look's sample has a marker. */
    public boolean showsMarker(Look look) {
        return look.marker() != Marker.NONE && !(showsLine(look) && look.isBound());
    }

    /** Returns the legend with the fewest rows that is at most so wide. */
    public static Legend of(List<Series> series, boolean lines, double width, Lettering lettering) {
        // A little is held back, since LaTeX sets the same legend in the paper's own font.
        double room = 0.96 * width;
        List<Entry> entries = series.stream()
                .map(one -> new Entry(one.look(), lettering.fit(one.label(), Text.SIZE, room - SAMPLE - SAMPLE_GAP, 3)))
                .toList();
        for (int rows = 1; rows < entries.size(); rows++) {
            Legend legend = new Legend(entries, (entries.size() + rows - 1) / rows, lines);
            if (legend.width() <= room) {
                return legend;
            }
        }
        return new Legend(entries, 1, lines);
    }

    /** Returns the whole width. */
    public double width() {
        return IntStream.range(0, columns).mapToDouble(this::columnWidth).sum() - COLUMN_GAP;
    }

    /** Returns the whole height, with a gap under it; 0 if there are no entries. */
    public double height() {
        int rows = (entries.size() + columns - 1) / columns;
        return rows == 0
                ? 0
                : IntStream.range(0, rows).mapToDouble(this::rowHeight).sum() + AxisBox.GAP;
    }

    private double sample() {
        return lines ? SAMPLE : SAMPLE / 3;
    }

    private double columnWidth(int column) {
        double widest = 0;
        for (int i = column; i < entries.size(); i += columns) {
            widest = Math.max(widest, entries.get(i).label().width());
        }
        return sample() + SAMPLE_GAP + widest + COLUMN_GAP;
    }

    private double rowHeight(int row) {
        return ROW_GAP
                + entries.stream()
                        .skip((long) row * columns)
                        .limit(columns)
                        .mapToDouble(entry -> entry.label().height())
                        .reduce(Text.SIZE, Math::max);
    }

    /** Returns the box that it has inside a frame. */
    Rectangle2D box(Place place) {
        return new Rectangle2D.Double(
                place.x() - place.across() * boxWidth(), place.y() - place.down() * height(), boxWidth(), height());
    }

    void paint(Surface surface, Place place) {
        if (!place.isBoxed()) {
            paint(surface, place.x(), place.y());
            return;
        }
        Rectangle2D box = box(place);
        surface.fill(box, 0xFFFFFF);
        surface.stroke(box, AxisBox.RULE);
        paint(surface, box.getCenterX(), box.getY() + AxisBox.GAP / 2);
    }

    /** Paints it, centred on {@code middle}. */
    public void paint(Surface surface, double middle, double top) {
        double y = top;
        for (int row = 0; row * columns < entries.size(); row++) {
            double x = middle - width() / 2;
            for (int column = 0; column < columns && row * columns + column < entries.size(); column++) {
                paint(surface, entries.get(row * columns + column), x, y + rowHeight(row) / 2);
                x += columnWidth(column);
            }
            y += rowHeight(row);
        }
    }

    private void paint(Surface surface, Entry entry, double x, double y) {
        if (showsLine(entry.look())) {
            surface.line(x, y, x + SAMPLE, y, Trace.pen(entry.look()));
        }
        if (showsMarker(entry.look())) {
            Trace.paintMarker(surface, entry.look(), x + sample() / 2, y);
        }
        entry.label()
                .write(surface, x + sample() + SAMPLE_GAP, y - entry.label().height() / 2, Text.Anchor.START);
    }
}
