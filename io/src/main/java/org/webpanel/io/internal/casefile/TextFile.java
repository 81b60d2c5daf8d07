package org.webpanel.io.internal.casefile;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import org.webpanel.io.internal.text.Encodings;
import org.webpanel.solver.InvalidInputException;

/** A user's case file as text, from any encoding and with any line ends. */
public record TextFile(String text, Charset charset) {
    private static final int LARGEST_BYTES = 1 << 20;

    public static TextFile read(Path file) {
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
        if (bytes.length > 1 && bytes[0] == 'P' && bytes[1] == 'K') {
            throw fault(
                    file.toString(), "is a workbook or an archive; name a case file, in TOML, that names it in turn");
        }
        Charset charset =
                Encodings.wide(bytes).orElseGet(() -> Encodings.narrow(Arrays.copyOf(bytes, bytes.length + 1)));
        ByteBuffer buffer = ByteBuffer.wrap(bytes);
        try {
            return new TextFile(
                    withPlainLineEnds(charset.newDecoder().decode(buffer).toString()), charset);
        } catch (CharacterCodingException e) {
            String before = withPlainLineEnds(new String(bytes, 0, buffer.position(), charset));
            throw fault(
                    file + ", line "
                            + (1 + before.chars().filter(c -> c == '\n').count()),
                    "is not " + charset + " text; save the file with the encoding UTF-8");
        }
    }

    /** Only a Unicode encoding can be recognised for certain, so any other is a guess. */
    public boolean isGuessed() {
        return !charset.name().startsWith("UTF");
    }

    private static String withPlainLineEnds(String text) {
        return (text.startsWith("\uFEFF") ? text.substring(1) : text)
                .replace("\r\n", "\n")
                .replace('\r', '\n')
                .replace("\u001A", "");
    }

    private static InvalidInputException fault(String place, String problem) {
        return new InvalidInputException("", problem).at(place);
    }
}
