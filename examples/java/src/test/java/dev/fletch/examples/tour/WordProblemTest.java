package dev.fletch.examples.tour;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;

/** The group acts faithfully on the integers, by permutations w with w(i + 3) = w(i) + 3. */
class WordProblemTest {
    private static List<Integer> window(String word) {
        List<Integer> w = List.of(1, 2, 3);
        for (char letter : word.toCharArray()) {
            w = switch (letter) {
                case 'a' -> List.of(w.get(1), w.get(0), w.get(2));
                case 'b' -> List.of(w.get(0), w.get(2), w.get(1));
                default -> List.of(w.get(2) - 3, w.get(1), w.get(0) + 3);
            };
        }
        return w;
    }

    private static String normalForm(String word) {
        return WordProblem.evaluate(word).toString().replaceAll("[*1]", "");
    }

    @Test
    void theNormalFormIsTheFirstShortestWordForThePermutation() {
        Map<List<Integer>, String> first = new HashMap<>();
        List<String> words = new ArrayList<>(List.of(""));
        for (int i = 0; i < words.size(); i++) {
            String word = words.get(i);
            first.putIfAbsent(window(word), word);
            assertThat(normalForm(word)).isEqualTo(first.get(window(word)));
            if (word.length() < 7) {
                words.addAll(List.of(word + "a", word + "b", word + "c"));
            }
        }
    }

    @Property(tries = 100, seed = "1")
    void theLengthOfALongWordCountsItsInversions(
            @ForAll @CharRange(from = 'a', to = 'c') @StringLength(min = 100, max = 500) String word) {
        List<Integer> w = window(word);
        int inversions = 0;
        for (int i = 0; i < 3; i++) {
            for (int j = i + 1; j < 3; j++) {
                inversions += Math.abs(Math.floorDiv(w.get(j) - w.get(i), 3));
            }
        }
        assertThat(WordProblem.length(WordProblem.evaluate(word))).isEqualTo(inversions);
        assertThat(window(normalForm(word))).isEqualTo(w);
    }
}
