package org.webpanel.study.internal.table;

/** How large a data file may be. Each bound is checked before the work that it would make slow. */
final class TableLimits {
    static final long FILE_BYTES = 2L << 30;
    static final long UNPACKED_BYTES = 512L << 20;

    /** A workbook's text cells are all held in memory. */
    static final long STRING_BYTES = 128L << 20;

    static final int LINE_CHARACTERS = 1 << 20;
    static final int COLUMNS = 16_384;
    static final int SURVEY_POINTS = 10_000_000;
    static final int HISTORY_SAMPLES = 100_000_000;

    private TableLimits() {}

    static String megabytes(long bytes) {
        return (bytes >> 20) + " MB";
    }

    static void requireCount(TableSource source, long count, int most, String things, String remedy) {
        if (count > most) {
            throw source.fault("is past the limit of " + most / 1_000_000 + " million " + things + "; " + remedy);
        }
    }

    /** Of the heap, only the old generation holds what lasts. */
    static void requireMemory(TableSource source, long bytes) {
        long heap = Runtime.getRuntime().maxMemory();
        if (bytes > 0.62 * heap) {
            throw source.fault("needs more than the " + megabytes(heap) + " of memory that Java has; give it more, as"
                    + " in WEBPANEL_JAVA_OPTIONS=-Xmx" + (1 + (bytes >> 29)) + "g, or use a smaller file");
        }
    }
}
