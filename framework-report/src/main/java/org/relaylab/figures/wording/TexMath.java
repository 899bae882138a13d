package org.relaylab.figures.wording;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Mathematics from a figure's label, in a small part of TeX's notation.
 *
 * @param tex written anew from what was understood. It has only the {@link MathCommands}, and braces around every
 *     argument and script. So nothing in it can define a command, spell one with {@code ^^}, or touch a file.
 * @param pieces the same for formats that have no TeX
 */
public record TexMath(String tex, List<Piece> pieces) {
    private static final Pattern DOLLAR = Pattern.compile("\\\\\\$|\\$([^$]*+)(\\$?)");

    /**
     * Characters on one baseline.
     *
     * @param level 1 in a superscript, −1 in a subscript, else 0
     */
    public record Piece(String text, int level) {}

    /**
     * Reads what stood between two dollar signs.
     *
     * @throws IllegalArgumentException with the cause and how to fix it
     */
    public static TexMath parse(String typed) {
        return new TexMathParser(typed).whole();
    }

    /**
     * Returns a label with each {@code $…$} as the function writes what is inside it, and each {@code \$} as a dollar sign.
     *
     * @throws IllegalArgumentException with the cause and how to fix it
     */
    public static String replaceEach(String label, UnaryOperator<String> writer) {
        return DOLLAR.matcher(label).replaceAll(found -> {
            if (found.group(1) == null) {
                return "\\$";
            }
            if (found.group(2).isEmpty() || found.group(1).isBlank()) {
                throw new IllegalArgumentException("a $ here has no partner. Put one $ on each side of the"
                        + " mathematics, or write \\$ for a dollar sign");
            }
            return Matcher.quoteReplacement(writer.apply(found.group(1)));
        });
    }
}
