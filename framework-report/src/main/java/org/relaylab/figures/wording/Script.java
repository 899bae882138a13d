package org.relaylab.figures.wording;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.relaylab.figures.wording.TexMath.Piece;

/** The characters that Unicode has in a raised or a lowered form. All text here carries its exponents so. */
public enum Script {
    RAISED("^", "0123456789+−=()in*′°", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾ⁱⁿ*′°"),
    LOWERED("_", "0123456789+−=()aehijklmnoprstuvx", "₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓ");

    private static final Pattern RUN = Pattern.compile("([⁰¹²³⁴⁵⁶⁷⁸⁹⁻]++)|[^⁰¹²³⁴⁵⁶⁷⁸⁹⁻]++");

    private final String sign;
    private final String plain;
    private final String shifted;

    Script(String sign, String plain, String shifted) {
        this.sign = sign;
        this.plain = plain;
        this.shifted = shifted;
    }

    /** Returns a power of ten, such as 10⁻³. */
    public static String powerOfTen(int exponent) {
        return "10" + RAISED.write(Integer.toString(exponent).replace('-', '−'));
    }

    /** Splits text at its exponents, and returns those in plain characters, for a format to set in its own way. */
    public static List<Piece> split(String text) {
        return RUN.matcher(text)
                .results()
                .map(run -> run.group(1) == null
                        ? new Piece(run.group(), 0)
                        : new Piece(translated(run.group(), RAISED.shifted, RAISED.plain), 1))
                .toList();
    }

    /** Returns text in this form or, if Unicode lacks one of its characters, behind a sign. */
    String write(String text) {
        return text.chars().allMatch(c -> plain.indexOf(c) >= 0)
                ? translated(text, plain, shifted)
                : sign + (text.matches("[\\p{L}\\p{N}]+") ? text : "(" + text + ")");
    }

    private static String translated(String text, String from, String to) {
        return text.chars()
                .mapToObj(c -> String.valueOf(to.charAt(from.indexOf(c))))
                .collect(Collectors.joining());
    }
}
