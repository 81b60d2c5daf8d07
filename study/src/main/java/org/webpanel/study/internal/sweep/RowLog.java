package org.webpanel.study.internal.sweep;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/**
 * The finished rows of a study, in files that only ever grow. Each process writes a file of its own, and each line is a
 * checksum, a space and the row. So a line cut short by a kill is seen and left out, and a row done twice counts once.
 */
final class RowLog {
    private static final String SUFFIX = ".rows";
    private static final int CHECKSUM = 8;

    private final Path folder;
    private final List<Path> files = new ArrayList<>();

    /** For each finished run this holds the number of its file, counted from 1. It holds 0 for a missing run. */
    private final int[] fileOf;

    private final long[] offsets;
    private final int[] lengths;

    /** Indexes the rows that the folder holds now. */
    RowLog(Path folder, int runs) throws IOException {
        this.folder = folder;
        fileOf = new int[runs];
        offsets = new long[runs];
        lengths = new int[runs];
        if (Files.isDirectory(folder)) {
            try (Stream<Path> all = Files.list(folder)) {
                files.addAll(all.filter(file -> file.toString().endsWith(SUFFIX))
                        .sorted()
                        .toList());
            }
        }
        for (int k = 0; k < files.size(); k++) {
            index(k);
        }
    }

    private static String checksum(byte[] bytes, int from) {
        CRC32 crc = new CRC32();
        crc.update(bytes, from, bytes.length - from);
        return HexFormat.of().toHexDigits((int) crc.getValue());
    }

    private void index(int file) throws IOException {
        // ISO 8859-1 has one character for each byte, so the lengths of the lines give their offsets.
        try (BufferedReader lines = Files.newBufferedReader(files.get(file), StandardCharsets.ISO_8859_1)) {
            long offset = 0;
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                if (line.length() > CHECKSUM + 1
                        && line.startsWith(checksum(line.getBytes(StandardCharsets.ISO_8859_1), CHECKSUM + 1))) {
                    int run = Integer.parseInt(line.substring(CHECKSUM + 1, line.indexOf(','))) - 1;
                    if (run < fileOf.length && fileOf[run] == 0) {
                        fileOf[run] = file + 1;
                        offsets[run] = offset + CHECKSUM + 1;
                        lengths[run] = line.length() - CHECKSUM - 1;
                    }
                }
                offset += line.length() + 1;
            }
        }
    }

    /** Returns the runs, counted from 0, that had no row when the folder was read. */
    IntStream missing() {
        return IntStream.range(0, fileOf.length).filter(run -> fileOf[run] == 0);
    }

    /** Opens a new file. Each row is written in one system call, so a kill loses only the runs in progress. */
    OutputStream open(Shard shard) throws IOException {
        Files.createDirectories(folder);
        return Files.newOutputStream(
                folder.resolve("shard-" + shard.number() + "-" + UUID.randomUUID() + SUFFIX),
                StandardOpenOption.CREATE_NEW);
    }

    static void append(OutputStream file, String row) throws IOException {
        file.write((checksum(row.getBytes(StandardCharsets.UTF_8), 0) + " " + row + "\n")
                .getBytes(StandardCharsets.UTF_8));
    }

    /**
     * Writes every row in order. Rows are gathered a batch at a time, file by file, since there may be thousands of
     * files.
     */
    void writeRows(Writer table) throws IOException {
        int batch = 50_000;
        for (int first = 0; first < fileOf.length; first += batch) {
            String[] rows = new String[Math.min(batch, fileOf.length - first)];
            for (List<Integer> runs : IntStream.range(first, first + rows.length)
                    .boxed()
                    .collect(Collectors.groupingBy(run -> fileOf[run]))
                    .values()) {
                try (FileChannel file = FileChannel.open(files.get(fileOf[runs.get(0)] - 1))) {
                    for (int run : runs) {
                        ByteBuffer bytes = ByteBuffer.allocate(lengths[run]);
                        while (bytes.hasRemaining()) {
                            if (file.read(bytes, offsets[run] + bytes.position()) < 0) {
                                throw new IOException("a file in " + folder + " was cut short while it was read");
                            }
                        }
                        rows[run - first] = new String(bytes.array(), StandardCharsets.UTF_8);
                    }
                }
            }
            for (String row : rows) {
                table.write(row + "\n");
            }
        }
    }
}
