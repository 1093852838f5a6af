package dev.fletch.engine.format.internal.read.gap;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;

/**
 * A word in the generators of a group or a monoid.
 *
 * @param monoid where it lives
 * @param letters the generators by their numbers from 1, negative for an inverse; nothing cancels
 */
record FpWord(FpMonoid monoid, List<Integer> letters) {
    FpWord times(FpWord other) {
        int cancelled = 0;
        while (cancelled < Math.min(letters.size(), other.letters.size())
                && letters.get(letters.size() - 1 - cancelled) + other.letters.get(cancelled) == 0) {
            cancelled++;
        }
        List<Integer> product = new ArrayList<>(letters.subList(0, letters.size() - cancelled));
        product.addAll(other.letters.subList(cancelled, other.letters.size()));
        return new FpWord(monoid, product);
    }

    FpWord inverse() {
        List<Integer> inverse = new ArrayList<>(letters);
        Collections.reverse(inverse);
        inverse.replaceAll(letter -> -letter);
        return new FpWord(monoid, inverse);
    }

    /** Returns a power, with an exponent that is not negative. */
    FpWord power(int exponent) {
        if (exponent == 0) {
            return new FpWord(monoid, List.of());
        }
        FpWord half = power(exponent / 2);
        return exponent % 2 == 0 ? half.times(half) : half.times(half).times(this);
    }

    /** Returns the word in Fletch's notation, given the name of each generator. */
    String text(List<String> names) {
        StringJoiner text = new StringJoiner("*").setEmptyValue("1");
        for (int from = 0, to = 0; from < letters.size(); from = to) {
            int letter = letters.get(from);
            while (to < letters.size() && letters.get(to) == letter) {
                to++;
            }
            int exponent = Integer.signum(letter) * (to - from);
            text.add(names.get(Math.abs(letter) - 1) + (exponent == 1 ? "" : "^" + exponent));
        }
        return text.toString();
    }
}
