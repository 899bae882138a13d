package org.relaylab.files.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;

/** Undoes what editors, spreadsheets and PDF viewers do to text. */
public final class TypedText {
    private static final Charset WINDOWS = Charset.forName("windows-1252");

    private TypedText() {}

    /** Decodes UTF-8 or UTF-16, with or without a byte-order mark, or else Windows-1252. Lines end in a line feed. */
    public static String decode(byte[] bytes) {
        String text = characters(bytes);
        if (text.indexOf('\0') >= 0) {
            throw new IllegalArgumentException("this is not a text file; save it as UTF-8");
        }
        return text.replace("\uFEFF", "").replace("\r\n", "\n").replace('\r', '\n');
    }

    private static String characters(byte[] bytes) {
        if (bytes.length >= 2) {
            if ((bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE) || (bytes[0] != 0 && bytes[1] == 0)) {
                return new String(bytes, StandardCharsets.UTF_16LE);
            }
            if ((bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF) || (bytes[0] == 0 && bytes[1] != 0)) {
                return new String(bytes, StandardCharsets.UTF_16BE);
            }
        }
        try {
            return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException notUtf8) {
            return new String(bytes, WINDOWS);
        }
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

    /** Returns a name as it is compared: without letter case, spaces, hyphens or underscores. */
    public static String fold(String name) {
        return plainDashes(plainSpaces(name))
                .toLowerCase(Locale.ROOT)
                .replace("-", "")
                .replace("_", "")
                .replace(" ", "");
    }

    private static String replace(String text, String odd, char plain) {
        String result = text;
        for (int i = 0; i < odd.length(); i++) {
            result = result.replace(odd.charAt(i), plain);
        }
        return result;
    }
}
