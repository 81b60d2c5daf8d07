package org.webpanel.io.internal.table;

/**
 * The largest sizes of a data file. Each limit is checked before the work that a larger file would make slow.
 *
 * @param blankBytes limits the blank lines of a text file, apart from one or two after each row
 * @param textBytes limits a workbook's text cells, which are all held in memory
 * @param heapBytes the memory that Java has
 */
public record TableLimits(
        long fileBytes,
        long blankBytes,
        long unpackedBytes,
        long textBytes,
        int surveyPoints,
        int historySamples,
        long heapBytes) {
    public static final TableLimits STANDARD = new TableLimits(
            2L << 30,
            32 << 20,
            512 << 20,
            128 << 20,
            10_000_000,
            100_000_000,
            Runtime.getRuntime().maxMemory());

    static final int LINE_CHARACTERS = 1 << 20;
    static final int COLUMNS = 16_384;
    static final int SPECTRUM_ROWS = 10_000_000;

    /** Lasting objects must fit in the heap's old generation, which is about this share of it. */
    private static final double USABLE_HEAP = 0.62;

    static String inWords(long bytes) {
        return bytes % (1 << 30) == 0 ? (bytes >> 30) + " GB" : (bytes >> 20) + " MB";
    }

    public static void requireCount(TableSource source, long count, int most, String things, String remedy) {
        if (count > most) {
            String limit = most % 1_000_000 == 0 ? most / 1_000_000 + " million " : most + " ";
            throw source.fault("is past the limit of " + limit + things + "; " + remedy);
        }
    }

    public static void requireMemory(TableSource source, long bytes) {
        long heap = source.limits().heapBytes;
        if (bytes > USABLE_HEAP * heap) {
            throw source.fault("needs more than the " + inWords(heap) + " of memory that Java has; give it more, as"
                    + " in WEBPANEL_JAVA_OPTIONS=-Xmx" + (1 + (bytes >> 29)) + "g, or use a smaller file");
        }
    }
}
