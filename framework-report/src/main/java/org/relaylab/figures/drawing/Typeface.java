package org.relaylab.figures.drawing;

import static java.util.Objects.requireNonNull;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Set;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.HorizontalMetricsTable;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TTFSubsetter;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;

/**
 * Liberation Sans, which has Arial's widths and comes inside PDFBox. It is read with FontBox, because Java's own text
 * needs the system's fonts, and cluster nodes often have none.
 */
final class Typeface {
    static final Typeface SANS = load("/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf");

    private final TrueTypeFont font;
    private final CmapLookup glyphs;
    private final HorizontalMetricsTable metrics;
    private final double unitsPerEm;

    private Typeface(TrueTypeFont font) throws IOException {
        this.font = font;
        // No ligatures, so that text is as wide in every format as it was measured.
        font.setEnableGsub(false);
        glyphs = font.getUnicodeCmapLookup();
        metrics = font.getHorizontalMetrics();
        unitsPerEm = font.getUnitsPerEm();
    }

    private static Typeface load(String resource) {
        try (InputStream in = requireNonNull(Typeface.class.getResourceAsStream(resource), resource)) {
            return new Typeface(new TTFParser().parse(new RandomAccessReadBuffer(in.readAllBytes())));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    TrueTypeFont font() {
        return font;
    }

    /** Right-to-left letters count as missing: they would come out in the wrong order. */
    boolean has(int codePoint) {
        return glyphs.getGlyphId(codePoint) != 0
                && Character.getDirectionality(codePoint) != Character.DIRECTIONALITY_RIGHT_TO_LEFT;
    }

    double width(String characters, double size) {
        return characters
                        .codePoints()
                        .map(c -> metrics.getAdvanceWidth(glyphs.getGlyphId(c)))
                        .sum()
                * size
                / unitsPerEm;
    }

    /** Returns the characters' outline, with the start of the baseline at the origin. */
    Shape outline(String characters, double size) {
        Path2D outline = new Path2D.Double();
        AffineTransform pen = AffineTransform.getScaleInstance(size / unitsPerEm, -size / unitsPerEm);
        try {
            for (int codePoint : characters.codePoints().toArray()) {
                int id = glyphs.getGlyphId(codePoint);
                GlyphData glyph = font.getGlyph().getGlyph(id);
                if (glyph != null) {
                    outline.append(glyph.getPath().getPathIterator(pen), false);
                }
                pen.translate(metrics.getAdvanceWidth(id), 0);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return outline;
    }

    /** Returns a TrueType file with just these characters. */
    byte[] subset(Set<Integer> codePoints) throws IOException {
        TTFSubsetter subsetter = new TTFSubsetter(
                font,
                List.of(
                        "head", "hhea", "maxp", "hmtx", "loca", "glyf", "cmap", "name", "post", "OS/2", "cvt ", "fpgm",
                        "prep"));
        subsetter.addAll(codePoints);
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        subsetter.writeToStream(file);
        return file.toByteArray();
    }
}
