package org.webpanel.girder.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.webpanel.girder.internal.ExampleGirder.agrees;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.webpanel.girder.internal.sheet.CheckSheet;
import org.webpanel.girder.internal.sheet.DesignCheck;

/**
 * A separate calculation worked three girders through the JSCE's and the JSHB's equations. Its values have four or five
 * digits, and must agree within 0.1%. Forces are in N and moments in Nmm.
 */
class WorkedGirdersTest {
    private static final List<CheckSheet> SHEETS = IntStream.rangeClosed(1, 3)
            .mapToObj(k -> ExampleGirder.worked(k).check())
            .toList();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            bending_strength: I                                      | 14.442e9 | 36.339e9 | 44.317e9
            bending_strength: MY                                     | 4379.1e6 | 11113e6  | 12895e6
            bending_strength: Vertical buckling: largest B / t, 9.73 | 572.12   | 410.71   | 452.66
            bending_strength: Lateral buckling: λf                   | 0.3169   | 0.2023   | 0.2319
            flange_lateral_buckling                                  | 223.68   | 314.7    | 350.33
            bending_strength: Torsional buckling: λc                 | 0.4425   | 0.5123   | 0.9517
            flange_torsional_buckling                                | 235      | 311.17   | 281.36
            bending_strength: Panel 1: k, 9.28                       | 23.9     | 4.9412   | 23.9
            bending_strength: Panel 1: λ                             | 1.1063   | 0.7512   | 2.1756
            bending_strength: Panel 1: strength, 9.29                | 193.46   | 302.13   | 171.81
            bending_strength: Panel 2: k, 9.28                       |          | 42.489   |
            bending_strength: Panel 2: λ                             |          | 1.0247   |
            bending_strength: Panel 2: strength, 9.29                |          | 272.89   |
            bending_strength: Panel 2: strength as a stress at the web's edge | | 454.82   |
            bending_strength: Partial panel in bending: Dx / D       |          | 26.174   |
            bending_strength: Partial panel in bending: α*           |          | 0.4421   |
            bending_strength: Partial panel in bending: k            |          | 18.407   |
            bending_strength: Partial panel in bending: strength     |          | 264.64   |
            bending_strength: Total panel in bending: Dy / D         |          | 11.92    |
            bending_strength: Total panel in bending: α*             |          | 3.2860   |
            bending_strength: Total panel in bending: k              |          | 13.999   |
            bending_strength: Total panel in bending: strength       |          | 315      |
            bending_strength: σultf                                  | 223.68   | 311.17   | 281.36
            bending_strength: σultw                                  | 193.46   | 264.64   | 171.81
            bending_strength                                         | 4055.5e6 | 10670e6  | 9173.3e6
            bending_strength_basler                                  | 4168.1e6 |          | 9073.9e6
            shear_strength: Panel 1: ks, 9.30                        | 9.34     |          | 25.36
            shear_strength: Panel 1: λs                              | 1.3447   |          | 1.6048
            shear_strength: Panel 2: ks, 9.30                        |          | 7.9      |
            shear_strength: Panel 2: λs                              |          | 1.8056   |
            shear_strength: τcr, 9.31                                | 73.641   | 55.782   | 79.585
            shear_strength: σt, 9.60                                 | 122.12   | 238.72   | 240.92
            shear_strength: Partial panel: τ, 9.61                   | 115.38   | 137.38   | 180.13
            shear_strength: Total panel in shear: Dx / D             |          | 18.062   |
            shear_strength: Total panel in shear: α*                 |          | 3.6052   |
            shear_strength: Total panel in shear: elastic stress     |          | 337.54   |
            shear_strength: Total panel in shear: strength           |          | 166.9    |
            shear_strength_literal                                   | 1730.8e3 | 1115.6e3 | 4323.2e3
            shear_strength                                           | 1730.8e3 | 2747.6e3 | 4323.2e3
            bending_shear_elastic                                    | 1.0717   | 0.5641   | 1.4311
            bending_shear_elastic_literal                            |          | 1.1076   |
            bending_shear_redistributed                              | 0.3338   | 0.1073   | 0.2140
            bending_shear_redistributed_literal                      |          | 0.6508   |
            bending_shear                                            | 0.4991   | 0.1492   | 0.3849
            bending_shear_literal                                    |          | 0.5612   |
            web_thickness                                            | 150      | 200      | 240
            stiffener_spacing: σ at the compressed edge              | 98.673   | 104.57   | 111.02
            stiffener_spacing: τ                                     | 40       | 26.5     | 50
            stiffener_spacing                                        | 0.8586   | 0.5667   | 4.0548
            web_thickness_formula                                    | 154.3    | 252.37   | 167.84
            transverse_inertia_required                              | 1.0989e6 | 1.4652e6 | 7.0330e6
            longitudinal_inertia_required                            |          | 5.4945e6 |
            """)
    void reachesTheWorkedValue(String name, Double first, Double second, Double third) {
        Double[] expected = {first, second, third};
        for (int k = 0; k < 3; k++) {
            if (expected[k] != null) {
                agrees(ExampleGirder.number(SHEETS.get(k), name), expected[k]);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "0, web_thickness, 152, PASSES",
        "1, web_thickness, 220, PASSES",
        "2, web_thickness, 123, FAILS",
        "1, longitudinal_rigidity, 2.5e6, FAILS",
        "1, transverse_rigidity, 2e6, PASSES",
        "1, transverse_rigidity_ultimate, 2e6, FAILS"
    })
    void reachesTheWorkedVerdict(int girder, String id, double capacity, DesignCheck.CheckStatus status) {
        DesignCheck check = ExampleGirder.row(SHEETS.get(girder), id);
        assertThat(check.outcome().capacity()).hasValue(capacity);
        assertThat(check.status()).isEqualTo(status);
    }
}
