package org.relaylab.figures.request;

import java.util.Optional;

/**
 * What the user chose for a curve of a figure.
 *
 * @param colour 0xRRGGBB
 */
public record CurveStyle(
        Optional<String> name, Optional<Integer> colour, Optional<Symbol> marker, Optional<Dash> dash) {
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

    /** A marker. */
    public enum Symbol {
        CIRCLE,
        SQUARE,
        TRIANGLE,
        NABLA,
        DIAMOND,
        CROSS,
        PLUS,
        STAR,
        DISC,
        FULL_SQUARE,
        FULL_TRIANGLE,
        FULL_NABLA,
        NONE
    }

    /** A kind of line. */
    public enum Dash {
        SOLID,
        DASHED,
        DOTTED,
        DASH_DOT,
        NONE
    }
}
