package org.relaylab.figures.drawing;

import java.io.IOException;
import java.util.Locale;

/** The files that a drawing can become. */
public enum Format {
    SVG,
    PDF,
    PNG;

    /** Returns the end of a file's name, with its dot. */
    public String extension() {
        return "." + name().toLowerCase(Locale.ROOT);
    }

    /** Returns the file's bytes, which depend on the drawing alone. */
    public byte[] render(Drawing drawing) throws IOException {
        // All formats read glyphs from the one font, which has a single read position.
        synchronized (Format.class) {
            return switch (this) {
                case SVG -> Svg.render(drawing);
                case PDF -> Pdf.render(drawing);
                case PNG -> Png.render(drawing);
            };
        }
    }
}
