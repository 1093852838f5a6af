package dev.fletch.examples.tour;

import static dev.fletch.examples.tour.ReflectionsAlgebra.*;

import java.io.PrintStream;
import java.util.List;

/**
 * Decides whether two words are the same element of the infinite group of {@link Reflections}. The normal form of a
 * word is the first, in alphabetical order, of the shortest words that equal it.
 */
final class WordProblem {
    private static final List<String> SAMPLES = List.of("cbc", "bcb", "ababab", "cabacbcabc", "abcabcabc");

    private WordProblem() {}

    /** Returns the product of the letters. */
    static Element evaluate(String word) {
        Element product = one();
        for (int i = 0; i < word.length(); i++) {
            char letter = word.charAt(i);
            product = product.times(
                    switch (letter) {
                        case 'a' -> a;
                        case 'b' -> b;
                        case 'c' -> c;
                        default -> throw new IllegalArgumentException("Expected a, b or c, but found " + letter);
                    });
        }
        return product;
    }

    /** Returns the fewest reflections whose product is this element of the group. */
    static int length(Element element) {
        return element.toEngine().degree();
    }

    static void run(List<String> arguments, PrintStream out) {
        List<String> words = arguments.isEmpty() ? SAMPLES : arguments;
        List<Element> elements = words.stream().map(WordProblem::evaluate).toList();
        for (int i = 0; i < words.size(); i++) {
            Element element = elements.get(i);
            int first = elements.indexOf(element);
            out.println(words.get(i) + " = " + element + ", of length " + length(element)
                    + (first < i ? ", the same as " + words.get(first) : ""));
        }
    }
}
