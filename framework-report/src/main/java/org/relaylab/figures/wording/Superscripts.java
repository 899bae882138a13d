package org.relaylab.figures.wording;

import java.util.ArrayList;
import java.util.List;

/** Exponents, which all text here carries as Unicode superscripts until a format sets them in its own way. */
public final class Superscripts {
    private static final String PLAIN = "0123456789−";
    private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";

    private Superscripts() {}

    /** A stretch of text on one baseline, in plain characters. */
    public record Run(String text, boolean raised) {}

    /** Returns a power of ten, such as 10⁻³. */
    public static String powerOfTen(int exponent) {
        StringBuilder power = new StringBuilder("10");
        Integer.toString(exponent)
                .replace('-', '−')
                .chars()
                .forEach(c -> power.append(RAISED.charAt(PLAIN.indexOf(c))));
        return power.toString();
    }

    /** Splits text where it rises or falls. */
    public static List<Run> split(String text) {
        List<Run> runs = new ArrayList<>();
        int i = 0;
        while (i < text.length()) {
            boolean raised = isRaised(text.charAt(i));
            StringBuilder run = new StringBuilder();
            for (; i < text.length() && isRaised(text.charAt(i)) == raised; i++) {
                run.append(raised ? PLAIN.charAt(RAISED.indexOf(text.charAt(i))) : text.charAt(i));
            }
            runs.add(new Run(run.toString(), raised));
        }
        return runs;
    }

    private static boolean isRaised(char c) {
        return RAISED.indexOf(c) >= 0;
    }
}
