package org.relaylab.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.relaylab.testing.Built;
import org.relaylab.testing.Checkout;
import org.relaylab.testing.Interpreters;
import org.relaylab.testing.Latex;
import org.relaylab.testing.Maven;
import org.relaylab.testing.Scratch;
import org.relaylab.testing.Shell;

/**
 * Follows a page of the manual as a reader would: from an empty folder, block by block, staying where a {@code cd}
 * has led. CONTRIBUTING.md lists the marks.
 */
public final class Page {
    private static final Set<String> MARKS = Set.of("file", "from", "needs", "in", "shows");

    /** In the checkout, Maven would start these tests again, so it stops after reading its options and the POMs. */
    private static final String MAVEN_WITHOUT_RECURSION = """
            mvn() {
              for word; do
                shift
                case $word in test | package | verify | clean | spotless:*) word=validate ;; esac
                set -- "$@" "$word"
              done
              command mvn -q "$@"
            }
            """;

    /** Pages share it, as each new copy would make its own class-data archive. */
    private static Path checkout;

    private final Path file;
    private final Path scratch;
    private final Shell shell;
    private Path folder;

    /** What the last {@code sh} block printed. Before the first one, a {@code text} block cannot be output. */
    private Optional<String> output = Optional.empty();

    private Page(Path file, Path scratch, Shell shell) throws IOException {
        this.file = file;
        this.scratch = scratch;
        this.shell = Maven.withScratchCache(shell);
        this.folder = Files.createDirectory(scratch.resolve("reader"));
    }

    /** Runs, saves or checks each block of a page, in a new folder under {@code scratch}. */
    public static void follow(Path file, Path scratch, Shell shell) throws IOException {
        Page page = new Page(file, scratch, shell);
        for (CodeBlock block : CodeBlock.allIn(Files.readAllLines(file))) {
            page.follow(block);
        }
    }

    private void follow(CodeBlock block) throws IOException {
        assertThat(block.marks().keySet()).as("the marks at %s", place(block)).isSubsetOf(MARKS);
        if (block.mark("from").isPresent()) {
            requireExcerpt(block, Built.checkout().resolve(block.mark("from").get()));
        }
        if (block.mark("needs").isPresent()) {
            assertThat(block.mark("needs").get()).as(place(block)).isIn("cluster", "windows", "quiet-machine");
            if (block.language().equals("sh")) {
                shell.run("/bin/sh", "-nc", block.text()).expect(0);
                output = Optional.of("");
            }
        } else if (block.mark("file").isPresent()) {
            Path saved = folder.resolve(block.mark("file").get());
            Files.createDirectories(saved.getParent());
            Files.writeString(saved, block.text());
        } else if (block.mark("in").isPresent()) {
            assertThat(block.mark("in")).as(place(block)).hasValue("checkout");
            run(block, checkout(), MAVEN_WITHOUT_RECURSION + block.text());
        } else if (block.language().equals("sh")) {
            folder = run(block, folder, block.text());
        } else if (block.mark("shows").isPresent()) {
            assertThat(block.mark("shows").get()).as(place(block)).isIn("formula", "diagram");
        } else if (block.mark("from").isEmpty()) {
            assertThat(block.language())
                    .as("%s is neither run nor checked: mark it with file, from or needs", place(block))
                    .isEqualTo("text");
            output.ifPresent(real -> requireOutput(block, real));
        }
    }

    private void requireOutput(CodeBlock block, String real) {
        assertThat(new ShownOutput(block.text()).isIn(real))
                .withFailMessage(
                        "%s shows%n%s%nbut the commands before it printed%n%s", place(block), block.text(), real)
                .isTrue();
    }

    /** Runs a script, and returns the folder in which it ends. */
    private Path run(CodeBlock block, Path start, String script) throws IOException {
        Shell reader = withProgramsFor(script);
        Path end = scratch.resolve("last-folder");
        // Without the test of $?, a failure early in "a && b" would pass.
        String strict = script.replaceAll("(?m)^(\\w.* && .*[^\\\\\n])$", "$1\ntest \\$? = 0");
        boolean fullSize = script.matches("(?s).*relaylab run (fig|low-snr).*") && !script.contains("trials");
        Shell.Result result = (fullSize ? reader.forLongCommands() : reader)
                .cd(start.toString())
                .with("END", end.toString())
                .sh(strict + "pwd >\"$END\"");
        assertThat(result.status())
                .as("the status of %s, after%n%s%n%s", place(block), result.out(), result.err())
                .isZero();
        output = Optional.of(result.out() + "\n" + result.err());
        return Path.of(Files.readString(end).strip());
    }

    /** Skips the rest of the page if a line of the script starts an optional program that is missing. */
    private Shell withProgramsFor(String script) {
        Set<String> programs =
                script.lines().map(line -> line.split(" ", -1)[0]).collect(Collectors.toSet());
        if (programs.contains("pdflatex")) {
            Latex.require(shell);
            Latex.requireTimes(shell);
        }
        if (programs.contains("octave-cli")) {
            Interpreters.withOctave(shell);
        }
        return programs.contains("python3") ? Interpreters.withPython(shell) : shell;
    }

    private static Path checkout() throws IOException {
        if (checkout == null) {
            checkout = Checkout.builtCopyTo(Scratch.folder().resolve("checkout"));
        }
        return checkout;
    }

    /** An excerpt may be indented otherwise, and a line of "…" stands for lines that are left out. */
    private void requireExcerpt(CodeBlock block, Path source) throws IOException {
        String[] parts = unindented(block.text()).split("(?m)^(// |# )?(…|\\.\\.\\.)\n", -1);
        assertThat(unindented(Files.readString(source)))
                .as("%s is an excerpt of %s", place(block), source)
                .containsSubsequence(parts);
    }

    private static String unindented(String text) {
        return text.lines()
                .filter(line -> !line.isBlank())
                .map(line -> line.strip() + "\n")
                .collect(Collectors.joining());
    }

    private String place(CodeBlock block) {
        return file.getFileName() + ":" + block.line();
    }
}
