package org.webpanel.io.internal.scan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.webpanel.analysis.internal.run.Job;
import org.webpanel.analysis.internal.run.PanelResult;
import org.webpanel.io.internal.casefile.CaseReader;
import org.webpanel.io.internal.export.ResultJson;
import org.webpanel.io.internal.scan.Scene.Site;
import org.webpanel.model.internal.survey.Placement;
import org.webpanel.model.internal.survey.Readings;
import org.webpanel.model.internal.survey.Scan;
import org.webpanel.model.internal.survey.Survey;
import org.webpanel.postprocess.Result;
import org.webpanel.solver.Edge;
import org.webpanel.solver.InvalidInputException;

/** A scan of a known shape must give that shape and its weld stress, whatever else the scanner saw. */
class ScanTest {
    private static final Site FEET = new Site(304.8, 2.5, 0.03, 1200, -300);

    @TempDir
    Path folder;

    private Job read(Scene scene, byte[] bytes, String keys) throws IOException {
        Files.write(folder.resolve("scan.dat"), bytes);
        String measured = "measured = { file = \"scan.dat\"" + (keys.isEmpty() ? "" : ", " + keys) + " }";
        return CaseReader.open(Files.writeString(folder.resolve("case.toml"), scene.panel() + measured), List.of())
                .job();
    }

    private Result run(Scene scene, Site site, String keys) throws IOException {
        return read(scene, ScanFiles.ply(scene.at(site)), keys).run();
    }

    private static Survey survey(Result result) {
        return PanelResult.of(result).survey().orElseThrow();
    }

    private static Scan scan(Result result) {
        return survey(result).scan().orElseThrow();
    }

    private static double weld(Result result) {
        return result.last().weld(Edge.TOP).peakBending().magnitude();
    }

    /** The fitted shape shows a wrong sign or a mirrored end, which the weld stress would not. */
    private static void assertShape(Result result, Scene scene, double tolerance) {
        Readings readings = survey(result).readings();
        assertThat(IntStream.range(0, readings.size())
                        .mapToDouble(k -> Math.abs(survey(result).fit().fitted(k)
                                - scene.shape.applyAsDouble(readings.x()[k], readings.y()[k])))
                        .max()
                        .orElseThrow())
                .isLessThan(tolerance);
    }

    /** Noise of 0.3 mm and corners missed by 3 mm leave about 1% of error; the tolerance is twice that. */
    private static void assertExact(Result result, Scene scene) {
        assertThat(weld(result))
                .isCloseTo(
                        weld(CaseReader.of(scene.exact(), "case", Path.of(""), List.of())
                                .job()
                                .run()),
                        withinPercentage(2));
        assertShape(result, scene, 0.25);
    }

    private static void assertRefused(ThrowingCallable reading, String... words) {
        assertThatThrownBy(reading)
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("imperfection.measured")
                .hasMessageContainingAll(words);
    }

    /** Each file samples one half-wave of 3 mm, whose top weld has 21.18 MPa when the mode is given directly. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            mesh.obj      | ''
            mesh.ply      | ''
            site-scan.csv | ,corners=[[451200,5411870,312.5],[451200.99,5411870.678,312.5],[451200,5411870,313.5]]
            """)
    void referenceFilesGiveTheirWeldStress(String name, String keys) throws IOException {
        for (String file : List.of(name, "surveyed-panel.toml")) {
            try (InputStream in = Objects.requireNonNull(ScanTest.class.getResourceAsStream(file))) {
                Files.copy(in, folder.resolve(file));
            }
        }
        Result result = CaseReader.open(
                        folder.resolve("surveyed-panel.toml"),
                        List.of("imperfection.measured={file=\"" + name + "\"" + keys + "}"))
                .job()
                .run();
        assertThat(weld(result)).isCloseTo(21.18, withinPercentage(2));
        assertThat(survey(result).fit().shape().modes().get(0).amplitude()).isCloseTo(3, within(0.03));
        assertThat(scan(result).count(Scan.Kind.KEPT)).isEqualTo(name.startsWith("mesh") ? 25 : 143);
    }

    @Test
    @Tag("slow")
    void aClutteredScanInFeetOnAGradientGivesTheExactShape() throws IOException {
        Scene scene = Scene.usual(1)
                .web(14_000)
                .neighbours(2000)
                .outstand(2000, true, 960, 10, 100)
                .without((x, y) -> y > 975 && y < 1050)
                .frame(4000)
                .ladder(4000)
                .bar(1500, 8, new double[] {0, 300, 8}, new double[] {1500, 500, 8})
                .strays(500, 40)
                .noise(0.3);
        Result result = run(scene, FEET, scene.corners(FEET, 3));
        assertExact(result, scene);
        assertThat(scan(result).total()).isEqualTo(scene.points.size());
        assertThat(ResultJson.of(result, false).replaceAll("\\s", ""))
                .contains("\"kept\":" + survey(result).points() + ",", "\"placement\":\"corners\",\"unit\":\"ft\"");
    }

    @Test
    @Tag("slow")
    void theOtherFaceIsDroppedEvenWhereItIsDenser() throws IOException {
        Scene scene =
                Scene.usual(2).web(6000).layer(9000, -6, 300, 1100, 0, 1200).noise(0.3);
        Result result = read(scene, ScanFiles.las(scene.at(Site.GRID), 4, 6, 1e-4), scene.corners(Site.GRID, 3))
                .run();
        assertExact(result, scene);
        assertThat(scan(result).otherFace().orElseThrow()).isCloseTo(-6, within(0.1));
        assertThat(scan(result).count(Scan.Kind.OTHER_FACE)).isBetween(8500, 9000);
    }

    @Test
    @Tag("slow")
    void aDentIsKeptAndAPlateOfTheSameHeightIsDropped() throws IOException {
        Scene scene = Scene.usual(3);
        DoubleBinaryOperator modes = scene.shape;
        scene.shape =
                (x, y) -> modes.applyAsDouble(x, y) + 8 * Math.exp(-Math.pow(Math.hypot(x - 450, y - 700) / 130, 2));
        scene.web(8000)
                .without((x, y) -> x > 900 && x < 1100 && y > 300 && y < 500)
                .layer(1000, 8, 900, 1100, 300, 500)
                .noise(0.1);
        Result result = run(scene, Site.GRID, scene.corners(Site.GRID, 0));
        assertShape(result, scene, 0.25);
        assertThat(scan(result).count(Scan.Kind.OFF_WEB)).isBetween(1000, 1100);
        assertThat(survey(result).warnings()).anyMatch(warning -> warning.contains("no attached part"));
    }

    @Test
    void cornersThatTurnASquarePanelAreWarnedOf() throws IOException {
        Scene scene = new Scene(1200, 1200, 1, new double[] {1, 1, 3}).grid(6, 6);
        List<String> corners = Stream.of(
                        new double[] {0, 0, 0}, new double[] {1200, 0, 0}, new double[] {0, 1200, 0}, new double[] {
                            1200, 1200, 0
                        })
                .map(corner -> Arrays.toString(Site.GRID.of(corner)))
                .toList();
        for (String order : List.of("012", "021", "230", "103")) {
            String keys = "corners = "
                    + order.chars().mapToObj(digit -> corners.get(digit - '0')).toList();
            List<String> warnings = read(scene, ScanFiles.ply(scene.at(Site.GRID)), keys)
                    .survey()
                    .orElseThrow()
                    .warnings();
            // The bottom corners may change places, since that is the view from the other face.
            assertThat(warnings.toString().contains("upside down"))
                    .as(order)
                    .isEqualTo(order.equals("021") || order.equals("230"));
        }
    }

    @Test
    @Tag("slow")
    void aTransverseStiffenerBetweenTheCornersIsWarnedOf() throws IOException {
        for (boolean longitudinal : new boolean[] {false, true}) {
            Scene scene = Scene.usual(1)
                    .web(3000)
                    .outstand(600, longitudinal, 900, 10, 100)
                    .strays(100, 40)
                    .noise(0.1);
            List<String> warnings = read(scene, ScanFiles.ply(scene.at(Site.GRID)), scene.corners(Site.GRID, 0))
                    .survey()
                    .orElseThrow()
                    .warnings();
            assertThat(warnings.toString().contains("whole depth near x = 900")).isEqualTo(!longitudinal);
        }
    }

    @Test
    void aSparseScanLosesItsWeldsButNotTheReadingsOnItsEdges() throws IOException {
        Scene welded = Scene.usual(1).web(120).frame(40).noise(0.02);
        assertShape(run(welded, Site.GRID, welded.corners(Site.GRID, 2)), welded, 0.1);
        Scene grid = Scene.usual(1).grid(10, 8).layer(6, 15, 600, 700, 500, 600).noise(0.02);
        assertThat(survey(run(grid, Site.GRID, grid.corners(Site.GRID, 2))).points())
                .isEqualTo(11 * 9);
    }

    @Test
    void aScanMayBeAFewUprightProfiles() throws IOException {
        Scene scene = Scene.usual(1).grid(4, 20);
        assertExact(run(scene, Site.GRID, scene.corners(Site.GRID, 0)), scene);
    }

    @Test
    @Tag("slow")
    void aThinPlateIsNeverFittedInSilence() throws IOException {
        Scene scene = Scene.usual(1)
                .web(9000)
                .without((x, y) -> x > 900 && x < 1100 && y > 300 && y < 500)
                .layer(200, 1.5, 900, 1100, 300, 500)
                .noise(0.3);
        assertThat(survey(run(scene, Site.GRID, scene.corners(Site.GRID, 0))).warnings())
                .anyMatch(warning -> warning.contains("thin object") || warning.contains("no attached part"));
    }

    @Test
    @Tag("slow")
    void everyPointOfADenseScanIsFitted() throws IOException {
        Scene scene = Scene.usual(4).web(130_000).noise(0.5);
        Result result = run(scene, Site.GRID, scene.corners(Site.GRID, 0));
        assertExact(result, scene);
        assertThat(survey(result).points()).isGreaterThan(120_000);
        assertThat(survey(result).fit().rootMeanSquare()).isCloseTo(0.5, within(0.01));
    }

    @ParameterizedTest
    @CsvSource({"1000, 0.6, 0, m", "304.8, 3.5, 0.03, ft"})
    @Tag("slow")
    void onePanelIsPlacedWithItsScannedFaceAsPlusZ(double unit, double bearing, double gradient, String name)
            throws IOException {
        Scene scene =
                Scene.usual(5).grid(16, 12).layer(30, 100, 0, 1500, 1200, 1200).noise(0.02);
        Site site = new Site(unit, bearing, gradient, 7000, -900);
        Result result = run(scene, site, "");
        assertExact(result, scene);
        Placement placement = scan(result).placement();
        assertThat(placement.unit().name()).isEqualTo(name);
        assertThat(placement.corners().get(0)).containsExactly(site.of(0, 0, 0), within(10 / unit));
        assertThat(survey(result).warnings()).singleElement().asString().contains("left end", "+z face", "shear");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                            | %.5f %.5f %.5f -1200 80 80 90 | true
            Code,East,North,Elevation,Rgb | 7,%.5f,%.5f,%.5f,9            | false
            x (m);y (m);z                 | %.5f;%.5f;%.5f                | false
            Northing,Easting,Elevation    | %2$.5f,%1$.5f,%3$.5f          | false
            """)
    void textCloudsKeepTheSignOfTheirShape(String header, String row, boolean withCorners) throws IOException {
        Scene scene = Scene.usual(6).grid(6, 6).layer(8, 100, 0, 1500, 1200, 1200);
        byte[] bytes = ScanFiles.text(header + "\n", row, scene.at(Site.GRID));
        assertShape(
                read(scene, bytes, withCorners ? scene.corners(Site.GRID, 0) : "")
                        .run(),
                scene,
                0.25);
    }

    @Test
    @Tag("slow")
    void aLargeTableInThePanelsAxesIsCleanedOnlyIfItMustBe() throws IOException {
        Scene scene = Scene.usual(7).web(1000);
        assertThat(survey(read(scene, ScanFiles.text("", "%f,%f,%f", scene.points), "")
                                .run())
                        .scan())
                .isEmpty();
        Result result = read(scene, ScanFiles.text("x,y,z (mm)\n", "%f,%f,%f", scene.frame(400).points), "")
                .run();
        assertExact(result, scene);
        assertThat(scan(result).placement().method()).isEqualTo(Placement.Method.PANEL_AXES);
        Scene stray = Scene.usual(7).web(1000).layer(10, 20, 600, 700, 500, 600);
        assertExact(
                read(stray, ScanFiles.text("", "%f,%f,%f", stray.points), "").run(), stray);
    }

    @Test
    void cornersAreSquaredIfPickedRoughlyAndFollowedIfThePanelIsSkew() {
        List<Placement.Unit> units = List.of(new Placement.Unit("mm", 1));
        // These corners are all 8 mm inside the panel, at the toes of its welds.
        Placement rough = Placement.byCorners(
                List.of(new double[] {8, 8, 0}, new double[] {1492, 8, 0}, new double[] {8, 1192, 0}),
                units,
                1500,
                1200);
        assertThat(rough.corners().get(2)).containsExactly(new double[] {0, 1200, 0}, within(1e-9));
        Placement skew = Placement.byCorners(
                List.of(new double[] {0, 0, 0}, new double[] {1500, 60, 0}, new double[] {0, 1200, 0}),
                units,
                1500,
                1200);
        assertThat(skew.corners().get(1)).containsExactly(1500, 60, 0);
    }

    @Test
    void aSkewPanelGivesTheExactShape() throws IOException {
        Scene scene = Scene.usual(1).grid(8, 8);
        scene.points.forEach(point -> point[1] += 0.04 * point[0]);
        Result result = read(scene, ScanFiles.ply(scene.points), "corners = [[0, 0, 0], [1500, 60, 0], [0, 1200, 0]]")
                .run();
        assertExact(result, scene);
        assertThat(survey(result).warnings()).singleElement().asString().contains("87.7 degrees");
    }

    @Test
    void anythingButOnePanelNeedsCorners() {
        for (Scene scene : List.of(
                Scene.usual(8).web(1000).neighbours(400),
                Scene.usual(8).web(1000).layer(1000, 2000, 0, 1500, 0, 1200),
                Scene.usual(8).strays(1000, 700))) {
            assertRefused(() -> run(scene, Site.GRID, ""), "scan.dat", "not plainly one upright panel", "corners");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            corners = [[0, 0, 0], [0, 1200, 0], [1500, 0, 0]]                | does not fit a panel of 1500 by 1200
            corners = [[0, 0, 0], [0, 0, 0], [0, 0, 0]]                      | does not fit
            corners = [[0, 0, 0], [1500, 0, 0], [0, 1200, 0]], unit = "m"    | mm in m;
            corners = [[0, 0, 0], [1500, 0, 0], [300, 1160, 0]]              | not a right angle
            corners = [[5000, 0, 0], [6500, 0, 0], [5000, 1200, 0]]          | only 0 of its 2000 points
            corners = [[0, 0, 90], [1500, 0, 90], [0, 1200, 90]]             | pick the corners on the face of the web
            corners = [[1100, 0, 0], [2600, 0, 0], [1100, 1200, 0]]          | shows the web on only
            corners = [[0, 0], [1500, 0], [0, 1200]]                         | each with three coordinates
            unit = "furlong"                                                 | cannot have the unit
            height_unit = "mm"                                               | only for a table
            """)
    void keysThatDoNotFitTheScanAreRefused(String keys, String problem) {
        Scene scene = Scene.usual(9).web(2000);
        assertRefused(() -> read(scene, ScanFiles.ply(scene.points), keys), problem);
    }

    @Test
    void coordinatesThatAreTooCoarseAreRefused() {
        Scene scene = Scene.usual(10).web(500);
        byte[] single = ScanFiles.ply(scene.at(Site.GRID), ByteOrder.LITTLE_ENDIAN, "float");
        String corners = scene.corners(Site.GRID, 0);
        assertRefused(() -> read(scene, single, corners), "too coarse", "double precision");
        assertRefused(() -> read(scene, single, ""), "too far from the origin");
        assertRefused(() -> read(scene, ScanFiles.las(scene.at(Site.GRID), 2, 0, 0.01), corners), "nearest 10 mm");
    }

    @Test
    void aHiddenPartOfTheWebIsWarnedOf() throws IOException {
        Scene scene = Scene.usual(11).web(150).without((x, y) -> x > 1000).layer(200, 60, 1000, 1500, 0, 1200);
        assertThat(survey(run(scene, Site.GRID, scene.corners(Site.GRID, 0))).warnings())
                .anyMatch(warning -> warning.contains("shows the web on only"))
                .anyMatch(warning -> warning.contains("dropped as standing off it"));
    }
}
