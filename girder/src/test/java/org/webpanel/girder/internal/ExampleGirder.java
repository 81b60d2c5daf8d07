package org.webpanel.girder.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import org.webpanel.girder.internal.highway.Composite;
import org.webpanel.girder.internal.highway.Slab;
import org.webpanel.girder.internal.model.DesignSteel;
import org.webpanel.girder.internal.model.Forces;
import org.webpanel.girder.internal.model.Grade;
import org.webpanel.girder.internal.model.PlateGirder;
import org.webpanel.girder.internal.model.StiffenedPlate;
import org.webpanel.girder.internal.model.StiffenedPlate.Rib;
import org.webpanel.girder.internal.model.TransverseStiffeners;
import org.webpanel.girder.internal.sheet.CheckSheet;
import org.webpanel.girder.internal.sheet.DesignCheck;
import org.webpanel.girder.internal.sheet.Input;
import org.webpanel.model.internal.PlateSection;
import org.webpanel.model.internal.member.MemberRatios;
import org.webpanel.solver.Flange;
import org.webpanel.solver.Material;

/** A test changes this girder field by field, and then looks up the rows of its checks. */
public final class ExampleGirder {
    public double depth;
    public double thickness;
    public double length;
    public double yieldStress;
    public double modulus = 200_000;
    public List<Rib> ribs = List.of();
    public Input<Flange> top = Input.missing("flange.top");
    public Input<Flange> bottom = Input.missing("flange.bottom");
    public TransverseStiffeners transverse =
            new TransverseStiffeners(Input.missing("count"), Input.missing("inertia"), 0);
    public Input<Double> unbracedLength = Input.missing("unbraced_length");
    public double momentRatio = 1;
    public Forces factored = new Forces(Input.missing("moment"), Input.missing("shear"));
    public Forces service = new Forces(Input.missing("service_moment"), Input.missing("service_shear"));
    public Input<Grade> grade = Input.missing("grade");
    public Input<Slab> slab = Input.missing("slab");
    public Input<Composite> composite = Input.missing("composite");

    public static <T> Input<T> given(T value) {
        return Input.of("given", value);
    }

    public static DesignSteel steel(double yieldStress) {
        return new DesignSteel(Material.of(200_000, 0.3).withYieldStress(yieldStress), 77_000);
    }

    public static Forces forces(double kilonewtonMetres, double kilonewtons) {
        return new Forces(given(1e6 * kilonewtonMetres), given(1e3 * kilonewtons));
    }

    public static Input<Flange> flange(double width, double thickness, double yieldStress) {
        return given(Flange.of(width, thickness).withYieldStress(yieldStress));
    }

    public static ExampleGirder girder(
            double depth,
            double thickness,
            double width,
            double flange,
            double length,
            double unbraced,
            double yieldStress) {
        ExampleGirder girder = new ExampleGirder();
        girder.depth = depth;
        girder.thickness = thickness;
        girder.length = length;
        girder.yieldStress = yieldStress;
        girder.top = flange(width, flange, yieldStress);
        girder.bottom = girder.top;
        girder.unbracedLength = given(unbraced);
        return girder;
    }

    /** Girder 1 has only transverse stiffeners, 2 has a light longitudinal one, and 3 a thin web and wide flanges. */
    public static ExampleGirder worked(int number) {
        return switch (number) {
            case 1 ->
                girder(1500, 10, 400, 25, 1500, 3000, 235).loaded(Grade.SM400, forces(3200, 1000), forces(1900, 600));
            case 2 -> {
                ExampleGirder girder = girder(2000, 10, 480, 30, 2000, 2000, 315)
                        .loaded(Grade.SM490, forces(6500, 900), forces(3800, 530));
                girder.ribs = List.of(girder.rib(400, 2.5e6));
                girder.transverse = new TransverseStiffeners(given(3), given(2e6), 0);
                yield girder;
            }
            default ->
                girder(2400, 10, 560, 20, 1200, 2400, 355).loaded(Grade.SM520, forces(7000, 2000), forces(4100, 1200));
        };
    }

    public Rib rib(double position, double inertia) {
        return rib(position, inertia, 0, 0, new PlateSection(depth, thickness, 0.3));
    }

    /** These girders have G = 0.385 E, which is a little more than the E / 2.6 that chi assumes. */
    public static Rib rib(double position, double inertia, double area, double torsion, PlateSection plate) {
        return new Rib(
                position, new MemberRatios(plate.delta(area), plate.gamma(inertia), plate.gamma(0.385 * torsion), 0));
    }

    public ExampleGirder loaded(Grade steel, Forces ultimate, Forces working) {
        grade = given(steel);
        factored = ultimate;
        service = working;
        return this;
    }

    public PlateGirder build() {
        StiffenedPlate web = new StiffenedPlate(
                depth,
                thickness,
                length,
                ribs,
                new DesignSteel(Material.of(modulus, 0.3).withYieldStress(yieldStress), 0.385 * modulus));
        return new PlateGirder(web, top, bottom, transverse, unbracedLength, momentRatio, factored, service, grade);
    }

    public CheckSheet check() {
        return new Design(Optional.of(build()), slab, composite, Optional.empty()).check();
    }

    public static DesignCheck row(CheckSheet sheet, String id) {
        return sheet.find(id).orElseThrow(() -> new AssertionError("no row " + id));
    }

    /** The name is a row's id, or "id: name" for one of its steps. */
    public static double number(CheckSheet sheet, String name) {
        String[] parts = name.split(": ", 2);
        DesignCheck check = row(sheet, parts[0]);
        return parts.length == 1
                ? check.outcome().value().orElseThrow(() -> new AssertionError(check))
                : check.working().stream()
                        .filter(step -> step.name().equals(parts[1]))
                        .findFirst()
                        .orElseThrow(() -> new AssertionError(check))
                        .value();
    }

    /** Most worked values are good to 0.1%. */
    public static void agrees(double ours, double expected) {
        agrees(ours, expected, 1e-3);
    }

    public static void agrees(double ours, double expected, double tolerance) {
        assertThat(ours).isCloseTo(expected, within(tolerance * Math.abs(expected)));
    }
}
