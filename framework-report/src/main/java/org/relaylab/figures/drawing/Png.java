package org.relaylab.figures.drawing;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** A PNG that knows its resolution, so that a word processor shows it at print size. */
final class Png implements Surface {
    private static final double DOTS_PER_INCH = 300;
    /** A poster gets a lower resolution instead of more memory. */
    private static final double MOST_PIXELS = 12e6;

    private final Graphics2D graphics;

    private Png(Graphics2D graphics) {
        this.graphics = graphics;
    }

    /** Keeps Java from connecting to a DISPLAY that is set but dead, as after an SSH session has ended. */
    static void useNoDisplay() {
        System.getProperties().putIfAbsent("java.awt.headless", "true");
    }

    static byte[] render(Drawing drawing) throws IOException {
        useNoDisplay();
        double scale = Math.min(DOTS_PER_INCH / 72, Math.sqrt(MOST_PIXELS / (drawing.width() * drawing.height())));
        BufferedImage image = new BufferedImage(
                (int) Math.round(drawing.width() * scale),
                (int) Math.round(drawing.height() * scale),
                BufferedImage.TYPE_3BYTE_BGR);
        Graphics2D graphics = image.createGraphics();
        graphics.setColor(Color.WHITE);
        graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.scale(scale, scale);
        drawing.paint(new Png(graphics));
        graphics.dispose();
        return encode(image, Math.round(scale * 72 / 0.0254));
    }

    private static byte[] encode(BufferedImage image, long pixelsPerMetre) throws IOException {
        ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
        IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
        IIOMetadataNode resolution = new IIOMetadataNode("pHYs");
        resolution.setAttribute("pixelsPerUnitXAxis", Long.toString(pixelsPerMetre));
        resolution.setAttribute("pixelsPerUnitYAxis", Long.toString(pixelsPerMetre));
        resolution.setAttribute("unitSpecifier", "meter");
        IIOMetadataNode root = new IIOMetadataNode(metadata.getNativeMetadataFormatName());
        root.appendChild(resolution);
        metadata.mergeTree(metadata.getNativeMetadataFormatName(), root);

        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(file)) {
            writer.setOutput(out);
            writer.write(new IIOImage(image, null, metadata));
        } finally {
            writer.dispose();
        }
        return file.toByteArray();
    }

    @Override
    public void stroke(Shape shape, Pen pen) {
        graphics.setColor(new Color(pen.colour()));
        float[] dashes = pen.dashes().isEmpty() ? null : pen.dashArray();
        graphics.setStroke(
                new BasicStroke((float) pen.width(), BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0));
        graphics.draw(shape);
    }

    @Override
    public void fill(Shape shape, int colour) {
        graphics.setColor(new Color(colour));
        graphics.fill(shape);
    }

    @Override
    public void write(String characters, double x, double y, double size, boolean upwards) {
        AffineTransform place = AffineTransform.getTranslateInstance(x, y);
        place.quadrantRotate(upwards ? -1 : 0);
        fill(place.createTransformedShape(Typeface.SANS.outline(characters, size)), 0x000000);
    }
}
