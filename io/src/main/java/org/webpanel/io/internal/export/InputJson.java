package org.webpanel.io.internal.export;

import static org.webpanel.io.internal.export.JsonText.number;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.webpanel.analysis.internal.run.PanelResult;
import org.webpanel.model.internal.member.MemberRatios;
import org.webpanel.model.internal.member.PanelRow;
import org.webpanel.model.internal.shape.InitialShape;
import org.webpanel.model.internal.text.Names;
import org.webpanel.postprocess.Result;
import org.webpanel.postprocess.SnCurve;
import org.webpanel.postprocess.internal.fatigue.FatigueCase;
import org.webpanel.postprocess.internal.fatigue.LoadBlock;
import org.webpanel.postprocess.internal.loading.LoadingNames;
import org.webpanel.postprocess.internal.stress.AppliedStress;
import org.webpanel.report.internal.text.CurveSources;
import org.webpanel.solver.Analysis;
import org.webpanel.solver.Edge;
import org.webpanel.solver.Flange;
import org.webpanel.solver.Imperfection;
import org.webpanel.solver.Method;
import org.webpanel.solver.Panel;
import org.webpanel.solver.Stiffener;
import org.webpanel.solver.Support;
import org.webpanel.solver.TransverseStiffener;
import org.webpanel.solver.WeldLine;
import org.webpanel.solver.internal.plate.Plate;
import org.webpanel.solver.internal.plate.ResidualStress;

/** Writes the case as it was understood, under the case file's own names. */
final class InputJson {
    private final Result result;
    private final Panel panel;
    private final JsonGenerator json;

    InputJson(Result result, JsonGenerator json) {
        this.result = result;
        this.json = json;
        panel = result.panel();
    }

    void write() throws IOException {
        json.writeObjectFieldStart("input");
        json.writeObjectFieldStart("panel");
        number(json, "length", panel.length());
        number(json, "depth", panel.depth());
        number(json, "thickness", panel.thickness());
        json.writeEndObject();
        json.writeObjectFieldStart("material");
        number(json, "E", panel.material().youngsModulus());
        number(json, "nu", panel.material().poissonRatio());
        number(json, "yield", panel.material().yieldStress());
        json.writeEndObject();
        json.writeObjectFieldStart("edges");
        edge("flanges", Edge.TOP, Edge.BOTTOM);
        edge("ends", Edge.LEFT, Edge.RIGHT);
        json.writeEndObject();
        flanges();
        stiffeners();
        if (panel.residualCompression() > 0) {
            json.writeObjectFieldStart("residual");
            number(json, "compression", panel.residualCompression());
            number(json, "block", ResidualStress.of(panel).block() * panel.depth());
            json.writeEndObject();
        }
        row();
        json.writeObjectFieldStart("imperfection");
        shape(panel);
        json.writeEndObject();
        json.writeObjectFieldStart("load");
        number(json, "sigma", result.load().sigma());
        number(json, "psi", result.load().psi());
        number(json, "tau", result.load().tau());
        number(json, "pressure", result.load().pressure());
        AppliedStress applied = new AppliedStress(panel, result.load());
        number(json, "moment", applied.moment());
        number(json, "shear", applied.shear());
        json.writeEndObject();
        Optional<FatigueCase> loading = PanelResult.of(result).fatigue();
        if (loading.isPresent()) {
            fatigue(loading.get());
        }
        analysis();
        json.writeEndObject();
    }

    private void edge(String name, Edge edge, Edge opposite) throws IOException {
        // A girder's stiffeners and neighbours hold its ends, so no one word describes them.
        if (!Plate.of(panel).deflects(WeldLine.of(edge))
                && panel.edges().support(edge).equals(panel.edges().support(opposite))) {
            support(name, edge);
        } else {
            json.writeNullField(name);
        }
        json.writeStringField(name + "_in_plane", Names.key(panel.edges().inPlane(edge)));
    }

    private void support(String name, Edge edge) throws IOException {
        Support support = panel.edges().support(edge);
        if (support.isClamped() || support.isSimple()) {
            json.writeStringField(name, support.isClamped() ? "clamped" : "simple");
        } else {
            number(json, name, support.chi());
        }
    }

    private void flanges() throws IOException {
        List<Edge> plated = Names.platedEdges(panel);
        if (plated.isEmpty()) {
            return;
        }
        json.writeObjectFieldStart("flange");
        for (Edge edge : plated) {
            Flange flange = panel.flange(edge).orElseThrow();
            json.writeObjectFieldStart(Names.key(edge));
            number(json, "width", flange.width());
            number(json, "thickness", flange.thickness());
            number(json, "yield", flange.yieldStress());
            support("support", edge);
            json.writeEndObject();
        }
        json.writeEndObject();
    }

    private void stiffeners() throws IOException {
        if (panel.stiffeners().isEmpty()) {
            return;
        }
        json.writeArrayFieldStart("stiffener");
        for (int k = 0; k < panel.stiffeners().size(); k++) {
            MemberRatios member = MemberRatios.of(panel.stiffeners().get(k), panel);
            json.writeStartObject();
            number(json, "y", panel.stiffeners().get(k).y());
            if (panel.stiffeners().get(k) instanceof Stiffener.Flat flat) {
                number(json, "width", flat.width());
                number(json, "thickness", flat.thickness());
                json.writeNumberField("sides", flat.sides());
            }
            number(json, "gamma", member.gamma());
            number(json, "delta", member.delta());
            number(json, "chi", member.chi());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void row() throws IOException {
        if (panel.transverse().isEmpty()) {
            return;
        }
        TransverseStiffener bar = panel.transverse().get();
        json.writeObjectFieldStart("transverse");
        number(json, "width", bar.width());
        number(json, "thickness", bar.thickness());
        json.writeNumberField("sides", bar.sides());
        json.writeEndObject();
        json.writeObjectFieldStart("neighbours");
        PanelRow row = PanelRow.of(panel);
        for (int step : new int[] {-1, 1}) {
            json.writeArrayFieldStart(step < 0 ? "left" : "right");
            for (int bay = row.own() + step; bay >= 0 && bay < row.bays().size(); bay += step) {
                json.writeStartObject();
                number(json, "length", row.bays().get(bay).alone().length());
                shape(row.bays().get(bay).alone());
                json.writeEndObject();
            }
            json.writeEndArray();
        }
        json.writeEndObject();
    }

    private void shape(Panel shaped) throws IOException {
        json.writeArrayFieldStart("modes");
        for (Imperfection.Sine sine : InitialShape.allSines(shaped)) {
            json.writeStartObject();
            json.writeNumberField("m", sine.m());
            json.writeNumberField("n", sine.n());
            number(json, "amplitude", sine.amplitude());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeArrayFieldStart("eigenmodes");
        for (Imperfection part : shaped.imperfections()) {
            if (part instanceof Imperfection.Eigenmode mode) {
                json.writeStartObject();
                json.writeNumberField("number", mode.number());
                number(json, "amplitude", mode.amplitude());
                json.writeEndObject();
            }
        }
        json.writeEndArray();
    }

    private void fatigue(FatigueCase fatigue) throws IOException {
        json.writeObjectFieldStart("fatigue");
        number(json, "ratio", fatigue.loading().ratio());
        number(
                json,
                fatigue.loading().isConstantAmplitude() ? "cycles" : "repeats",
                fatigue.loading().repeats());
        if (!fatigue.loading().isConstantAmplitude()) {
            DoubleSummaryStatistics stresses =
                    LoadBlock.of(fatigue, result.load()).stresses();
            json.writeObjectFieldStart(fatigue.loading().load().key());
            json.writeBooleanField("strain", fatigue.loading().calibration().strain());
            json.writeStringField(
                    "positive", LoadingNames.positive(fatigue.loading().calibration()));
            number(json, "permanent", fatigue.loading().calibration().offset());
            number(json, "min", stresses.getMin());
            number(json, "max", stresses.getMax());
            json.writeEndObject();
        }
        SnCurve curve = fatigue.curve();
        json.writeObjectFieldStart("curve");
        json.writeStringField("name", curve.name().isEmpty() ? null : curve.name());
        json.writeStringField("edition", CurveSources.edition(curve).orElse(null));
        number(json, "strength", curve.strength());
        number(json, "slope", curve.slope());
        number(json, "threshold", fatigue.threshold());
        number(json, "cutoff", curve.cutOff());
        number(json, "knee_range", curve.kneeRange());
        number(json, "second_slope", curve.secondSlope());
        json.writeEndObject();
        number(json, "gamma_Ff", fatigue.loading().safety().load());
        number(json, "gamma_Mf", fatigue.loading().safety().strength());
        number(json, "miner_limit", fatigue.minerLimit());
        number(json, "span", fatigue.loading().span());
        json.writeEndObject();
    }

    private void analysis() throws IOException {
        Analysis analysis = result.analysis();
        json.writeObjectFieldStart("analysis");
        json.writeStringField("method", Names.method(analysis.method()));
        number(json, "tolerance", analysis.tolerance());
        json.writeNumberField("steps", analysis.steps());
        if (analysis.divisions().isPresent()) {
            Analysis.Divisions divisions = analysis.divisions().get();
            json.writeFieldName("divisions");
            json.writeArray(new int[] {divisions.alongX(), divisions.alongY()}, 0, 2);
            if (analysis.method() == Method.FINITE_ELEMENT) {
                json.writeNumberField("degree", analysis.degree());
            }
        }
        json.writeEndObject();
    }
}
