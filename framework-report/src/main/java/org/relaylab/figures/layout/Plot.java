package org.relaylab.figures.layout;

import java.util.Comparator;
import java.util.List;
import org.relaylab.figures.drawing.Surface;
import org.relaylab.figures.drawing.Text;

/**
 * A panel in its place.
 *
 * @param message why the frame is empty, if it is
 * @param patches the cells of a heat map, or the colours of its bar
 * @param roomBeside how far to the left of the frame the y axis's name starts
 */
public record Plot(
        Text title, AxisBox frame, double roomBeside, List<Trace> traces, List<Patch> patches, Text message) {
    /** Between a title and its frame. */
    static final double TITLE_GAP = 2;

    /** Returns the traces in the order of their lines: a bound's dashes go on top, or a curve that meets it would hide them. */
    public List<Trace> boundsLast() {
        return traces.stream()
                .sorted(Comparator.comparing(trace -> trace.series().look().isBound()))
                .toList();
    }

    /** Returns whether lines cross the frame at its ticks. */
    public boolean hasGrid() {
        return message.lines().isEmpty() && patches.isEmpty();
    }

    void paint(Surface surface) {
        double middle = frame.left() + frame.width() / 2;
        title.write(surface, middle, frame.top() - TITLE_GAP - title.height(), Text.Anchor.MIDDLE);
        patches.forEach(patch -> patch.paint(surface, frame));
        if (hasGrid()) {
            frame.paintGrid(surface);
        }
        frame.paintBoxAndY(surface, roomBeside);
        frame.paintX(surface);
        boundsLast().forEach(trace -> trace.paintLine(surface, frame));
        traces.forEach(trace -> trace.paintMarks(surface, frame));
        message.write(surface, middle, frame.top() + (frame.height() - message.height()) / 2, Text.Anchor.MIDDLE);
    }
}
