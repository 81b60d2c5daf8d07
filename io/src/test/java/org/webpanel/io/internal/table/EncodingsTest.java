package org.webpanel.io.internal.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.webpanel.io.internal.text.Encodings;
import org.webpanel.postprocess.internal.loading.Rainflow;

/** A file with no byte-order mark gives the text that was put into it. */
class EncodingsTest {
    @Test
    void anEncodingShowsAnywhereInTheFileAndCanBeGiven(@TempDir Path folder) {
        Tables tables = new Tables(folder);
        String late = "sigma\n" + "0\n".repeat(100_000) + "\uFF0D\uFF11\uFF12\n";
        assertThat(Rainflow.reversals(tables.history(late.getBytes(Charset.forName("windows-31j")))))
                .containsExactly(0, -12);
        byte[] czech = "čas;napětí\n0;10\n1;5\n".getBytes(Charset.forName("windows-1250"));
        assertThat(tables.history(czech, "encoding", "cp1250", "columns", "napětí"))
                .containsExactly(10, 5);
    }

    @ParameterizedTest
    @CsvSource({
        "windows-31j, 応力",
        "windows-31j, σ",
        "windows-31j, x座標",
        "windows-31j, 初期たわみの測定結果",
        "EUC-JP, 初期たわみの測定結果",
        "windows-1252, Höhe Größe",
        "windows-1252, références général",
        "windows-1252, l’âme – 20°C",
        "windows-1252, N/mm² µm",
        "windows-1251, Стенка балки пролета",
        "GBK, 腹板的初始变形测量",
        "EUC-KR, 복부판 초기 처짐"
    })
    void aFewWordsShowTheirEncoding(String charset, String words) {
        byte[] bytes = (words + "\n1\n2\n").getBytes(Charset.forName(charset));
        assertThat(new String(bytes, Encodings.narrow(bytes))).startsWith(words);
    }
}
