package org.relaylab.figures.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;

/** Records what a drawing paints, so that a test can see where things are. */
public final class Ink implements Surface {
    /** A word's box reaches from its descenders to the top of its capitals. */
    public record Word(String text, double size, Rectangle2D box) {}

    public record Mark(Shape shape, int colour, boolean filled) {}

    public final List<Word> words = new ArrayList<>();
    public final List<Mark> marks = new ArrayList<>();
    private final Rectangle2D page;

    public Ink(Drawing drawing) {
        page = new Rectangle2D.Double(0, 0, drawing.width(), drawing.height());
        drawing.paint(this);
    }

    @Override
    public void stroke(Shape shape, Pen pen) {
        marks.add(new Mark(shape, pen.colour(), false));
    }

    @Override
    public void fill(Shape shape, int colour) {
        marks.add(new Mark(shape, colour, true));
    }

    @Override
    public void write(String characters, double x, double y, double size, boolean upwards) {
        double length = Typeface.SANS.width(characters, size) - 0.01;
        words.add(new Word(
                characters,
                size,
                upwards
                        ? new Rectangle2D.Double(x - 0.73 * size, y - length, 0.94 * size, length)
                        : new Rectangle2D.Double(x, y - 0.73 * size, length, 0.94 * size)));
    }

    public List<String> texts() {
        return words.stream().map(Word::text).toList();
    }

    public void assertNothingOverlapsOrIsCutOff() {
        assertThat(words).isNotEmpty();
        for (int i = 0; i < words.size(); i++) {
            Word word = words.get(i);
            assertThat(page.contains(word.box())).as("%s is on %s", word, page).isTrue();
            assertThat(words.subList(0, i))
                    .as("what %s overlaps", word)
                    .noneMatch(other -> other.box().intersects(word.box()));
        }
        assertThat(marks)
                .extracting(mark -> mark.shape().getBounds2D())
                .allMatch(
                        box -> page.contains(box.getMinX(), box.getMinY())
                                && page.contains(box.getMaxX(), box.getMaxY()),
                        "is on the page");
    }
}
