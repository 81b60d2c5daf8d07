package org.webpanel.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.webpanel.solver.Analysis;
import org.webpanel.solver.Edge;
import org.webpanel.solver.Imperfection;
import org.webpanel.solver.InPlane;
import org.webpanel.solver.InvalidInputException;
import org.webpanel.solver.Load;
import org.webpanel.solver.Support;

/** Case files as they are meant, and as they go wrong. Unit sizes are their legal definitions. */
class CaseFileTest {
    private static final String CASE = """
            format = 1
            title = "Pier panel"
            [panel]
            length = 1800
            depth = 1500
            thickness = 6
            [material]
            yield = 355
            [edges]
            flanges = "clamped"
            [imperfection]
            modes = [
              { m = 1, n = 1, amplitude = 3 },
              { m = 2, n = 1, amplitude = 1.5 },
            ]
            [load]
            sigma = 150
            """;

    @TempDir
    Path folder;

    private Path file(byte[] bytes) throws IOException {
        return Files.write(folder.resolve("case.toml"), bytes);
    }

    private Case read(String text, String... settings) throws IOException {
        return Case.read(file(text.getBytes(StandardCharsets.UTF_8)), settings);
    }

    @Test
    void onlyPanelAndLoadAreNeeded() throws IOException {
        Case read = read("panel = { length = 1, depth = 2, thickness = 0.01 }\nload.tau = 5");
        assertThat(read.load()).isEqualTo(new Load(0, -1, 5));
        assertThat(read.panel().material().youngsModulus()).isEqualTo(206_000);
        assertThat(read.panel().material().poissonRatio()).isEqualTo(0.3);
        assertThat(read.panel().material().yieldStress()).isEmpty();
        assertThat(read.panel().edges().support(Edge.TOP)).isEqualTo(Support.CLAMPED);
        assertThat(read.panel().edges().support(Edge.LEFT)).isEqualTo(Support.SIMPLE);
        assertThat(read.panel().edges().inPlane(Edge.TOP)).isEqualTo(InPlane.FREE);
        assertThat(read.panel().edges().inPlane(Edge.LEFT)).isEqualTo(InPlane.STRAIGHT);
        assertThat(read.analysis().tolerance()).isEqualTo(0.01);
    }

    @ParameterizedTest
    @CsvSource({
        "2 mm, 2",
        "2cm, 20",
        "1.5 metres, 1500",
        "2 Inches, 50.8",
        "2 in., 50.8",
        "500 µm, 0.5",
        "3㎜, 3",
        "1.5 M, 1500",
        "2 in, 50.8",
        "1 ft, 304.8",
        "0.5 t, 3",
        "-.5t, -3",
        "−1e-3 a, -1.8",
        "b/250, 6",
        "-b / 250, -6",
        "0.004*b, 6",
        "t, 6",
        "３ ｍｍ, 3",
        "'\"7\"', 7"
    })
    void lengths(String text, double millimetres) throws IOException {
        Imperfection part = read(CASE, "imperfection.modes.2.amplitude=" + text)
                .panel()
                .imperfections()
                .get(1);
        assertThat(((Imperfection.Sine) part).amplitude()).isCloseTo(millimetres, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({
        "150 mpa, 150",
        "150 N·mm⁻², 150",
        "150 N mm-2, 150",
        "150 N/mm**2, 150",
        "150 MN/m², 150",
        "15 kN/cm², 150",
        "1.5e8 Pa, 150",
        "10 kgf/mm2, 98.0665",
        "1000 kg/cm2, 98.0665",
        "150 ㎫, 150",
        "10 σe, 29.78957519",
        "0.5 f_y, 177.5",
        "150 N/mm2, 150",
        "150 N/mm², 150",
        "150 N / mm^2, 150",
        "0.15 GPa, 150",
        "1 ksi, 6.894757293",
        "1000 psi, 6.894757293",
        "1e3 kgf/cm2, 98.0665",
        "0.5 fy, 177.5",
        "10 sigma_e, 29.78957519"
    })
    void stresses(String text, double megapascals) throws IOException {
        assertThat(read(CASE, "load.sigma=" + text).load().sigma()).isCloseTo(megapascals, within(1e-8));
    }

    @Test
    void valuesMayBuildOnEachOtherInAnyOrder() throws IOException {
        Case read = read(
                CASE, "panel.length=0.5 b", "panel.depth=250 t", "material.yield=100 sigma_e", "load.sigma=0.1 fy");
        assertThat(read.panel().length()).isEqualTo(750);
        assertThat(read.load().sigma()).isCloseTo(10 * read.panel().eulerStress(), within(1e-12));
    }

    @Test
    void settingsChangeAndAdd() throws IOException {
        Case read = read(
                CASE,
                "title=a = b",
                "edges.ends=Clamped",
                "edges.flanges=4.8",
                "analysis.divisions=[3, 5]",
                "imperfection.modes.3={m=3,n=2,amplitude=1}",
                "imperfection.eigenmodes.1.number=2",
                "imperfection.eigenmodes.1.amplitude=1 t");
        assertThat(read.title()).isEqualTo("a = b");
        assertThat(read.panel().edges().support(Edge.LEFT)).isEqualTo(Support.CLAMPED);
        assertThat(read.panel().edges().support(Edge.TOP).chi()).isEqualTo(4.8);
        assertThat(read.analysis().divisions()).contains(new Analysis.Divisions(3, 5));
        assertThat(read.panel().imperfections())
                .endsWith(new Imperfection.Sine(3, 2, 1), new Imperfection.Eigenmode(2, 6));
    }

    /** Each row replaces some text of the good case; a backslash and n is a new line. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            thickness =     | thicknes =                  | 6  | panel.thicknes      | did you mean "thickness"
            thickness =     | t =                         | 6  | panel.t             | did you mean "thickness"
            [edges]         | [edge]                      | 9  | edge                | did you mean "edges"
            flanges =       | sigma =                     | 10 | edges.sigma         | belongs under [load]
            "clamped"       | "clamp"                     | 10 | edges.flanges       | did you mean "clamped"
            "clamped"       | -2                          | 10 | edges.flanges       | zero or more
            "clamped"       | clamped                     | 10 | edges.flanges       | quotes
            thickness = 6   | ``                          | 3  | panel.thickness     | is missing
            = 6             | = -6                        | 6  | panel.thickness     | greater than zero
            = 6             | = nan                       | 6  | panel.thickness     | finite
            = 6             | = true                      | 6  | panel.thickness     | must be a number
            = 6             | = "6 MPa"                   | 6  | panel.thickness     | must be a length
            = 6             | = "6 mn"                    | 6  | panel.thickness     | did you mean "mm"
            = 6             | = "6,5 mm"                  | 6  | panel.thickness     | decimal point
            = 6             | = 6,5                       | 6  | panel.thickness     | decimal point
            = 6             | = "10³ mm"                  | 6  | panel.thickness     | cannot read
            = 6             | = "2 t"                     | 6  | panel.thickness     | in terms of itself
            = 6             | = 6\\nthickness = 7         | 7  | panel.thickness     | once
            depth = 1500    | depth = 1.5                 | 5  | panel.depth         | bare number is in mm
            = 1800          | = 1e6                       | 4  | panel.length        | 20 times
            yield = 355     | nu = 30                     | 8  | material.nu         | 0.5
            sigma = 150     | sigma = inf                 | 17 | load.sigma          | finite
            sigma = 150     | sigma = "1e999 MPa"         | 17 | load.sigma          | finite
            sigma = 150     | sigma = "1.5 m"             | 17 | load.sigma          | must be a stress
            sigma = 150     | psi = 1                     | 16 | load.sigma          | is missing
            m = 2           | m = 0                       | 14 | imperfection.modes.2.m | from 1 to
            m = 2           | m = 2.5                     | 14 | imperfection.modes.2.m | whole number
            m = 2, n = 1,   | m = 2,                      | 14 | imperfection.modes.2.n | is missing
            amplitude = 1.5 | amp = 1.5                   | 14 | imperfection.modes.2.amp | "amplitude"
            format = 1      | format = 2\\nnovelty = 1    | 1  | format              | update webpanel
            [load]          | [residual]\\n[load]         | 16 | residual.compression | is missing
            [load]          | [analysis]\\ntolerance=1\\n[load] | 17 | analysis.tolerance | fraction
            [load]          | [analysis]\\ndegree=8\\n[load] | 17 | analysis.degree  | fixed mesh
            [load]          | [analysis]\\ndivisions=4\\n[load] | 17 | analysis.divisions | must be a list
            """)
    void faultsNameTheFileLineKeyAndRemedy(String good, String bad, int line, String key, String remedy) {
        assertThatThrownBy(() -> read(CASE.replace(good, bad.replace("\\n", "\n"))))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageStartingWith(folder.resolve("case.toml") + ", line " + line + ": " + key + ": ")
                .hasMessageContaining(remedy);
    }

    @ParameterizedTest
    @CsvSource({
        "load.sigma, KEY=VALUE",
        "load..sigma=1, KEY=VALUE",
        "load.sigm=1, \"sigma\"",
        "load.sigma.x=1, single value",
        "imperfection.modes.0.m=1, counted from 1",
        "imperfection.modes.4.m=1, 3 to add",
        "panel=3, must be a table",
        "load.sigma=, cannot read"
    })
    void aBadSettingIsNamed(String setting, String remedy) {
        assertThatThrownBy(() -> read(CASE, setting))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("--set", setting, remedy);
    }

    @Test
    void aFaultThatShowsOnlyInTheRunHasItsLineToo() throws IOException {
        Case inTension = read(
                CASE.replace("[load]", "eigenmodes = [{ number = 1, amplitude = 3 }]\n[load]"),
                "load.sigma=-50",
                "load.psi=1");
        assertThatThrownBy(inTension::run)
                .hasMessageContainingAll("line 16: imperfection.eigenmodes", "no buckling modes");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void anyUnicodeEncodingAndLineEndIsRead(String charset) throws IOException {
        for (String mark : List.of("", "\uFEFF")) {
            for (String lineEnd : List.of("\r\n", "\r")) {
                String text = mark + CASE.replace("Pier panel", "橋脚 é").replace("\n", lineEnd);
                assertThat(Case.read(file(text.getBytes(charset))).title()).isEqualTo("橋脚 é");
            }
        }
    }

    @Test
    void aDamagedFileIsEitherReadOrRefusedWithItsPlace() throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        String alphabet = "=[]{}\"',.-e019 \n#tb/\\";
        int refused = 0;
        for (int trial = 0; trial < 1000; trial++) {
            StringBuilder text = new StringBuilder(CASE.replace("= 3 ", "= \"0.5 t\" "));
            for (int edit = random.nextInt(3); edit >= 0; edit--) {
                int at = random.nextInt(text.length());
                text.replace(
                        at, at + random.nextInt(3), String.valueOf(alphabet.charAt(random.nextInt(alphabet.length()))));
            }
            try {
                assertThat(read(text.toString()).panel().eulerStress()).isFinite();
            } catch (InvalidInputException e) {
                assertThat(e.place()).contains("case.toml");
                refused++;
            }
        }
        assertThat(refused).isBetween(500, 999);
    }
}
