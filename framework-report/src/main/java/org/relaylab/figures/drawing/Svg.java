package org.relaylab.figures.drawing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.relaylab.figures.wording.Labels;

/** SVG whose text stays text, with the glyphs that it uses embedded. */
public final class Svg implements Surface {
    private final StringBuilder body = new StringBuilder();
    private final Set<Integer> characters = new TreeSet<>(Set.of((int) ' '));

    private Svg() {}

    static byte[] render(Drawing drawing) throws IOException {
        Svg svg = new Svg();
        drawing.paint(svg);
        String font = Base64.getEncoder().encodeToString(Typeface.SANS.subset(svg.characters));
        return """
                <?xml version="1.0" encoding="UTF-8"?>
                <svg xmlns="http://www.w3.org/2000/svg" width="%1$spt" height="%2$spt" viewBox="0 0 %1$s %2$s" \
                font-family="Figure, 'Liberation Sans', Arial, Helvetica, sans-serif" stroke-linejoin="round">
                <style>@font-face{font-family:Figure;src:url(data:font/ttf;base64,%3$s)}
                text{font-kerning:none;text-rendering:geometricPrecision}</style>
                <rect width="%1$s" height="%2$s" fill="#ffffff"/>
                %4$s</svg>
                """.formatted(number(drawing.width()), number(drawing.height()), font, svg.body)
                .getBytes(UTF_8);
    }

    @Override
    public void stroke(Shape shape, Pen pen) {
        String dashes = pen.dashes().stream().map(Svg::number).collect(Collectors.joining(" "));
        body.append("<path d=\"" + pathData(shape) + "\" fill=\"none\" stroke=\"" + colour(pen.colour())
                + "\" stroke-width=\"" + number(pen.width())
                + (dashes.isEmpty() ? "" : "\" stroke-dasharray=\"" + dashes) + "\"/>\n");
    }

    @Override
    public void fill(Shape shape, int colour) {
        body.append("<path d=\"" + pathData(shape) + "\" fill=\"" + colour(colour) + "\"/>\n");
    }

    @Override
    public void write(String text, double x, double y, double size, boolean upwards) {
        text.codePoints().forEach(characters::add);
        String place = "translate(" + number(x) + " " + number(y) + (upwards ? ") rotate(-90)" : ")");
        body.append("<text xml:space=\"preserve\" transform=\"" + place + "\" font-size=\"" + number(size) + "\">"
                + Labels.markupEscaped(text) + "</text>\n");
    }

    /** Returns a shape as the {@code d} of a path. */
    public static String pathData(Shape shape) {
        StringBuilder data = new StringBuilder();
        double[] point = new double[6];
        for (PathIterator path = shape.getPathIterator(null); !path.isDone(); path.next()) {
            // The kinds of segment are numbered 0 to 4: move, line, quadratic, cubic, close.
            int kind = path.currentSegment(point);
            data.append("MLQCZ".charAt(kind));
            int numbers = kind == PathIterator.SEG_CLOSE ? 0 : 2 * Math.max(1, kind);
            for (int i = 0; i < numbers; i++) {
                data.append(i == 0 ? "" : " ").append(number(point[i]));
            }
        }
        return data.toString();
    }

    /** Returns 0xRRGGBB as {@code #rrggbb}. */
    public static String colour(int colour) {
        return "#" + HexFormat.of().toHexDigits(colour, 6);
    }

    private static String number(double value) {
        return BigDecimal.valueOf(Math.round(value * 100), 2)
                .stripTrailingZeros()
                .toPlainString();
    }
}
