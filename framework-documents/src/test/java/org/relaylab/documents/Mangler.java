package org.relaylab.documents;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** Damages text in seeded ways. Run the tests with {@code -Dfuzz.rounds=N} to search for longer. */
public final class Mangler {
    private static final List<String> PIECES = List.of(
            ("[|]|{|}|[]|{}|,|;|:|: |- |? |\"|'|#|&a |*a|<<: |!!|%|>|\\|\\u|\\U99999999|\\ud800|\\u00a0|\n|\n---\n|\t| |~"
                            + "|null|NaN|0|9|,5|.|-|e999|e-999|−|\u00A0|\u2028|\u0085|\0|“|📡")
                    .split("\\|"));

    private Mangler() {}

    /** Returns copies of a text, each with one to three insertions, deletions or repeats. */
    public static List<String> versionsOf(String clean, int usualRounds) {
        SplittableRandom random = new SplittableRandom(1);
        return Stream.generate(() -> mangle(clean, random))
                .limit(Integer.getInteger("fuzz.rounds", usualRounds))
                .toList();
    }

    private static String mangle(String clean, SplittableRandom random) {
        StringBuilder text = new StringBuilder(clean);
        for (int change = random.nextInt(3); change >= 0; change--) {
            int start = random.nextInt(text.length());
            int end = Math.min(text.length(), start + random.nextInt(1, 12));
            switch (random.nextInt(4)) {
                case 0 -> text.delete(start, end);
                case 1 -> text.insert(random.nextInt(text.length()), text.substring(start, end));
                default -> text.insert(start, PIECES.get(random.nextInt(PIECES.size())));
            }
        }
        return text.toString();
    }
}
