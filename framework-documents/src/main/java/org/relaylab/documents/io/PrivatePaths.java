package org.relaylab.documents.io;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Keeps absolute paths, which often hold a person's name, out of text that is shared. */
public final class PrivatePaths {
    /** A path starts a word, or follows a sign or a short option, as in {@code -I/home}. */
    private static final String WORD_START = "(?:(?<![^\\s\"'`(\\[{=,:;<>])|(?<=[\\s\"']-[A-Za-z]))(?:file:/{0,2})?";

    private static final String WORD_END = "(?![^\\s\"'`)\\]},:;])";
    /** These are the same on all machines, and programs need them as they are. */
    private static final String NO_SYSTEM_FOLDER = "(?!/(?:dev/(?!shm)|bin/|usr/(?:bin|share)/))";
    /** The folders of an absolute path, up to its last name. */
    private static final Pattern FOLDERS =
            Pattern.compile(WORD_START + NO_SYSTEM_FOLDER + "(?:/|[A-Za-z]:[/\\\\])(?:[^\\s\"'/\\\\]++[/\\\\]++)++");

    private PrivatePaths() {}

    /** Returns the user's home folder. */
    public static Path home() {
        return Path.of(System.getenv().getOrDefault("HOME", System.getProperty("user.home")))
                .toAbsolutePath();
    }

    /**
     * Shortens each absolute path in a text. One in a known folder, the working folder or the home folder becomes
     * relative to the nearest of these. Any other keeps only its last name.
     */
    public static String shorten(String text, Stream<Path> known) {
        List<String> folders = Stream.concat(known, Stream.of(Path.of("").toAbsolutePath(), home()))
                .filter(folder -> folder.getNameCount() > (folder.equals(home()) ? 0 : 1))
                .map(Path::toString)
                .filter(text::contains)
                .distinct()
                .sorted(Comparator.comparingInt(String::length).reversed())
                .toList();
        String shortened = text;
        for (String folder : folders) {
            String start = WORD_START + Pattern.quote(folder);
            boolean isHome = folder.equals(home().toString());
            shortened = shortened
                    .replaceAll(start + "[/\\\\]", isHome ? "~/" : "")
                    .replaceAll(start + WORD_END, isHome ? "~" : ".");
        }
        return FOLDERS.matcher(shortened).replaceAll(".../");
    }
}
