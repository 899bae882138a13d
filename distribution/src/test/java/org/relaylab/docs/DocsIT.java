package org.relaylab.docs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.relaylab.testing.Built;
import org.relaylab.testing.Shell;

/** Every command and snippet of the manual works, and prints what the manual shows.
 * {@code -Dpage=model.md} tries one page. */
class DocsIT {
    private static final Pattern LINK = Pattern.compile("]\\((?!\\w+:|#)([^)#\\s]+)[^)]*\\)");

    @TempDir
    Path scratch;

    static List<String> pages() throws IOException {
        Path checkout = Built.checkout();
        try (Stream<Path> top = Files.list(checkout);
                Stream<Path> docs = Files.walk(checkout.resolve("docs"))) {
            return Stream.concat(top, docs)
                    .map(file -> checkout.relativize(file).toString())
                    .filter(name -> name.endsWith(System.getProperty("page", ".md")))
                    .sorted()
                    .toList();
        }
    }

    /** ArchiveIT follows the tutorial, from the unpacked archive, and MatlabAndPythonIT the page that needs those. */
    static Stream<String> pagesThatNeedNothingElse() throws IOException {
        return pages().stream().filter(page -> !page.matches(".*(tutorial|matlab-and-python).md"));
    }

    @ParameterizedTest(name = "{0}", allowZeroInvocations = true)
    @MethodSource("pagesThatNeedNothingElse")
    void aPageCanBeFollowedWordForWord(String page) throws IOException {
        Page.follow(Built.checkout().resolve(page), scratch, Shell.in(scratch));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("pages")
    void linksLeadToFiles(String page) throws IOException {
        Path file = Built.checkout().resolve(page);
        String prose = Files.readString(file).replaceAll("(?s)```.*?```|`[^`\n]*`", "");

        assertThat(LINK.matcher(prose).results().map(link -> file.resolveSibling(link.group(1))))
                .allSatisfy(target -> assertThat(target).exists());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "```sh\nfalse\ntrue\n```",
                "```sh\nfalse && true\ntrue\n```",
                "```sh\necho 1.5\n```\n```text\n1.6\n```",
                "```sh\necho old\n```\n```sh\necho new\n```\n```text\nold\n```",
                "<!-- shows: anything -->\n```text\n1.6\n```",
                "```yaml\nunmarked: true\n```",
                "<!-- needs: luck -->\n```sh\ntrue\n```",
                "<!-- from: pom.xml -->\n```xml\n<not-there/>\n```"
            })
    void aPageThatIsWrongFails(String text) throws IOException {
        Path page = Files.writeString(scratch.resolve("wrong.md"), text);

        assertThatThrownBy(() -> Page.follow(page, scratch, Shell.in(scratch)))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("wrong.md:");
    }
}
