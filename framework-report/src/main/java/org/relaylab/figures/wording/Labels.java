package org.relaylab.figures.wording;

import java.text.Normalizer;
import java.util.regex.Pattern;

/** Keeps a user's text harmless. */
public final class Labels {
    private static final Pattern BLANKS = Pattern.compile("[\\p{Cc}\\p{Z}]+");
    private static final Pattern INVISIBLE = Pattern.compile("\\p{Cf}");
    private static final int LONGEST_QUOTE = 60;

    private Labels() {}

    /** Returns the text with composed accents, single spaces, and no control character. */
    public static String oneLine(String text) {
        String visible = INVISIBLE
                .matcher(Normalizer.normalize(text, Normalizer.Form.NFC))
                .replaceAll("");
        return BLANKS.matcher(visible).replaceAll(" ").strip();
    }

    /** Returns one line of at most so many characters, without its middle if need be. */
    public static String shortened(String text, int longest) {
        String line = oneLine(text);
        if (line.codePointCount(0, line.length()) <= longest) {
            return line;
        }
        int half = (longest - 1) / 2;
        return line.substring(0, line.offsetByCodePoints(0, half)) + "…"
                + line.substring(line.offsetByCodePoints(line.length(), -half));
    }

    /** Returns the text as a message quotes it. */
    public static String quoted(String text) {
        return "'" + shortened(text, LONGEST_QUOTE) + "'";
    }

    /** Returns the text as the content of an HTML or XML element, or of an attribute in double quotes. */
    public static String markupEscaped(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
