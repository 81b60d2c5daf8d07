package org.webpanel.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** An imperfection is one part of the unloaded shape w0. The parts add up. Later versions may add kinds. */
public sealed interface Imperfection {
    /** A sine mode has the shape amplitude · sin(m pi x / a) · sin(n pi y / b). */
    record Sine(int m, int n, double amplitude) implements Imperfection {
        public Sine {
            Require.between("m", m, 1, 40);
            Require.between("n", n, 1, 40);
            Require.finite("amplitude", amplitude);
        }
    }

    /** A series holds many sine modes, as a survey or a random field gives them. */
    final class Series implements Imperfection {
        private final double[][] amplitudes;

        /** Takes a rectangular table of at most 40 by 40, in which mode (m, n) has the entry [m - 1][n - 1]. */
        public Series(double[][] amplitudes) {
            Require.between("m", amplitudes.length, 1, 40);
            this.amplitudes = new double[amplitudes.length][];
            for (int m = 0; m < amplitudes.length; m++) {
                Require.between("n", amplitudes[m].length, 1, 40);
                Require.between("n", amplitudes[m].length, amplitudes[0].length, amplitudes[0].length);
                this.amplitudes[m] = Arrays.stream(amplitudes[m])
                        .map(value -> Math.abs(value) < 1e-20 ? 0 : Require.finite("amplitude", value))
                        .toArray();
            }
        }

        /** Returns the modes that are not zero, ordered by m and then by n. */
        public List<Sine> modes() {
            List<Sine> modes = new ArrayList<>();
            for (int m = 0; m < amplitudes.length; m++) {
                for (int n = 0; n < amplitudes[m].length; n++) {
                    if (amplitudes[m][n] != 0) {
                        modes.add(new Sine(m + 1, n + 1, amplitudes[m][n]));
                    }
                }
            }
            return modes;
        }
    }

    /**
     * An eigenmode is a buckling shape of the flat panel under its load, counted from 1 and scaled so that its height
     * is the amplitude. Of its highest lobes (equal within 3%), the one nearest x = 0, then nearest the top, has the
     * amplitude's sign.
     */
    record Eigenmode(int number, double amplitude) implements Imperfection {
        public Eigenmode {
            Require.between("number", number, 1, 20);
            Require.finite("amplitude", amplitude);
        }
    }
}
