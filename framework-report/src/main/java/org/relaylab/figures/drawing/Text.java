package org.relaylab.figures.drawing;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.relaylab.figures.wording.MarkedMath;
import org.relaylab.figures.wording.Script;
import org.relaylab.figures.wording.TexMath;
import org.relaylab.figures.wording.TexMath.Piece;

/** A few lines of text of one size. Superscript digits are set as exponents, formulas upright with their scripts, and a missing glyph as a question mark. */
public record Text(List<String> lines, double size) {
    /** The size of all text but exponents. */
    public static final double SIZE = 8;

    /** The distance between baselines, in sizes. */
    public static final double LEADING = 1.2;

    /** No text, which takes no room. */
    public static final Text NONE = new Text(List.of(), SIZE);

    private static final double EXPONENT_SIZE = 0.75;
    private static final double EXPONENT_RISE = 0.38;
    private static final double SUBSCRIPT_DROP = 0.15;
    /** The typeface's accents fit small letters, and must rise this far over the others. */
    private static final double ACCENT_RISE = 0.19;

    private static final String SMALL_LETTERS = "acegmnopqrsuvwxyzαγεηικμνπρστυφχψω";
    private static final Map<String, String> ACCENTS =
            Map.of("\u0304", "\u02C9", "\u0302", "\u02C6", "\u0303", "\u02DC", "\u0307", "\u02D9");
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
            String base = "";
            for (Piece piece : pieces(lines.get(i))) {
                double pieceSize = sizeOf(piece, size);
                double shift = piece.level() > 0 ? -EXPONENT_RISE : piece.level() < 0 ? SUBSCRIPT_DROP : 0;
                double down = size * (i * LEADING + ASCENT + shift);
                String accent = ACCENTS.get(piece.text());
                if (accent == null) {
                    base = printable(piece.text());
                    placement.put(base, along, down, pieceSize);
                    along += width(piece, size);
                } else {
                    double back = Typeface.SANS.width(base + accent, pieceSize) / 2;
                    double rise = SMALL_LETTERS.contains(base) ? 0 : ACCENT_RISE * pieceSize;
                    placement.put(accent, along - back, down - rise, pieceSize);
                }
            }
        }
    }

    /** Splits a line where it rises or falls. */
    static List<Piece> pieces(String line) {
        return MarkedMath.split(line, words -> Script.split(words).stream(), Text::piecesOfFormula).stream()
                .flatMap(Function.identity())
                .toList();
    }

    /** The typeface lacks ∈, but has a Cyrillic letter of its shape. */
    private static Stream<Piece> piecesOfFormula(TexMath formula) {
        return formula.pieces().stream()
                .filter(piece -> !piece.text().isEmpty())
                .map(piece -> new Piece(piece.text().replace('∈', 'є'), piece.level()));
    }

    static double width(String line, double size) {
        return pieces(line).stream().mapToDouble(piece -> width(piece, size)).sum();
    }

    private static double width(Piece piece, double size) {
        return ACCENTS.containsKey(piece.text())
                ? 0
                : Typeface.SANS.width(printable(piece.text()), sizeOf(piece, size));
    }

    private static double sizeOf(Piece piece, double size) {
        return piece.level() == 0 ? size : size * EXPONENT_SIZE;
    }

    static String printable(String characters) {
        StringBuilder printable = new StringBuilder();
        characters.codePoints().forEach(c -> printable.appendCodePoint(Typeface.SANS.has(c) ? c : '?'));
        return printable.toString();
    }
}
