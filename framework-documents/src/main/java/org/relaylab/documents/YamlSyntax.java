package org.relaylab.documents;

import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;

/** Puts SnakeYAML's syntax errors into plain words, at the line where the user must fix them. */
final class YamlSyntax {
    private static final Pattern EMPTY = Pattern.compile("\\s*+(#.*|---\\s*)?");

    private YamlSyntax() {}

    static BadInputException mistake(MarkedYAMLException trouble, String text, IntFunction<Location> places) {
        List<String> lines = text.lines().toList();
        int first = 0;
        while (first < lines.size() - 1 && EMPTY.matcher(lines.get(first)).matches()) {
            first++;
        }
        if (lines.size() > first + 1 && !lines.get(first).matches(".*[:{\\[].*")) {
            return places.apply(first + 1).mistake("this line is not `key: value`. If it is a title, begin it with #");
        }
        String context = trouble.getContextMark() == null ? "" : String.valueOf(trouble.getContext());
        Mark mark =
                context.matches(".*(flow|quoted|simple key).*") ? trouble.getContextMark() : trouble.getProblemMark();
        int line = mark == null ? 0 : mark.getLine() + 1;
        if (context.contains("simple key")) {
            return places.apply(line)
                    .mistake(
                            "this line is not `key: value`. Put a colon and a space after the key, or # before a comment");
        }
        String advice = line > 0 && line <= lines.size() && lines.get(line - 1).contains(";")
                ? "Separate entries with commas, not semicolons"
                : "Check the indentation, that brackets and quotes close, and that a space follows each colon;"
                        + " put text with : # & * % or commas in quotes";
        return places.apply(line).mistake("this is not valid YAML: " + trouble.getProblem() + ". " + advice);
    }
}
