package org.relaylab.documents;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Gathers mistakes, so that the user hears of all of them at once. */
public final class Mistakes {
    static final int MOST = 30;
    private static final int LONGEST = 1200;
    private static final Pattern LINE = Pattern.compile("[^\\n]*?:(\\d{1,9}): ");

    private final Set<String> found = new LinkedHashSet<>();
    private @Nullable Throwable firstCause;

    /** Notes a mistake. Equal ones count once, and too many end the reading. */
    public void add(BadInputException mistake) {
        mistake.mistakes().forEach(text -> found.add(shorten(text)));
        if (firstCause == null) {
            firstCause = mistake.getCause();
        }
        if (found.size() >= MOST) {
            throwIfAny();
        }
    }

    /** Returns what a step reads, or notes its mistakes and returns nothing. */
    public <T> Optional<T> read(Supplier<T> step) {
        try {
            return Optional.of(step.get());
        } catch (BadInputException mistake) {
            add(mistake);
            return Optional.empty();
        }
    }

    /** Runs a step, and notes its mistakes. */
    public void check(Runnable step) {
        try {
            step.run();
        } catch (BadInputException mistake) {
            add(mistake);
        }
    }

    /** Reads each item, and throws the mistakes of all of them. */
    public static <T, R> List<R> readEach(List<T> items, Function<T, R> step) {
        Mistakes mistakes = new Mistakes();
        List<R> results = new ArrayList<>();
        items.forEach(item -> mistakes.check(() -> results.add(step.apply(item))));
        mistakes.throwIfAny();
        return results;
    }

    /** Returns whether nothing was noted. */
    public boolean isEmpty() {
        return found.isEmpty();
    }

    /** Throws what was noted, in the order of its lines. */
    public void throwIfAny() {
        if (!found.isEmpty()) {
            BadInputException all = new BadInputException(found.stream()
                    .sorted(Comparator.comparingInt(Mistakes::line))
                    .limit(MOST)
                    .toList());
            throw firstCause == null ? all : all.because(firstCause);
        }
    }

    private static int line(String mistake) {
        Matcher line = LINE.matcher(mistake);
        return line.lookingAt() ? Integer.parseInt(line.group(1)) : 0;
    }

    /** Cuts the middle from a message that quotes a huge value; the place and the advice are at its ends. */
    private static String shorten(String text) {
        return text.length() <= LONGEST || text.contains("\n")
                ? text
                : text.substring(0, LONGEST / 4) + " ... " + text.substring(text.length() - LONGEST / 4);
    }
}
