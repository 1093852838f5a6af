package dev.fletch.engine.groebner.internal.products;

import dev.fletch.engine.quiver.Path;
import dev.fletch.engine.quiver.PathOrder;

/**
 * A uniform relation between two paths. The order is kept by multiplication on either side, so if a product depends on
 * earlier ones, all its multiples do. Short right factors come first, since summands that share one are merged.
 *
 * @param relation its number among the uniform relations
 * @param degree the length of the longest path in the product
 */
record Product(Path left, int relation, Path right, int degree) implements Comparable<Product> {
    @Override
    public int compareTo(Product other) {
        if (degree != other.degree) {
            return Integer.compare(degree, other.degree);
        }
        int byRight = PathOrder.DEGLEX.compare(right, other.right);
        if (right.length() != other.right.length() || (byRight != 0 && relation == other.relation)) {
            return byRight;
        }
        return relation != other.relation
                ? Integer.compare(relation, other.relation)
                : PathOrder.DEGLEX.compare(left, other.left);
    }

    /** Returns the product with a path in place of the relation. */
    Path around(Path term) {
        return left.times(term).times(right);
    }

    /** Returns the product without its first arrow, or itself if the left factor has none. */
    Product withoutFirst() {
        return left.length() == 0 ? this : new Product(left.subpath(1, left.length()), relation, right, degree - 1);
    }

    /** Returns the product without its last arrow, or itself if the right factor has none. */
    Product withoutLast() {
        return right.length() == 0
                ? this
                : new Product(left, relation, right.subpath(0, right.length() - 1), degree - 1);
    }

    // Written out, since those that a record is given link method handles when first used.
    @Override
    public boolean equals(Object other) {
        return other instanceof Product that
                && relation == that.relation
                && left.equals(that.left)
                && right.equals(that.right);
    }

    @Override
    public int hashCode() {
        return (left.hashCode() * 31 + relation) * 0x9E3779B1 + right.hashCode();
    }
}
