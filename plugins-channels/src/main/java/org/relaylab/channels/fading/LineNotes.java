package org.relaylab.channels.fading;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Messages about the lines of a file. One that holds for several lines is said once. */
final class LineNotes {
    private final Path file;
    private final Map<String, List<Long>> lines = new LinkedHashMap<>();

    LineNotes(Path file) {
        this.file = file;
    }

    void add(long line, String message) {
        lines.computeIfAbsent(message.replaceAll("\\p{Cntrl}", " "), first -> new ArrayList<>())
                .add(line);
    }

    boolean isEmpty() {
        return lines.isEmpty();
    }

    List<String> messages() {
        return lines.entrySet().stream()
                .map(each -> describe(each.getKey(), each.getValue()))
                .toList();
    }

    private String describe(String message, List<Long> at) {
        String others = at.stream().distinct().skip(1).map(String::valueOf).collect(Collectors.joining(", "));
        return file + ":" + at.get(0) + ": " + message + (others.isEmpty() ? "" : " (also on line " + others + ")");
    }
}
