package org.relaylab.figures.request;

import java.util.List;
import java.util.Optional;
import org.relaylab.figures.drawing.Marker;

/**
 * What the user chose for a curve of a figure.
 *
 * @param colour 0xRRGGBB
 */
public record CurveStyle(
        Optional<String> name, Optional<Integer> colour, Optional<Marker> marker, Optional<Dash> dash) {
    /** Leaves all to the defaults. */
    public static final CurveStyle NONE =
            new CurveStyle(Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty());

    /**
     * The curves that a style is for.
     *
     * @param allocator a label, or empty for all allocators
     * @param cell a value of the figure's series, or empty for all values
     */
    public record Target(String allocator, String cell) {
        /** The curves of bounds. */
        public static final Target BOUND = new Target("", "");
    }

    /** A kind of line, with its points of ink and gap in turn. */
    public enum Dash {
        SOLID,
        DASHED(5.0, 2.0),
        DOTTED(1.0, 1.5),
        DASH_DOT(6.0, 1.5, 1.0, 1.5),
        NONE;

        @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
        public final List<Double> pattern;

        Dash(Double... pattern) {
            this.pattern = List.of(pattern);
        }
    }
}
