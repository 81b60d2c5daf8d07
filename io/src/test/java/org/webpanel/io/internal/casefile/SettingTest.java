package org.webpanel.io.internal.casefile;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The value of {@code --set} is TOML, but a title or a name stays as it was typed. */
class SettingTest {
    private static Entry set(String key, String value) {
        Entry root = TomlTree.parse("", "case.toml");
        TomlTree.set(root, key + "=" + value);
        return root;
    }

    private static Entry stored(Entry root) {
        return TomlTree.parse(CaseText.of(root), "study.toml");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "3 # 4",
                "3#4",
                "# 4",
                "\"A\" # 4",
                "1.10",
                "1e3",
                "1_000",
                "0x10",
                "+5",
                "-0",
                "12",
                "inf",
                "nan",
                "true",
                "2024-05-01 10:00:00",
                "10:30:00",
                "'A' and 'B'",
                "3\n# 4",
                "a=b",
                "[1] # 2",
                ""
            })
    void textIsKeptAsTypedAndSurvivesBeingStored(String text) {
        for (String key : new String[] {"title", "fatigue.history.sheet", "fatigue.history.file"}) {
            Entry root = set(key, text);
            assertThat(root.closestTo(key).text()).as(key).isEqualTo(text);
            assertThat(stored(root).closestTo(key).text()).isEqualTo(text);
            assertThat(CaseText.canonicalText(stored(root))).isEqualTo(CaseText.canonicalText(root));
        }
    }

    @Test
    void quotesTablesAndNumbersAreStillToml() {
        assertThat(set("title", "\"3 # 4\"").closestTo("title").text()).isEqualTo("3 # 4");
        assertThat(set("title", "[1]").closestTo("title").text()).isEqualTo("[1]");
        assertThat(set("fatigue.history", "{ file = \"a#b.csv\" }")
                        .closestTo("fatigue.history.file")
                        .text())
                .isEqualTo("a#b.csv");
        assertThat(set("load.sigma", "1_200 # MPa").closestTo("load.sigma").number())
                .isEqualTo(1200);
    }

    /** Version 0.1.0 stored {@code title = 3} for this setting. */
    @Test
    void aStudyWhoseTitleWasCutShortIsStillTheSameStudy() {
        assertThat(CaseText.canonicalText(set("title", "3 # 4")))
                .isEqualTo(CaseText.canonicalText(TomlTree.parse("title = 3", "study.toml")))
                .isNotEqualTo(CaseText.canonicalText(set("title", "4")));
    }
}
