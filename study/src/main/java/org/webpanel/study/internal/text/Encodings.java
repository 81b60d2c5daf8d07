package org.webpanel.study.internal.text;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mozilla.universalchardet.UniversalDetector;

/** Tells a text's encoding from its bytes. */
public final class Encodings {
    private static final String JAPANESE = "windows-31j";

    /** Kana, Greek, symbols and full-width forms. Western accents, misread, give none of these. */
    private static final Pattern JAPANESE_SIGN = Pattern.compile("[\u0391-\u03C9\u2212\u3000-\u33FF\uFF01-\uFF5E]");

    /** As bytes: two common kanji together. An accent and the letter after it make a rare one. */
    private static final Pattern KANJI = Pattern.compile("(?:[\\x88-\\x98][\\x40-\\xFC]){2}");

    /** As bytes: a word of a script other than Latin. */
    private static final Pattern FOREIGN_WORD = Pattern.compile("[\\x80-\\xFF]{5}");

    /** Windows writes a wider set than the detector names. */
    private static final Map<String, String> WIDER = Map.of("SHIFT_JIS", JAPANESE, "EUC-KR", "x-windows-949");

    private Encodings() {}

    /** UTF-16 and UTF-32 show by a byte-order mark or, as these files start in ASCII, by their zero bytes. */
    public static Optional<Charset> wide(byte[] start) {
        if (start.length < 4) {
            return Optional.empty();
        }
        boolean little = (start[0] == (byte) 0xFF && start[1] == (byte) 0xFE) || (start[0] != 0 && start[1] == 0);
        boolean big = (start[0] == (byte) 0xFE && start[1] == (byte) 0xFF) || start[0] == 0;
        int other = little ? 2 : 0;
        return little || big
                ? named((start[other] == 0 && start[other + 1] == 0 ? "UTF-32" : "UTF-16") + (little ? "LE" : "BE"))
                : Optional.empty();
    }

    /**
     * For text that is not {@link #wide}. The detector needs a sentence or so; on a header of a few words it takes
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

    /** Empty if this Java runtime knows no such encoding. */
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
