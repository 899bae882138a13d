package org.relaylab.figures.drawing;

import java.util.List;
import org.relaylab.figures.wording.Superscripts;

/** A few lines of text of one size. Superscript digits are set as exponents, and a missing glyph as a question mark. */
public record Text(List<String> lines, double size) {
    /** The size of all text but exponents. */
    public static final double SIZE = 8;

    /** The distance between baselines, in sizes. */
    public static final double LEADING = 1.2;

    /** No text, which takes no room. */
    public static final Text NONE = new Text(List.of(), SIZE);

    private static final double EXPONENT_SIZE = 0.75;
    private static final double EXPONENT_RISE = 0.38;
    /** How far a line's baseline is under its top, in sizes: this centres the digits. */
    private static final double ASCENT = 0.95;

    /** Which part of each line stands at the given x. */
    public enum Anchor {
        START(0),
        MIDDLE(0.5),
        END(1);

        private final double share;

        Anchor(double share) {
            this.share = share;
        }
    }

    /** Returns one short line of the product's own, such as a number. A user's text goes through {@link Lettering}. */
    public static Text of(String line) {
        return new Text(List.of(line), SIZE);
    }

    /** Returns the width of the longest line. */
    public double width() {
        return lines.stream().mapToDouble(line -> width(line, size)).max().orElse(0);
    }

    /** Returns the height of all lines. */
    public double height() {
        return lines.size() * size * LEADING;
    }

    /** Writes the lines downwards from {@code top}. */
    public void write(Surface surface, double x, double top, Anchor anchor) {
        place(anchor, (run, along, down, runSize) -> surface.write(run, x + along, top + down, runSize, false));
    }

    /** Writes the lines turned to read upwards, to the right of {@code left} and centred on {@code y}. */
    public void writeUpwards(Surface surface, double left, double y) {
        place(Anchor.MIDDLE, (run, along, down, runSize) -> surface.write(run, left + down, y - along, runSize, true));
    }

    private interface Placement {
        void put(String run, double along, double down, double size);
    }

    private void place(Anchor anchor, Placement placement) {
        for (int i = 0; i < lines.size(); i++) {
            double along = -anchor.share * width(lines.get(i), size);
            for (Superscripts.Run run : Superscripts.split(lines.get(i))) {
                double down = size * (i * LEADING + ASCENT - (run.raised() ? EXPONENT_RISE : 0));
                placement.put(printable(run.text()), along, down, sizeOf(run, size));
                along += width(run, size);
            }
        }
    }

    static double width(String line, double size) {
        return Superscripts.split(line).stream()
                .mapToDouble(run -> width(run, size))
                .sum();
    }

    private static double width(Superscripts.Run run, double size) {
        return Typeface.SANS.width(printable(run.text()), sizeOf(run, size));
    }

    private static double sizeOf(Superscripts.Run run, double size) {
        return run.raised() ? size * EXPONENT_SIZE : size;
    }

    static String printable(String characters) {
        StringBuilder printable = new StringBuilder();
        characters.codePoints().forEach(c -> printable.appendCodePoint(Typeface.SANS.has(c) ? c : '?'));
        return printable.toString();
    }
}
