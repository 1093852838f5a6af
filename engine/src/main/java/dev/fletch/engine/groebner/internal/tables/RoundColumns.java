package dev.fletch.engine.groebner.internal.tables;

import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.internal.PathColumns;
import dev.fletch.engine.groebner.internal.rules.CompletionSetting;
import dev.fletch.engine.groebner.internal.rules.EchelonRows;
import dev.fletch.engine.groebner.internal.rules.GiveUpException;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.internal.lifting.Prime;
import dev.fletch.engine.internal.linear.BatchEchelon;
import dev.fletch.engine.internal.linear.ResidueVector;
import dev.fletch.engine.internal.linear.RowSource;
import dev.fletch.engine.internal.linear.SweepVector;
import dev.fletch.engine.quiver.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

/** Numbers the paths of a round's remainders, greatest first, since each table numbers them as it meets them. */
final class RoundColumns {
    private final List<Path> paths = new ArrayList<>();
    private final Map<Path, Integer> numbers = new HashMap<>();

    RoundColumns(List<RowRemainders> remainders, Comparator<Path> order) {
        for (RowRemainders part : remainders) {
            for (Path path : part.paths) {
                if (numbers.putIfAbsent(path, 0) == null) {
                    paths.add(path);
                }
            }
        }
        paths.sort(Collections.reverseOrder(order));
        for (int column = 0; column < paths.size(); column++) {
            numbers.put(paths.get(column), column);
        }
    }

    int size() {
        return paths.size();
    }

    /** Returns rows on these columns as elements. */
    List<Element> elements(EchelonRows rows, CompletionSetting setting, int threads) {
        int[] used = rows.compact(paths.size());
        Path[] kept = new Path[used.length];
        for (int i = 0; i < kept.length; i++) {
            kept[i] = paths.get(used[i]);
        }
        return rows.elements(new PathColumns(setting.alphabet, kept), setting, threads);
    }

    /** Returns the echelon form of the rows of all the parts, numbered in turn. Their arrays are used up. */
    BatchEchelon echelon(List<RowRemainders> remainders, Prime prime, int threads, Budget budget) {
        List<int[]> rows = new ArrayList<>();
        List<int[]> places = new ArrayList<>();
        for (RowRemainders part : remainders) {
            rows.addAll(Arrays.asList(part.rows));
            places.addAll(Collections.nCopies(part.rows.length, columnsOf(part)));
        }
        SweepVector[] sorters = new SweepVector[threads];
        RowSource source = (worker, wanted) -> {
            if (sorters[worker] == null) {
                sorters[worker] = new SweepVector(paths.size()).modulo(prime.value());
            }
            ResidueVector[] sorted = new ResidueVector[wanted.length];
            for (int i = 0; i < sorted.length; i++) {
                sorted[i] = sort(rows.get(wanted[i]), places.get(wanted[i]), sorters[worker]);
            }
            return sorted;
        };
        return BatchEchelon.of(source, BatchEchelon.all(rows.size()), paths.size(), prime.value(), threads, budget);
    }

    // The sign of a row does not matter.
    private static ResidueVector sort(int[] pairs, int[] columns, SweepVector sorter) {
        for (int i = 0; i < pairs.length; i += 2) {
            sorter.subtract(columns[pairs[i]], pairs[i + 1]);
        }
        return pairs.length == 0 ? ResidueVector.ZERO : sorter.drain();
    }

    /** Returns a random combination of all the rows, as a dense vector. */
    int[] combination(List<RowRemainders> remainders, Prime prime, SplittableRandom random) {
        int[] sum = new int[paths.size()];
        for (RowRemainders part : remainders) {
            int[] columns = columnsOf(part);
            for (int[] pairs : part.rows) {
                long factor = random.nextInt(prime.value());
                for (int i = 0; i < pairs.length; i += 2) {
                    int column = columns[pairs[i]];
                    sum[column] = (int) ((sum[column] + factor * pairs[i + 1]) % prime.value());
                }
            }
        }
        return sum;
    }

    /** Returns the column of each of the paths of a part. */
    int[] columnsOf(RowRemainders part) {
        int[] columns = new int[part.paths.length];
        for (int i = 0; i < columns.length; i++) {
            Integer column = numbers.get(part.paths[i]);
            if (column == null) {
                throw new GiveUpException(); // the path vanished modulo the first prime, which was unlucky
            }
            columns[i] = column;
        }
        return columns;
    }
}
