package org.relaylab.files.text;

import com.glaforge.i18n.io.CharsetToolkit;
import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Undoes what editors, spreadsheets and PDF viewers do to text. */
public final class TypedText {
    private static final Charset WINDOWS = Charset.forName("windows-1252");
    /** The library does not look at so many bytes at the end. */
    private static final int UNSEEN_BYTES = 6;

    private static final Pattern FENCED = Pattern.compile("(?s)(\\s*+)```\\w*+ *+(\\n.*\\n)```\\s*+");

    private TypedText() {}

    /**
     * Decodes UTF-8, Windows-1252, or UTF-16 with its byte-order mark. Lines end in a line feed and keep their numbers. A
     * Markdown fence around the whole text is dropped.
     */
    public static String decode(byte[] bytes) {
        byte[] padded = Arrays.copyOf(bytes, bytes.length + UNSEEN_BYTES);
        String text = new String(bytes, new CharsetToolkit(padded, WINDOWS).guessEncoding());
        if (text.indexOf('\0') >= 0) {
            throw new IllegalArgumentException(
                    "this is not a text file, or is UTF-16 without a byte-order mark." + " Save it as UTF-8");
        }
        String lines = text.replace("\uFEFF", "").replace("\r\n", "\n").replace('\r', '\n');
        Matcher fenced = FENCED.matcher(lines);
        return fenced.matches() ? fenced.group(1) + fenced.group(2) : lines;
    }

    /** Turns no-break and thin spaces into plain ones, and drops invisible characters. */
    public static String plainSpaces(String text) {
        return replace(text, "\u00A0\u2002\u2003\u2007\u2009\u200A\u202F\u3000", ' ')
                .replace("\u200B", "")
                .replace("\u00AD", "");
    }

    /** Turns the Unicode minus and dashes into the plain one. */
    public static String plainDashes(String text) {
        return replace(text, "\u2212\u2010\u2011\u2012\u2013\u2014", '-');
    }

    /** Returns a name as it is compared: without letter case or width, spaces, hyphens or underscores. */
    public static String fold(String name) {
        // Every key that is looked up in vain is folded, and nearly all are ASCII.
        StringBuilder ascii = new StringBuilder(name.length());
        for (int i = 0; i < name.length(); i++) {
            char letter = name.charAt(i);
            if (letter < ' ' || letter > '~') {
                return foldAny(name);
            }
            if (letter != '-' && letter != '_' && letter != ' ') {
                ascii.append(Character.toLowerCase(letter));
            }
        }
        return ascii.toString();
    }

    private static String foldAny(String name) {
        String plain = Normalizer.normalize(plainDashes(plainSpaces(name)), Normalizer.Form.NFKC);
        return plain.toLowerCase(Locale.ROOT).replace("-", "").replace("_", "").replace(" ", "");
    }

    private static String replace(String text, String odd, char plain) {
        String result = text;
        for (int i = 0; i < odd.length(); i++) {
            result = result.replace(odd.charAt(i), plain);
        }
        return result;
    }
}
