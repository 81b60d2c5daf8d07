package org.webpanel.model.internal.survey;

import java.util.SplittableRandom;

/** Keeps a uniform random sample of the points offered to each of several bins (Vitter 1985, algorithm R). */
final class Reservoir {
    private final int capacity;
    private final int[] offered;
    private final double[][] slots;
    private final SplittableRandom random = new SplittableRandom(1);

    /** Takes the number of bins, and the most points that each keeps. */
    Reservoir(int bins, int capacity) {
        this.capacity = capacity;
        offered = new int[bins];
        slots = new double[3][bins * capacity];
    }

    void offer(int bin, double[] point) {
        int count = ++offered[bin];
        int slot = count <= capacity ? count - 1 : random.nextInt(count);
        for (int axis = 0; axis < 3 && slot < capacity; axis++) {
            slots[axis][bin * capacity + slot] = point[axis];
        }
    }

    Readings readings() {
        return new Readings(slots[0], slots[1], slots[2]).filtered(slot -> slot % capacity < offered[slot / capacity]);
    }
}
