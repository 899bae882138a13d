package org.relaylab.figures.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.relaylab.figures.wording.Labels;
import org.relaylab.figures.wording.Superscripts;

/** Fits anyone's text into a box, and warns of what is lost. */
public final class Lettering {
    private final Consumer<String> warnings;

    /** Sends its warnings there. */
    public Lettering(Consumer<String> warnings) {
        this.warnings = warnings;
    }

    /** Breaks the text into lines. If they are too many, the last keeps the text's end, where labels tend to differ. */
    public Text fit(String text, double size, double width, int mostLines) {
        String rest = Labels.oneLine(text);
        if (Superscripts.split(rest).stream()
                .anyMatch(run -> !Text.printable(run.text()).equals(run.text()))) {
            warnings.accept("the figures' font lacks a character of " + Labels.quoted(text)
                    + ", and shows '?' for it. Choose a label in Latin, Greek or Cyrillic letters.");
        }
        List<String> lines = new ArrayList<>();
        while (!rest.isEmpty()) {
            int end = fittingLength(rest, size, width);
            if (end < rest.length() && lines.size() == mostLines - 1) {
                warnings.accept(Labels.quoted(text)
                        + " is too long for a figure, and is shortened. Choose a shorter label or a wider figure.");
                String backwards = reversed(rest);
                int kept = fittingLength(backwards, size, width - Text.width("…", size));
                lines.add("…" + reversed(backwards.substring(0, kept)));
                break;
            }
            end = end < rest.length() ? breakBefore(rest, end) : end;
            lines.add(rest.substring(0, end).strip());
            rest = rest.substring(end).strip();
        }
        return new Text(List.copyOf(lines), size);
    }

    /** Returns how much of the text's start fits; at least one character. */
    private static int fittingLength(String text, double size, double width) {
        int end = 0;
        double used = 0;
        while (end < text.length()) {
            int next = text.offsetByCodePoints(end, 1);
            used += Text.width(text.substring(end, next), size);
            if (used > width && end > 0) {
                break;
            }
            end = next;
        }
        return end;
    }

    private static int breakBefore(String text, int end) {
        int bracket = text.lastIndexOf(" (", end);
        if (bracket > 0 && text.indexOf(')', bracket) >= end && text.length() - bracket <= 2 * end) {
            return bracket; // A unit or a remark stays together.
        }
        int space = text.lastIndexOf(' ', end);
        if (space > end / 3) {
            return space;
        }
        int hyphen = text.lastIndexOf('-', end - 1);
        return hyphen > end / 3 ? hyphen + 1 : end;
    }

    private static String reversed(String text) {
        return new StringBuilder(text).reverse().toString();
    }
}
