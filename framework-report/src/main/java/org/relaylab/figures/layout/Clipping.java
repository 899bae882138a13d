package org.relaylab.figures.layout;

import java.util.ArrayList;
import java.util.List;
import org.relaylab.figures.layout.Trace.Spot;

/** Cuts lines at the edges of a frame, by Liang and Barsky's method, so that no format has to clip. */
final class Clipping {
    private Clipping() {}

    /** Returns the parts of a line that lie in the frame. */
    static List<List<Spot>> of(List<Spot> line, AxisBox frame) {
        List<List<Spot>> parts = new ArrayList<>();
        if (!line.isEmpty() && frame.holds(line.get(0))) {
            parts.add(new ArrayList<>(List.of(line.get(0))));
        }
        for (int i = 1; i < line.size(); i++) {
            Spot from = line.get(i - 1);
            Spot to = line.get(i);
            Stretch inside = new Stretch(0, 1)
                    .within(frame.x().share(from.x()), frame.x().share(to.x()))
                    .within(frame.y().share(from.y()), frame.y().share(to.y()));
            boolean crosses = inside.enters() < inside.leaves();
            if (!crosses && !frame.holds(to)) {
                continue;
            }
            if (!frame.holds(from)) {
                parts.add(new ArrayList<>(crosses ? List.of(between(from, to, inside.enters(), frame)) : List.of()));
            }
            parts.get(parts.size() - 1).add(frame.holds(to) ? to : between(from, to, inside.leaves(), frame));
        }
        return parts;
    }

    /** A part of a segment, whose own ends are at 0 and 1. */
    private record Stretch(double enters, double leaves) {
        /** Returns the part in which a coordinate, which runs from one share of its axis to another, is on that axis. */
        Stretch within(double from, double to) {
            if (from == to) {
                return from >= 0 && from <= 1 ? this : new Stretch(1, 0);
            }
            double atMin = -from / (to - from);
            double atMax = (1 - from) / (to - from);
            return new Stretch(Math.max(enters, Math.min(atMin, atMax)), Math.min(leaves, Math.max(atMin, atMax)));
        }
    }

    private static Spot between(Spot from, Spot to, double part, AxisBox frame) {
        double y = between(from.y(), to.y(), part, frame.y());
        return new Spot(between(from.x(), to.x(), part, frame.x()), y, y, y);
    }

    private static double between(double from, double to, double part, Ruler ruler) {
        double share = ruler.share(from) + part * (ruler.share(to) - ruler.share(from));
        return ruler.valueAt(Math.max(0, Math.min(1, share)));
    }
}
