package org.webpanel.study.internal.table;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Pattern;

/** Tells a text file's encoding from its bytes. */
public final class Encodings {
    /**
     * Kana, full-width forms, or two kanji together. A Western accent and the letter after it make one kanji at most.
     */
    private static final Pattern JAPANESE = Pattern.compile("[\u3000-\u30FF\uFF01-\uFF5E\u2212]|[\u4E00-\u9FFF]{2}");

    private Encodings() {}

    /** UTF-16 shows by its byte-order mark or, as these files start in ASCII, by a zero byte. Otherwise UTF-8. */
    public static Charset marked(byte[] head) {
        if (head.length >= 2 && (head[0] == (byte) 0xFF || head[1] == 0)) {
            return StandardCharsets.UTF_16LE;
        }
        return head.length >= 2 && (head[0] == (byte) 0xFE || head[0] == 0)
                ? StandardCharsets.UTF_16BE
                : StandardCharsets.UTF_8;
    }

    /** What is not Unicode is taken as Shift-JIS if it reads as Japanese, and otherwise as Windows-1252. */
    static Charset guessed(byte[] head) {
        Charset unicode = marked(head);
        if (!unicode.equals(StandardCharsets.UTF_8) || decoded(head, unicode).isPresent()) {
            return unicode;
        }
        String japanese = "windows-31j";
        return Charset.forName(
                Charset.isSupported(japanese)
                                && decoded(head, Charset.forName(japanese))
                                        .filter(text -> JAPANESE.matcher(text).find())
                                        .isPresent()
                        ? japanese
                        : "windows-1252");
    }

    /** The head of a file may end inside a character. */
    private static Optional<CharBuffer> decoded(byte[] head, Charset charset) {
        CharBuffer text = CharBuffer.allocate(head.length);
        return charset.newDecoder().decode(ByteBuffer.wrap(head), text, false).isError()
                ? Optional.empty()
                : Optional.of(text.flip());
    }
}
