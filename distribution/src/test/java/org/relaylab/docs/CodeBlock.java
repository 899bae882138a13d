package org.relaylab.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A fenced block of a page, with the marks in the HTML comments just above it.
 *
 * @param line the line of its opening fence, from 1
 */
public record CodeBlock(int line, String language, Map<String, String> marks, String text) {
    private static final Pattern FENCE = Pattern.compile("( *)(`{3,})(\\S*) *");
    private static final Pattern MARK = Pattern.compile(" *<!-- *(\\w+): *(.+?) *--> *");

    /** Returns the blocks of a Markdown text, in order. */
    static List<CodeBlock> allIn(List<String> lines) {
        List<CodeBlock> blocks = new ArrayList<>();
        Map<String, String> marks = new HashMap<>();
        int next = 0;
        while (next < lines.size()) {
            String line = lines.get(next++);
            Matcher mark = MARK.matcher(line);
            Matcher fence = FENCE.matcher(line);
            if (mark.matches()) {
                marks.put(mark.group(1), mark.group(2));
                continue;
            }
            if (fence.matches()) {
                List<String> rest = lines.subList(next, lines.size());
                int length = rest.indexOf(fence.group(1) + fence.group(2));
                assertThat(length).as("the fence on line %d is closed", next).isNotNegative();
                String text = String.join("\n", rest.subList(0, length))
                        .indent(-fence.group(1).length());
                blocks.add(new CodeBlock(next, fence.group(3), Map.copyOf(marks), text));
                next += length + 1;
            }
            marks.clear();
        }
        return blocks;
    }

    Optional<String> mark(String name) {
        return Optional.ofNullable(marks.get(name));
    }
}
