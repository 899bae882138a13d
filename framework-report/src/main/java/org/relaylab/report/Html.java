package org.relaylab.report;

import java.util.stream.Collectors;
import org.relaylab.figures.chart.Look;
import org.relaylab.figures.drawing.Marker;
import org.relaylab.figures.drawing.Svg;
import org.relaylab.figures.wording.Labels;
import org.relaylab.figures.wording.Numerals;

/** Builds a page. Text goes in only through methods that escape it. */
final class Html {
    private final StringBuilder html = new StringBuilder();

    /** Adds an element with text. The tag is the product's own, and may have attributes behind its name. */
    Html element(String tag, String text) {
        return within(tag, () -> text(text));
    }

    /** Adds an element with whatever the content adds. */
    Html within(String tag, Runnable content) {
        html.append('<').append(tag).append('>');
        content.run();
        int space = tag.indexOf(' ');
        html.append("</").append(tag, 0, space < 0 ? tag.length() : space).append('>');
        return this;
    }

    Html text(String text) {
        html.append(Labels.markupEscaped(text));
        return this;
    }

    /** Adds markup that holds none of a user's text. */
    Html markup(String markup) {
        html.append(markup);
        return this;
    }

    /** Returns an attribute to put behind a tag's name. Its value may be a user's text. */
    static String attribute(String name, String value) {
        return " " + name + "=\"" + Labels.markupEscaped(value) + "\"";
    }

    /** Adds a sample of a series' line and marker. The style sheet picks one of its two colours. */
    Html key(Look look) {
        String dashes = look.dashes().stream()
                .map(length -> Numerals.forProgram(length, 3))
                .collect(Collectors.joining(" "));
        markup(
                "<svg class=\"key\" viewBox=\"-12 -4 24 8\" aria-hidden=\"true\" stroke=\"currentColor\" style=\"--light:"
                        + Svg.colour(look.colour()) + ";--dark:" + Svg.colour(DarkTheme.colour(look)) + "\">");
        markup("<path d=\"" + (look.hasLine() ? "M-12 0H12" : "") + "\" stroke-dasharray=\""
                + (dashes.isEmpty() ? "none" : dashes) + "\"/>");
        if (look.marker() != Marker.NONE && !(look.isBound() && look.hasLine())) {
            markup("<path d=\"" + Svg.pathData(look.marker().at(0, 0)) + "\" stroke-width=\".8\" fill=\""
                    + (look.marker().isFull() ? "currentColor" : "none") + "\"/>");
        }
        return markup("</svg>");
    }

    @Override
    public String toString() {
        return html.toString();
    }
}
