package org.relaylab.documents.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PrivatePathsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            File "/data/my study/model.py", line 3    | File "model.py", line 3
            no weights in /data/my study              | no weights in .
            cannot open /scratch/someone/lib/torch.py | cannot open .../torch.py
            cannot open C:\\Users\\someone\\torch.py  | cannot open .../torch.py
            --log=/dev/null http://host/a/b           | --log=/dev/null http://host/a/b
            cc -I/scratch/me/h lib:/scratch/me/b      | cc -I.../h lib:.../b
            run >/scratch/me/log                      | run >.../log
            needs 3 bit/s/Hz, or (a + b)/c/d / 2      | needs 3 bit/s/Hz, or (a + b)/c/d / 2
            """)
    void absolutePathsAreShortenedAndAllElseStays(String text, String shortened) {
        assertThat(PrivatePaths.shorten(text, Stream.of(Path.of("/data/my study"))))
                .isEqualTo(shortened);
    }
}
