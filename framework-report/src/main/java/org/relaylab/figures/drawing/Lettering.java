package org.relaylab.figures.drawing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.relaylab.figures.wording.Labels;
import org.relaylab.figures.wording.MarkedMath;

/** Fits anyone's text into a box, and warns of what is lost. */
public class Lettering {
    /** For a page, whose browser has every character and breaks its own lines. */
    public static final Lettering UNCHANGED = new Lettering(warning -> {}) {
        @Override
        public Text fit(String text, double size, double width, int mostLines) {
            return new Text(List.of(Labels.oneLine(text)), size);
        }
    };

    private final Consumer<String> warnings;

    /** Sends its warnings there. */
    public Lettering(Consumer<String> warnings) {
        this.warnings = warnings;
    }

    /** Breaks the text into lines. If they are too many, the last keeps the text's end, where labels tend to differ. */
    public Text fit(String text, double size, double width, int mostLines) {
        String rest = Labels.oneLine(text);
        String quoted = Labels.quoted(MarkedMath.plain(text));
        if (Text.pieces(rest).stream()
                .anyMatch(piece -> !Text.printable(piece.text()).equals(piece.text()))) {
            warnings.accept("the figures' font lacks a character of " + quoted
                    + ", and shows '?' for it. Choose a label in Latin, Greek or Cyrillic letters.");
        }
        List<String> lines = new ArrayList<>();
        while (!rest.isEmpty()) {
            List<String> atoms = new ArrayList<>(MarkedMath.atoms(rest));
            int end = fittingLength(atoms, size, width);
            if (end < rest.length() && lines.size() == mostLines - 1) {
                warnings.accept(quoted
                        + " is too long for a figure, and is shortened. Choose a shorter label or a wider figure.");
                Collections.reverse(atoms);
                lines.add("…"
                        + rest.substring(rest.length() - fittingLength(atoms, size, width - Text.width("…", size))));
                break;
            }
            end = end < rest.length() ? breakBefore(rest, end) : end;
            lines.add(rest.substring(0, end).strip());
            rest = rest.substring(end).strip();
        }
        return new Text(List.copyOf(lines), size);
    }

    /** Returns the length of as many of the first atoms as fit; at least one. */
    private static int fittingLength(List<String> atoms, double size, double width) {
        int length = 0;
        double used = 0;
        for (String atom : atoms) {
            used += Text.width(atom, size);
            if (used > width && length > 0) {
                break;
            }
            length += atom.length();
        }
        return length;
    }

    private static int breakBefore(String text, int end) {
        int bracket = text.lastIndexOf(" (", end);
        if (bracket > 0 && text.indexOf(')', bracket) >= end && text.length() - bracket <= 2 * end) {
            return bracket; // A unit or a remark stays together.
        }
        // "Name: value" stays together if it can, and else the name does.
        for (String mark : List.of(", ", ": ")) {
            int after = text.lastIndexOf(mark, end - 1) + 1;
            if (after > end / 3 && text.contains(": ")) {
                return after;
            }
        }
        int space = text.lastIndexOf(' ', end);
        if (space > end / 3) {
            return space;
        }
        int hyphen = text.lastIndexOf('-', end - 1);
        if (hyphen > end / 3) {
            return hyphen + 1;
        }
        // No line starts with a colon: the letter before it goes along.
        return text.charAt(end) == ':' && end > 1 && Character.isLetterOrDigit(text.charAt(end - 1)) ? end - 1 : end;
    }
}
