package dev.fletch.engine.groebner.internal.products;

import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.internal.linear.Accumulator;
import dev.fletch.engine.internal.linear.Echelon;
import dev.fletch.engine.internal.linear.SparseVector;
import dev.fletch.engine.quiver.Path;
import dev.fletch.engine.quiver.PathOrder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * The products up to one degree that are linked to some goals by the paths that they share, in echelon form. No others
 * can have a part in a shortest sum that gives a goal. A call that meets a limit loses nothing, and the next goes on.
 */
final class ProductMatrix {
    private static final int MOST_PATHS = 1 << 18;
    private static final int STEPS_PER_PATH = 40;

    private final List<Element> relations;
    private final int degree;
    private final Set<Product> dependent;
    private final List<Path> paths = new ArrayList<>();
    private final Map<Path, Integer> columns = new HashMap<>();
    private final Set<Product> seen = new HashSet<>();
    private final List<Product> rows = new ArrayList<>();
    private final Echelon echelon = Echelon.byLastColumn();
    private int visited;
    private int reduced;
    private boolean sorted;
    private boolean cut;

    /** Starts from the paths of the goals. It skips the multiples of {@code dependent} products, and adds to those. */
    ProductMatrix(List<Element> relations, List<Element> goals, int degree, Set<Product> dependent) {
        this.relations = relations;
        this.degree = degree;
        this.dependent = dependent;
        for (Element goal : goals) {
            cut |= goal.degree() > degree;
            for (int k = 0; k < goal.size() && goal.degree() <= degree; k++) {
                note(goal.path(k));
            }
        }
    }

    /** Finds the rows and columns, and returns false if they are too many. */
    boolean collect(Budget budget) {
        for (; visited < paths.size(); visited++) {
            if (paths.size() > MOST_PATHS) {
                return false;
            }
            long steps = visit(paths.get(visited));
            budget.spend(steps);
        }
        if (!sorted) {
            budget.spend((long) STEPS_PER_PATH * (paths.size() + rows.size()));
            rows.sort(null);
            paths.sort(PathOrder.DEGLEX);
            for (int column = 0; column < paths.size(); column++) {
                columns.put(paths.get(column), column);
            }
            sorted = true;
        }
        return true;
    }

    /** Takes the products in which a path is a term, and returns the steps. */
    private long visit(Path path) {
        long steps = 0;
        for (int r = 0; r < relations.size(); r++) {
            Element relation = relations.get(r);
            int longest = relation.degree();
            for (int k = 0; k < relation.size(); k++) {
                Path term = relation.path(k);
                int total = path.length() - term.length() + longest;
                steps += 1 + path.length();
                for (int at = 0; at + term.length() <= path.length() && !(cut && total > degree); at++) {
                    if (!occurs(term, path, at)) {
                        continue;
                    }
                    cut |= total > degree;
                    if (total <= degree) {
                        Path right = path.subpath(at + term.length(), path.length());
                        int made = offer(new Product(path.subpath(0, at), r, right, total));
                        steps += (long) made * (STEPS_PER_PATH + total);
                    }
                }
            }
        }
        return steps;
    }

    private static boolean occurs(Path term, Path path, int at) {
        for (int i = 0; i < term.length(); i++) {
            if (term.arrowIndex(i) != path.arrowIndex(at + i)) {
                return false;
            }
        }
        return term.length() > 0 || path.vertexAt(at).equals(term.source());
    }

    /** Returns about how many paths it made. */
    private int offer(Product product) {
        if (!seen.add(product) || isKnownDependent(product)) {
            return 2;
        }
        rows.add(product);
        Element relation = relations.get(product.relation());
        for (int k = 0; k < relation.size(); k++) {
            note(product.around(relation.path(k)));
        }
        return 4 + 2 * relation.size();
    }

    private boolean isKnownDependent(Product product) {
        if (dependent.contains(product.withoutFirst()) || dependent.contains(product.withoutLast())) {
            dependent.add(product);
        }
        return dependent.contains(product);
    }

    private void note(Path path) {
        if (columns.putIfAbsent(path, paths.size()) == null) {
            paths.add(path);
        }
    }

    /** Returns whether a higher degree would bring more. */
    boolean isCut() {
        return cut;
    }

    /** Brings the rows to echelon form. The coefficients are those of {@code images}, one for each relation. */
    void eliminate(List<Element> images, Accumulator sum) {
        for (; reduced < rows.size(); reduced++) {
            Product product = rows.get(reduced);
            if (!isKnownDependent(product) && !echelon.addIfIndependent(reduced, row(reduced, images, sum), sum)) {
                dependent.add(product);
            }
        }
    }

    /** Returns the echelon form, whose labels are the numbers of the rows. */
    Echelon echelon() {
        return echelon;
    }

    Product product(int row) {
        return rows.get(row);
    }

    /** Returns a row, with the coefficients of the relations or of their images. */
    SparseVector row(int number, List<Element> images, Accumulator sum) {
        Product product = rows.get(number);
        Element relation = images.get(product.relation());
        sum.budget().spend((long) relation.size() * (STEPS_PER_PATH + degree));
        for (int k = 0; k < relation.size(); k++) {
            sum.add(column(product.around(relation.path(k))), relation.coefficient(k));
        }
        return sum.take();
    }

    /** Returns a goal within the degree, or its image, as a vector. */
    SparseVector vector(Element goal, Accumulator sum) {
        for (int k = 0; k < goal.size(); k++) {
            sum.add(column(goal.path(k)), goal.coefficient(k));
        }
        return sum.take();
    }

    private int column(Path path) {
        return Objects.requireNonNull(columns.get(path));
    }
}
