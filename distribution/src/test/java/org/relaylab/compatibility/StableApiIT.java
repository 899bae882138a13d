package org.relaylab.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relaylab.api.Draws;
import org.relaylab.api.Episode;
import org.relaylab.api.EpisodeProblems;
import org.relaylab.api.Frame;
import org.relaylab.api.Frames;
import org.relaylab.api.Link;
import org.relaylab.api.Outcome;
import org.relaylab.api.Problem;
import org.relaylab.api.Setup;
import org.relaylab.testing.Built;
import org.relaylab.testing.TestJar;

/** The stable classes against the released ones, and the rules of that comparison against small examples. */
class StableApiIT {
    private static final Set<String> HOST_ONLY = Set.of(
            Draws.class.getName(),
            Episode.class.getName(),
            EpisodeProblems.class.getName(),
            Frame.class.getName(),
            Frames.class.getName(),
            Link.class.getName(),
            Outcome.class.getName(),
            Problem.class.getName(),
            Setup.class.getName());

    @TempDir
    Path folder;

    @Test
    void noChangeBreaksAProgramThatWasWrittenForTheRelease() {
        Path distribution = Built.checkout().resolve("distribution");

        assertThat(ApiBreaks.between(
                        distribution.resolve("src/api/released.jar"),
                        distribution.resolve("target/public-api.jar"),
                        HOST_ONLY))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            interface Host { int a(); }    | interface Host { int a(); int b(); }
            interface Host { int a(); }    | interface Host { int a(); default int b() { return 0; } }
            interface Host { int a(); }    | interface Host { default int a() { return 0; } }
            interface Host { default void a() {} } | interface Host { void a(); }
            interface Open { int a(); }    | interface Open { int a(); default int b() { return 0; } }
            interface Open { int a(); }    | interface Open { int a(); default int a(int i) { return 0; } }
            interface Open { int a(); }    | interface Open { int a(); static int b() { return 0; } }
            interface Open { int a(); }    | interface Open { default int a() { return 0; } }
            interface Open extends Base {} | interface Open extends Base { default void base() {} }
            final class Value { Value() {} } | final class Value { Value(int a) {} }
            final class Value {}           | final class Value { public void a() {} }
            """)
    void whatThePolicyAllowsIsAccepted(String released, String current) throws IOException {
        assertThat(breaks(released, current)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            interface Open { int a(); }                  | interface Open { int a(); int b(); }
            interface Open { int a(); }                  | interface Open extends Base { int a(); }
            interface Open { default void a() {} }       | interface Open { void a(); }
            interface Open { default void a() {} }       | interface Open {}
            interface Open { void a(); }                 | interface Open { static void a() {} }
            interface Open { int a(); }                  | interface Open { default long a() { return 0; } }
            interface Host { int a(); }                  | interface Host { int b(); }
            interface Host { int a(); }                  | interface Host { long a(); }
            interface Host { int a(); }                  | interface Host { int a() throws Exception; }
            interface Host { int a(); }                  | interface Other { int a(); }
            record Value(int a) {}                       | record Value(int a, int b) {}
            class Value {}                               | final class Value {}
            static class Value { protected void a() {} } | static class Value {}
            """)
    void aBreakIsRefused(String released, String current) throws IOException {
        assertThat(breaks(released, current)).singleElement().asString().contains("example.Api$");
    }

    private List<String> breaks(String released, String current) throws IOException {
        return ApiBreaks.between(
                jar("released.jar", released), jar("current.jar", current), Set.of("example.Api$Host"));
    }

    private Path jar(String name, String type) throws IOException {
        return TestJar.compile("""
                package example;
                public class Api {
                    public interface Base { void base(); }
                    public %s
                }
                """.formatted(type)).writeTo(folder.resolve(name));
    }
}
