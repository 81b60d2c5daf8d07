package org.webpanel.study.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.webpanel.solver.InvalidInputException;
import org.webpanel.study.internal.table.Encodings;

/** Reads a user's text file, in any Unicode encoding that the file marks, and with any line ends. */
final class TextFile {
    private static final int LARGEST_BYTES = 1 << 20;

    private TextFile() {}

    static String read(Path file) {
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            bytes = in.readNBytes(LARGEST_BYTES + 1);
        } catch (NoSuchFileException e) {
            throw fault(file.toString(), "no such file; check the name and the folder");
        } catch (IOException e) {
            throw fault(
                    file.toString(),
                    Files.isDirectory(file)
                            ? "is a folder; name a case file in it"
                            : "cannot be read; check its permissions");
        }
        if (bytes.length > LARGEST_BYTES) {
            throw fault(file.toString(), "is over 1 MB, too large for a case file; check that it is the right file");
        }
        Charset charset = Encodings.marked(bytes);
        ByteBuffer buffer = ByteBuffer.wrap(bytes);
        try {
            return withPlainLineEnds(charset.newDecoder().decode(buffer).toString());
        } catch (CharacterCodingException e) {
            String before = withPlainLineEnds(new String(bytes, 0, buffer.position(), charset));
            throw fault(
                    file + ", line "
                            + (1 + before.chars().filter(c -> c == '\n').count()),
                    "is not " + charset + " text; save the file with the encoding UTF-8");
        }
    }

    private static String withPlainLineEnds(String text) {
        return (text.startsWith("\uFEFF") ? text.substring(1) : text)
                .replace("\r\n", "\n")
                .replace('\r', '\n');
    }

    private static InvalidInputException fault(String place, String problem) {
        return new InvalidInputException("", problem).at(place);
    }
}
