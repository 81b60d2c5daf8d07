package org.webpanel.io.internal.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.webpanel.solver.InvalidInputException;

/** A damaged table is read or refused with its name; nothing else may be thrown. */
class TableFuzzTest {
    private static final int ROUNDS = Integer.getInteger("rounds", 1500);
    private static final List<String> SCRAPS =
            List.of((",|;|\t| |\n|\r|\"|.|-|e|e999|#|(|)|x|y|z|mm|sigma|0|1,000|1.000.000|NaN|\0"
                            + "|\uFEFF|\uFF11|²|\n\n,,\n|12:00|Unit: m\n|µε|%|-999|1e30|*****"
                            + "|\nUnit,MPa\n|<|/>| s=\"1\"| t=\"s\"|<f/>|9999999999")
                    .split("\\|"));
    private static final List<String> RECORDS = List.of(
            "microstrain.lvm",
            "leading-tab.lvm",
            "channels.csv",
            "date-above.xlsx",
            "iso-dates.xlsx",
            "uncalculated.xlsx");

    @TempDir
    Path folder;

    private static byte[] damaged(byte[] sound, SplittableRandom random) {
        byte[] bytes = sound;
        for (int edits = random.nextInt(1, 6); edits > 0; edits--) {
            // The head decides the layout, so most edits go there.
            int at = random.nextInt(1 + Math.min(bytes.length, random.nextBoolean() ? 40 : bytes.length));
            int cut = Math.min(bytes.length - at, random.nextInt(20) == 0 ? bytes.length : random.nextInt(4));
            byte[] scrap = random.nextInt(8) == 0
                    ? new byte[] {(byte) random.nextInt()}
                    : Tables.utf8(SCRAPS.get(random.nextInt(SCRAPS.size())));
            bytes = ByteBuffer.allocate(bytes.length - cut + scrap.length)
                    .put(bytes, 0, at)
                    .put(scrap)
                    .put(bytes, at + cut, bytes.length - at - cut)
                    .array();
        }
        return bytes;
    }

    private static byte[] withDamagedPart(byte[] workbook, SplittableRandom random) throws IOException {
        Map<String, byte[]> parts = Tables.unzipped(workbook);
        parts.replaceAll((name, content) -> random.nextInt(6) == 0 ? damaged(content, random) : content);
        return Tables.zipped(parts);
    }

    private static byte[] sound(int round) throws IOException {
        List<BigDecimal[]> points = IntStream.range(0, 12)
                .mapToObj(k -> new BigDecimal[] {
                    BigDecimal.valueOf(500 * (k % 4)),
                    BigDecimal.valueOf(600 * (k / 4)),
                    BigDecimal.valueOf(k * k % 7, 1)
                })
                .toList();
        RandomTableFormat format = new RandomTableFormat(round);
        return switch (round % 6) {
            case 0 -> Tables.utf8("y\\x,0,500,1000,1500\n0,0,0,0,0\n600,0,2.5,1.5,0\n1200,0,0,0,0\n");
            case 1, 2 -> format.of(List.of("x", "y", "z"), Map.of("mm", "1"), points);
            case 3 -> format.of(List.of("range", "count", "mean"), Map.of("MPa", "1"), points);
            case 4 ->
                format.of(
                        List.of("sigma"),
                        Map.of("MPa", "1"),
                        points.stream()
                                .map(point -> new BigDecimal[] {point[2]})
                                .toList());
            default -> Tables.resource(RECORDS.get(round / 6 % RECORDS.size()));
        };
    }

    @Test
    @Tag("slow")
    void damageGivesNumbersOrAMessage() throws IOException {
        Tables tables = new Tables(folder);
        SplittableRandom random = new SplittableRandom(Integer.getInteger("seed", 1));
        int read = 0;
        for (int round = 0; round < ROUNDS; round++) {
            byte[] sound = sound(round);
            byte[] bytes = round % 6 == 5 && sound[0] == 'P' && random.nextInt(4) > 0
                    ? withDamagedPart(sound, random)
                    : damaged(sound, random);
            String[] keys = random.nextBoolean() ? new String[0] : new String[] {"gaps", "skip", "missing", "-999\nx"};
            try {
                double[] values = switch (round % 6) {
                    case 0, 1, 2 -> tables.survey(bytes, keys).readings().z();
                    case 3 -> tables.spectrum(bytes, keys).ranges();
                    default -> tables.history(bytes, keys);
                };
                assertThat(Arrays.stream(values)).isNotEmpty().allMatch(Double::isFinite);
                read++;
            } catch (InvalidInputException e) {
                assertThat(e.getMessage()).contains("data.csv").hasSizeLessThan(1000);
            } catch (RuntimeException e) {
                throw new AssertionError("round " + round + ": " + new String(bytes, StandardCharsets.UTF_8), e);
            }
        }
        assertThat(read).isBetween(ROUNDS / 50, ROUNDS * 9 / 10);
    }
}
