package org.webpanel.io.internal.text;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mozilla.universalchardet.UniversalDetector;

/** Tells a text's encoding from its bytes. */
public final class Encodings {
    private static final String JAPANESE = "windows-31j";

    /** Matches kana, Greek, symbols and full-width forms. Western accents, misread, give none of these. */
    private static final Pattern JAPANESE_SIGN = Pattern.compile("[\u0391-\u03C9\u2212\u3000-\u33FF\uFF01-\uFF5E]");

    /** Matches the bytes of two common kanji together. An accent and the letter after it make a rare one. */
    private static final Pattern KANJI = Pattern.compile("(?:[\\x88-\\x98][\\x40-\\xFC]){2}");

    /** Matches the bytes of a word in a script other than Latin. */
    private static final Pattern FOREIGN_WORD = Pattern.compile("[\\x80-\\xFF]{5}");

    /** Windows writes a wider set than the detector names. */
    private static final Map<String, String> WIDER = Map.of("SHIFT_JIS", JAPANESE, "EUC-KR", "x-windows-949");

    private Encodings() {}

    /** UTF-16 and UTF-32 show by a byte-order mark, or by the zero bytes of their digits and line ends. */
    public static Optional<Charset> wide(byte[] start) {
        int[] zeros = new int[4];
        IntStream.range(0, start.length).filter(k -> start[k] == 0).forEach(k -> zeros[k % 4]++);
        String mark = HexFormat.of().formatHex(start, 0, Math.min(2, start.length));
        if (!mark.matches("fffe|feff") && 8 * Arrays.stream(zeros).sum() <= start.length) {
            return Optional.empty();
        }
        if (start.length >= 4
                && 4 * Math.max(zeros[0], zeros[3]) == start.length
                && 2 * Math.min(zeros[1], zeros[2]) > start.length / 4) {
            return named(zeros[3] > zeros[0] ? "UTF-32LE" : "UTF-32BE");
        }
        boolean little = mark.equals("fffe") || (!mark.equals("feff") && zeros[1] + zeros[3] > zeros[0] + zeros[2]);
        return Optional.of(little ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE);
    }

    /**
     * Judges text that is not {@link #wide}. The detector needs a sentence or so; on a header of a few words it takes
     * Japanese for Western text, and German for Greek. So it is believed only where the bytes bear it out.
     */
    public static Charset narrow(byte[] sample) {
        if (decoded(sample, StandardCharsets.UTF_8).isPresent()) {
            return StandardCharsets.UTF_8;
        }
        String bytes = new String(sample, StandardCharsets.ISO_8859_1);
        Optional<Charset> detected =
                detected(sample).filter(charset -> FOREIGN_WORD.matcher(bytes).find());
        Optional<Charset> japanese = named(JAPANESE)
                .filter(charset -> decoded(sample, charset)
                        .filter(text -> JAPANESE_SIGN.matcher(text).find()
                                || KANJI.matcher(bytes).find())
                        .isPresent());
        return Stream.of(
                        detected.filter(charset -> charset.newEncoder().maxBytesPerChar() > 1),
                        japanese,
                        detected,
                        named("windows-1252"),
                        named(JAPANESE))
                .flatMap(Optional::stream)
                .filter(charset -> decoded(sample, charset).isPresent())
                .findFirst()
                .orElse(StandardCharsets.ISO_8859_1);
    }

    private static Optional<Charset> detected(byte[] sample) {
        UniversalDetector detector = new UniversalDetector();
        detector.handleData(sample);
        detector.dataEnd();
        return Optional.ofNullable(detector.getDetectedCharset())
                .flatMap(name -> named(WIDER.getOrDefault(name, name)));
    }

    /** Returns nothing if this Java runtime knows no such encoding. */
    public static Optional<Charset> named(String name) {
        try {
            // To Java, cp932 is IBM's code page; to users it is Microsoft's.
            return Optional.of(Charset.forName(name.matches("(?i)cp932|s(hift.?)?jis") ? JAPANESE : name));
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    /** A sample may end inside a character. */
    private static Optional<CharBuffer> decoded(byte[] sample, Charset charset) {
        CharBuffer text = CharBuffer.allocate(2 * sample.length);
        return charset.newDecoder().decode(ByteBuffer.wrap(sample), text, false).isError()
                ? Optional.empty()
                : Optional.of(text.flip());
    }
}
