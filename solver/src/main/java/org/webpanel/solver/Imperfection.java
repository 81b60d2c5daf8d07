package org.webpanel.solver;

/** One part of the unloaded shape w0. The parts add up. Later versions may add kinds. */
public sealed interface Imperfection {
    /** The shape amplitude · sin(m pi x / a) · sin(n pi y / b). */
    record Sine(int m, int n, double amplitude) implements Imperfection {
        public Sine {
            Require.between("m", m, 1, 40);
            Require.between("n", n, 1, 40);
            Require.finite("amplitude", amplitude);
        }
    }

    /**
     * A buckling shape of the flat panel under its load, counted from 1 and scaled so that its height is the amplitude.
     * Of its highest lobes (equal within 3%), the one nearest x = 0, then nearest the top, has the amplitude's sign.
     */
    record Eigenmode(int number, double amplitude) implements Imperfection {
        public Eigenmode {
            Require.between("number", number, 1, 20);
            Require.finite("amplitude", amplitude);
        }
    }
}
