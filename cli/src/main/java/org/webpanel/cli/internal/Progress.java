package org.webpanel.cli.internal;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.Objects;
import org.webpanel.study.internal.sweep.Sweep;

/** A bar with the time remaining. On a terminal it redraws itself; in a log it adds a line now and then. */
final class Progress implements Sweep.Listener {
    private static final int WIDTH = 24;

    private final PrintWriter err;
    private final boolean terminal = isTerminal();
    private long start;
    private long shown;
    private int atStart = -1;

    Progress(PrintWriter err) {
        this.err = err;
    }

    /** From JDK 22 to 24 there is a console even in a pipe; there, as in a batch job, TERM is the better sign. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean isTerminal() {
        return System.console() != null
                && !Objects.requireNonNullElse(System.getenv("TERM"), "dumb").equals("dumb");
    }

    @Override
    public void progress(int done, int total) {
        long now = System.nanoTime();
        boolean first = atStart < 0;
        if (first) {
            start = now;
            atStart = done;
        }
        if (first || done == total || now - shown > (terminal ? 2e8 : 1e10)) {
            shown = now;
            double seconds = (now - start) * 1e-9;
            int filled = (int) ((long) WIDTH * done / total);
            String time = done == total
                    ? ", done in " + clock(seconds)
                    : done == atStart ? "" : ", " + clock(seconds * (total - done) / (done - atStart)) + " remaining";
            String bar = "[" + "#".repeat(filled) + ".".repeat(WIDTH - filled) + "] " + done + " of " + total + time;
            err.print(terminal ? "\r" + bar + "      " + (done == total ? "\n" : "") : bar + "\n");
            err.flush();
        }
    }

    private static String clock(double seconds) {
        long whole = Math.round(seconds);
        return String.format(Locale.ROOT, "%d:%02d:%02d", whole / 3600, whole / 60 % 60, whole % 60);
    }
}
