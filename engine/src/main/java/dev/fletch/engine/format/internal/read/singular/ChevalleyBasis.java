package dev.fletch.engine.format.internal.read.singular;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A simple Lie algebra in the Chevalley basis that Singular uses: X for each positive root, then Y, then H.
 *
 * <p>The positive roots are numbered as they are found by adding each simple root to each earlier root. A sign for each
 * such sum settles all the other structure constants (Carter, <i>Simple Groups of Lie Type</i>, section 4.2).
 */
final class ChevalleyBasis {
    // For each type, the sums whose sign is + when they are counted from 1.
    private static final Map<String, String> PLUS = Map.ofEntries(
            Map.entry("sp1", ""),
            Map.entry("sp2", "2"),
            Map.entry("sp3", "4-6"),
            Map.entry("sp4", "6 8-12"),
            Map.entry("sp5", "8 11 13-20"),
            Map.entry("so5", "1-2"),
            Map.entry("so6", ""),
            Map.entry("so7", "1-5"),
            Map.entry("so8", "8"),
            Map.entry("so9", "1-9"),
            Map.entry("so10", "13-15"),
            Map.entry("so11", "1-13 15"),
            Map.entry("so12", "18 20-24"),
            Map.entry("g2", "2-4"),
            Map.entry("f4", "5-18"),
            Map.entry("e6", "7 11 23"),
            Map.entry("e7", "8 13 30"),
            Map.entry("e8", "9 15 36 104-105 108-112"));

    private final int[][] products;
    private final List<List<Integer>> roots = new ArrayList<>();
    private final Map<List<Integer>, Integer> numbers = new HashMap<>();
    // For each root that is not simple: the earlier root, the simple root and their structure constant.
    private final Map<Integer, int[]> origins = new HashMap<>();
    private final Map<List<Integer>, Integer> constants = new HashMap<>();

    private ChevalleyBasis(int[][] products, int[] simpleRoots, BitSet plus) {
        this.products = products;
        for (int i = 0; i < rank(); i++) {
            List<Integer> simple = new ArrayList<>(Collections.nCopies(rank(), 0));
            simple.set(i, 1);
            add(simple);
        }
        for (int r = 1; r <= roots.size(); r++) {
            for (int s : simpleRoots) {
                int down = 0;
                while (numbers.containsKey(combination(r, -down - 1, s))) {
                    down++;
                }
                if (r != s && down > pairing(r, s) && !numbers.containsKey(combination(r, 1, s))) {
                    add(combination(r, 1, s));
                    origins.put(roots.size(), new int[] {r, s, plus.get(roots.size() - rank()) ? down + 1 : -down - 1});
                }
            }
        }
    }

    /** Returns the algebra with a name such as sl4, so7, sp3 or e6, or null if Singular has none. */
    static @Nullable ChevalleyBasis of(String type) {
        String signs = type.matches("sl([2-9]|1[0-6])") ? "" : PLUS.get(type);
        if (signs == null) {
            return null;
        }
        BitSet plus = new BitSet();
        for (String run : signs.isEmpty() ? new String[0] : signs.split(" ", -1)) {
            String[] ends = run.split("-", -1);
            plus.set(Integer.parseInt(ends[0]), Integer.parseInt(ends[ends.length - 1]) + 1);
        }
        String family = type.replaceAll("\\d", "");
        int[][] products = products(family, Integer.parseInt(type.substring(family.length())));
        // For F4 the simple roots are added along the diagram, and not by their numbers.
        int[] simpleRoots = family.equals("f")
                ? new int[] {2, 4, 3, 1}
                : IntStream.rangeClosed(1, products.length).toArray();
        return new ChevalleyBasis(products, simpleRoots, plus);
    }

    /** Returns the scalar products of the simple roots. */
    private static int[][] products(String family, int size) {
        int rank = family.equals("sl") ? size - 1 : family.equals("so") ? size / 2 : size;
        int[][] products = new int[rank][rank];
        for (int i = 0; i < rank; i++) {
            boolean last = i == rank - 1;
            products[i][i] = switch (family) {
                case "sp" -> last ? 4 : 2;
                case "so" -> last || size % 2 == 0 ? 2 : 4;
                case "f" -> i % 2 == 0 ? 2 : 4;
                case "g" -> last ? 6 : 2;
                default -> 2;
            };
        }
        for (int i = 1; i < rank; i++) {
            // Each root is joined to one other. In the types E and F the second hangs on the fourth.
            boolean exceptional = family.equals("e") || family.equals("f");
            boolean fork = family.equals("so") && size % 2 == 0 && i == rank - 1;
            int other = exceptional && i == 1 ? 3 : (exceptional && i == 2) || fork ? i - 2 : i - 1;
            products[i][other] = -Math.max(products[i][i], products[other][other]) / 2;
            products[other][i] = products[i][other];
        }
        return products;
    }

    int rank() {
        return products.length;
    }

    int positiveRoots() {
        return roots.size();
    }

    /** Returns the coefficients of the bracket of two basis elements, the first of which is the later. */
    Map<Integer, Integer> bracket(int later, int earlier) {
        int count = roots.size();
        if (earlier >= 2 * count) {
            return Map.of();
        }
        int b = earlier < count ? earlier + 1 : count - 1 - earlier;
        if (later >= 2 * count) {
            return Map.of(earlier, pairing(b, later - 2 * count + 1));
        }
        int a = later < count ? later + 1 : count - 1 - later;
        if (a != -b) {
            int sum = sum(a, b);
            return sum == 0 ? Map.of() : Map.of(sum > 0 ? sum - 1 : count - 1 - sum, constant(a, b));
        }
        Map<Integer, Integer> coroot = new TreeMap<>();
        for (int i = 0; i < rank(); i++) {
            coroot.put(2 * count + i, coordinate(a, i) * products[i][i] / product(a, a));
        }
        return coroot;
    }

    /** Returns N in [X_a, X_b] = N X_(a+b). Roots are numbered from 1, and their negatives from -1. */
    private int constant(int a, int b) {
        int sum = sum(a, b);
        if (sum == 0) {
            return 0;
        } else if (sum < 0) {
            return -constant(-a, -b);
        } else if (a < 0) {
            return -constant(b, a);
        } else if (b < 0) {
            return -constant(-b, sum) * product(sum, sum) / product(a, a);
        }
        Integer known = constants.get(List.of(a, b));
        if (known == null) {
            known = ofPositiveRoots(a, b, sum);
            constants.put(List.of(a, b), known);
        }
        return known;
    }

    private int ofPositiveRoots(int a, int b, int sum) {
        int[] origin = Objects.requireNonNull(origins.get(sum));
        int r = origin[0];
        int s = origin[1];
        if (a == r || a == s) {
            return a == r ? origin[2] : -origin[2];
        }
        // The identity of Jacobi, for a + b - r - s = 0. Each squared length divides 12.
        int twelfths = 0;
        if (sum(b, -r) != 0) {
            twelfths += 12 * constant(b, -r) * constant(a, -s) / product(sum(b, -r), sum(b, -r));
        }
        if (sum(a, -r) != 0) {
            twelfths += 12 * constant(-r, a) * constant(b, -s) / product(sum(a, -r), sum(a, -r));
        }
        return twelfths * product(sum, sum) / (12 * origin[2]);
    }

    private void add(List<Integer> root) {
        roots.add(root);
        numbers.put(root, roots.size());
        numbers.put(root.stream().map(coordinate -> -coordinate).toList(), -roots.size());
    }

    private int sum(int a, int b) {
        return numbers.getOrDefault(combination(a, 1, b), 0);
    }

    private List<Integer> combination(int a, int factor, int b) {
        List<Integer> sum = new ArrayList<>(rank());
        for (int i = 0; i < rank(); i++) {
            sum.add(coordinate(a, i) + factor * coordinate(b, i));
        }
        return sum;
    }

    private int coordinate(int root, int i) {
        return Integer.signum(root) * roots.get(Math.abs(root) - 1).get(i);
    }

    private int pairing(int root, int simple) {
        return 2 * product(root, simple) / products[simple - 1][simple - 1];
    }

    private int product(int a, int b) {
        int product = 0;
        for (int j = 0; j < rank(); j++) {
            for (int i = 0; i < rank() && coordinate(b, j) != 0; i++) {
                product += coordinate(a, i) * products[i][j] * coordinate(b, j);
            }
        }
        return product;
    }
}
