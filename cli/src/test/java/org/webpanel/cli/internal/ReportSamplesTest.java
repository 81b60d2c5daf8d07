package org.webpanel.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Writes every kind of report under {@code target/reports}, where .ci/check-reports opens each in a browser. */
@Tag("slow")
class ReportSamplesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            life|0|run|surveyed-panel|--set;title=<img src="//localhost/x"> 橋脚 & Söhne
            girder|0|run|plate-girder|
            short|1|run|reference-panel|--set;edges.ends=clamped;--set;imperfection.modes.1.amplitude=900
            sweep|0|sweep|studies/aspect-ratio|
            random|0|sweep|studies/monte-carlo|--set;study.samples=40
            limit|0|limit|studies/design-chart|--worst=0.004 b;--modes=2x2;--chart;--aspects=1,1.5;--slenderness=150,250
            checks|0|check|plate-girder|
            box|0|check|box-girder|
            """)
    void itIsWritten(String name, int worstExit, String command, String example, String options) {
        Path out = Path.of("target/reports", name);
        Invocation done = Invocation.of(Stream.concat(
                        Stream.of(command, "../examples/" + example + ".toml", "--out", out),
                        (options == null ? List.<String>of() : List.of(options.split(";"))).stream())
                .toArray());
        assertThat(done.exit()).as(done.err()).isLessThanOrEqualTo(worstExit);
        assertThat(out).isDirectoryContaining("glob:**.html");
    }
}
