package org.relaylab.figures.drawing;

import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.util.Matrix;

/** A PDF 1.4 page of the drawing's size, with its font embedded. */
final class Pdf implements Surface {
    private static final int ROUND_JOIN = 1;

    private final PDPageContentStream content;
    private final PDFont font;

    private Pdf(PDPageContentStream content, PDFont font) {
        this.content = content;
        this.font = font;
    }

    static byte[] render(Drawing drawing) throws IOException {
        Png.useNoDisplay(); // PDFBox starts Java's imaging as it loads.
        try (PDDocument document = new PDDocument()) {
            PDPage page = new PDPage(new PDRectangle((float) drawing.width(), (float) drawing.height()));
            document.addPage(page);
            try (PDPageContentStream content = new PDPageContentStream(document, page)) {
                content.transform(new Matrix(1, 0, 0, -1, 0, (float) drawing.height()));
                content.setLineJoinStyle(ROUND_JOIN);
                drawing.paint(new Pdf(content, PDType0Font.load(document, Typeface.SANS.font(), true)));
            }
            document.setDocumentId(0L); // It would be the time of day.
            ByteArrayOutputStream file = new ByteArrayOutputStream();
            // Object streams would need PDF 1.5, which some publishers' checks refuse.
            document.save(file, CompressParameters.NO_COMPRESSION);
            return file.toByteArray();
        }
    }

    @Override
    public void stroke(Shape shape, Pen pen) {
        try {
            content.setStrokingColor(part(pen.colour(), 16), part(pen.colour(), 8), part(pen.colour(), 0));
            content.setLineWidth((float) pen.width());
            content.setLineDashPattern(pen.dashArray(), 0);
            trace(shape);
            content.stroke();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void fill(Shape shape, int colour) {
        try {
            content.setNonStrokingColor(part(colour, 16), part(colour, 8), part(colour, 0));
            trace(shape);
            content.fill();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void write(String characters, double x, double y, double size, boolean upwards) {
        try {
            content.setNonStrokingColor(0f);
            content.beginText();
            content.setFont(font, (float) size);
            content.setTextMatrix(
                    upwards
                            ? new Matrix(0, -1, -1, 0, (float) x, (float) y)
                            : new Matrix(1, 0, 0, -1, (float) x, (float) y));
            content.showText(characters);
            content.endText();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void trace(Shape shape) throws IOException {
        float[] p = new float[6];
        for (PathIterator path = shape.getPathIterator(null); !path.isDone(); path.next()) {
            switch (path.currentSegment(p)) {
                case PathIterator.SEG_MOVETO -> content.moveTo(p[0], p[1]);
                case PathIterator.SEG_LINETO -> content.lineTo(p[0], p[1]);
                case PathIterator.SEG_CUBICTO -> content.curveTo(p[0], p[1], p[2], p[3], p[4], p[5]);
                case PathIterator.SEG_CLOSE -> content.closePath();
                default -> throw new IllegalArgumentException("PDF has no quadratic curves");
            }
        }
    }

    private static float part(int colour, int shift) {
        return ((colour >> shift) & 0xFF) / 255f;
    }
}
