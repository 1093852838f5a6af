package dev.fletch.engine.groebner.internal.rules;

import java.util.Map;
import java.util.TreeMap;

/** Remembers which overlaps are resolved: for each length, those among the rules up to some age. */
public final class OverlapSchedule {
    // Each entry holds for its length and all shorter ones, so the ages fall as the lengths rise.
    private final TreeMap<Integer, Integer> ages = new TreeMap<>();
    private int floor;

    /** Records that every overlap up to {@code length} among the rules of age below {@code age} is resolved. */
    public void resolved(int length, int age) {
        ages.headMap(length).clear();
        ages.put(length, age);
        floor = length + 1;
    }

    /** Records that a tip of this length has joined. */
    public void joined(int length) {
        floor = Math.min(floor, length + 1);
    }

    /** Returns a length below which every overlap is resolved. */
    public int floor() {
        return floor;
    }

    boolean isResolved(int length, int age) {
        Map.Entry<Integer, Integer> entry = ages.ceilingEntry(length);
        return entry != null && age < entry.getValue();
    }
}
