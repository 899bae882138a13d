package org.relaylab.figures.wording;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Mathematics inside a figure's text, until a format sets it in its own way. Only {@link #marked} makes any, so a dollar
 * sign in other text stays one. A formula is carried as hex digits between two of Unicode's noncharacters, so that what
 * joins, trims or breaks the text around it finds nothing to change.
 */
public final class MarkedMath {
    private static final String OPEN = "\uFDD0";
    private static final String CLOSE = "\uFDD1";
    private static final Pattern MARKED = Pattern.compile(OPEN + "((?:[0-9a-f]{2})++)" + CLOSE);
    private static final Pattern ATOM = Pattern.compile(MARKED.pattern() + "|.", Pattern.DOTALL);

    private MarkedMath() {}

    /** Returns a label with each {@code $…$} marked as mathematics, or throws an IllegalArgumentException. */
    public static String marked(String label) {
        return TexMath.replaceEach(label, typed -> {
            TexMath.parse(typed); // A mistake is told now, and not when a figure is drawn.
            return OPEN + HexFormat.of().formatHex(typed.getBytes(UTF_8)) + CLOSE;
        });
    }

    /** Returns text with its marked mathematics in plain Unicode, for a page or a message. */
    public static String plain(String text) {
        return String.join("", split(text, words -> words, MarkedMath::plain));
    }

    private static String plain(TexMath formula) {
        StringBuilder plain = new StringBuilder();
        List<TexMath.Piece> pieces = formula.pieces();
        int next = 0;
        while (next < pieces.size()) {
            int level = pieces.get(next).level();
            StringBuilder run = new StringBuilder();
            for (; next < pieces.size() && pieces.get(next).level() == level; next++) {
                run.append(pieces.get(next).text());
            }
            plain.append(level == 0 ? run : (level > 0 ? Script.RAISED : Script.LOWERED).write(run.toString()));
        }
        return plain.toString();
    }

    /** Converts the words and the formulas of a text, each in its way, and returns them in order. */
    public static <T> List<T> split(String text, Function<String, T> ofWords, Function<TexMath, T> ofFormula) {
        List<T> parts = new ArrayList<>();
        int end = 0;
        for (Matcher found = MARKED.matcher(text); found.find(); end = found.end()) {
            parts.add(ofWords.apply(text.substring(end, found.start())));
            parts.add(ofFormula.apply(TexMath.parse(new String(HexFormat.of().parseHex(found.group(1)), UTF_8))));
        }
        parts.add(ofWords.apply(text.substring(end)));
        return parts;
    }

    /** Returns the parts that no line break may cut: each character, and each formula. */
    public static List<String> atoms(String text) {
        return ATOM.matcher(text).results().map(MatchResult::group).toList();
    }
}
