package dev.fletch.engine.quotient.internal;

import dev.fletch.engine.Stop;
import dev.fletch.engine.StoppedException;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.PathAlgebra;
import dev.fletch.engine.algebra.internal.TrustedElements;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.groebner.Completion;
import dev.fletch.engine.groebner.GroebnerBasis;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.quiver.Path;
import dev.fletch.engine.quiver.Quiver;
import dev.fletch.engine.quotient.Reducer;
import dev.fletch.engine.quotient.internal.packed.PackedElement;
import dev.fletch.engine.quotient.internal.packed.PackedMonomials;
import dev.fletch.engine.quotient.internal.rules.ArrowAction;
import dev.fletch.engine.quotient.internal.rules.ProductTrie;
import dev.fletch.engine.quotient.internal.rules.RewritingRules;
import dev.fletch.engine.quotient.internal.table.ActionTable;
import dev.fletch.engine.quotient.internal.table.BlockConversion;
import dev.fletch.engine.quotient.internal.table.BlockVector;
import dev.fletch.engine.quotient.internal.table.ListedProducts;
import dev.fletch.engine.quotient.internal.table.PathNumbering;
import dev.fletch.engine.quotient.internal.table.TableProducts;
import java.math.BigInteger;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Computes in a quotient by rules, a table or packed monomials, whichever costs least, under the thread's current budget. Thread-safe.
 *
 * <p>It starts with the rules. In a finite dimension it builds the table once the products that were asked for would
 * have paid for it, so one small product in a huge algebra stays cheap.
 */
public final class Multiplication implements Reducer {
    /** The greatest dimension that gets a table. */
    public static final int LARGEST_TABLE = 1 << 18;

    /** The greatest block in which a few terms cost no more as coordinates than they do packed or listed. */
    public static final int LARGEST_DENSE_BLOCK = 1 << 10;

    // What the trie remembers stays for the next call only while it is this small, in words of memory.
    private static final int KEPT_SIZE = 1 << 18;
    // A longer path would fill that memory with prefixes that no later call asks for.
    private static final int KEPT_LENGTH = 256;
    // Costs are counted in look-ups of one path times one arrow. These are the rates of exchange.
    private static final int COORDINATES_PER_LOOKUP = 8;
    private static final int STEPS_PER_LOOKUP = 32;
    private static final int LOOKUPS_PER_WALK = 16;
    private static final int PAIRS_PER_COORDINATE = 16;
    // Below this, even counting the normal paths does not pay.
    private static final long LEAST_DEMAND = 1 << 12;

    private final PathAlgebra algebra;
    private final List<Element> elements;
    private final AtomicReference<@Nullable ArrowAction> idle = new AtomicReference<>();
    private final AtomicLong demand = new AtomicLong();
    private final AtomicReference<@Nullable GroebnerBasis> upgradable = new AtomicReference<>();
    private volatile long nextAttempt = LEAST_DEMAND;
    // Built on first use; a race only repeats the work.
    private volatile @Nullable RewritingRules rules;
    private volatile @Nullable Tabled tabled;
    private volatile @Nullable PackedMonomials packed;
    private volatile long dimension = -1; // once it is counted; the greatest long if it is too large for a table

    private record Tabled(
            TableProducts products,
            BlockConversion conversion,
            @Nullable ListedProducts listed) {
        /** Returns the product on coordinates, or null if looking terms up costs less or a factor is not normal. */
        @Nullable
        Element multiply(Element f, Element g, long lookups, Budget budget) {
            if (listed != null && lookups > listed.size() / COORDINATES_PER_LOOKUP) {
                budget.spend(listed.size());
                Element product = listed.multiply(f, g);
                if (product != null) {
                    return product;
                }
            }
            if (lookups <= LOOKUPS_PER_WALK + products.table().basis().largestBlock() / COORDINATES_PER_LOOKUP) {
                return null;
            }
            budget.spend((long) f.size() + g.size());
            BlockVector[] left = conversion.toBlocks(f);
            BlockVector[] right = conversion.toBlocks(g);
            return left == null || right == null ? null : conversion.toElement(products.times(left, right));
        }
    }

    private Multiplication(Completion basis) {
        algebra = basis.presentation().algebra();
        elements = basis.elements();
    }

    /** Returns the multiplication that chooses for itself. For a partial basis it gives remainders. */
    public static Multiplication of(Completion basis) {
        Multiplication multiplication = new Multiplication(basis);
        multiplication.upgradable.set(basis instanceof GroebnerBasis whole ? whole : null);
        return multiplication;
    }

    /** Returns the multiplication that never spends steps on a table. */
    public static Multiplication byRules(Completion basis) {
        return new Multiplication(basis);
    }

    /** Returns the multiplication that has its table already. */
    public static Multiplication byTable(GroebnerBasis basis, TableProducts products) {
        Multiplication multiplication = new Multiplication(basis);
        multiplication.use(products, null);
        return multiplication;
    }

    private void use(TableProducts products, @Nullable ListedProducts listed) {
        PathNumbering basis = products.table().basis();
        rules = basis.rules;
        tabled = new Tabled(products, new BlockConversion(basis, algebra), listed);
    }

    /** Returns the basis as rules. */
    public RewritingRules rules() {
        RewritingRules known = rules;
        if (known == null) {
            known = new RewritingRules(algebra, elements);
            rules = known;
        }
        return known;
    }

    @Override
    public Element reduce(Element f) {
        if (rules().isNormal(f)) {
            return f;
        }
        ArrowAction action = take(f.degree(), Budget.current());
        Element remainder = action.reduce(f);
        release(action, f.degree());
        return remainder;
    }

    /** Returns the normal form of a product, whose factors need not be normal. */
    @Override
    public Element multiply(Element f, Element g) {
        if (f.isZero() || g.isZero()) {
            return algebra.zero();
        }
        Budget budget = Budget.current();
        if (f.size() == 1 && g.size() == 1) {
            Element joined = join(f, g);
            if (rules().isNormal(joined)) {
                budget.spend(Math.max(1, joined.degree()));
                return joined;
            }
        }
        long arrows = g.size();
        for (int i = 0; i < g.size(); i++) {
            arrows += g.path(i).length();
        }
        long lookups = f.size() * Math.min(arrows, Integer.MAX_VALUE);
        if (tabled == null
                && upgradable.get() != null
                && !isPacking(f, g)
                && demand.addAndGet(lookups) >= nextAttempt) {
            upgrade(f, g, budget);
        }
        PackedMonomials monomials = packed;
        if (monomials != null && (tabled == null || isPacking(f, g)) && rules().isNormal(f) && rules().isNormal(g)) {
            return PackedElement.of(monomials, f)
                    .times(PackedElement.of(monomials, g))
                    .toElement();
        }
        Tabled known = tabled;
        Element dense = known == null ? null : known.multiply(f, g, lookups, budget);
        if (dense != null) {
            return dense;
        }
        int length = f.degree() + g.degree();
        ArrowAction action = take(length, budget);
        Element product = action.multiply(f, g);
        release(action, length);
        return product;
    }

    /** Returns whether a product of so many terms costs less by the table than as exact packed monomials. */
    public static boolean isDense(int leftTerms, int rightTerms, long dimension) {
        return (long) leftTerms * rightTerms / PAIRS_PER_COORDINATE >= dimension;
    }

    private boolean isPacking(Element f, Element g) {
        return packed != null && !isDense(f.size(), g.size(), dimension);
    }

    private Element join(Element f, Element g) {
        if (!f.tip().meets(g.tip())) {
            return algebra.zero();
        }
        Path[] path = {f.tip().times(g.tip())};
        return TrustedElements.ofSorted(
                algebra, path, new Scalar[] {f.tipCoefficient().times(g.tipCoefficient())});
    }

    /** Prepares a faster method, if that takes about as long as the products so far, or else says when to try again. */
    private void upgrade(Element f, Element g, Budget budget) {
        GroebnerBasis basis = upgradable.getAndSet(null); // other threads go on with the rules
        if (basis == null) {
            return;
        }
        boolean settled = false;
        try {
            if (dimension < 0) {
                measure(basis);
            }
            settled = dimension > LARGEST_TABLE || (!isPacking(f, g) && buildTable(budget));
        } finally {
            upgradable.set(settled ? null : basis);
        }
    }

    private void measure(GroebnerBasis basis) {
        BigInteger count = basis.normalPaths().dimension().orElse(null);
        long size = count == null || count.compareTo(BigInteger.valueOf(LARGEST_TABLE)) > 0
                ? Long.MAX_VALUE
                : count.longValue();
        if (count != null && size > LARGEST_DENSE_BLOCK) {
            packed = PackedMonomials.of(algebra, elements, false, path -> reduce(algebra.element(path)));
        }
        dimension = size;
    }

    /** Returns whether the question of a table is settled, either way. */
    private boolean buildTable(Budget budget) {
        Quiver quiver = algebra.quiver();
        long rows = dimension * (1 + quiver.arrows().size() / quiver.vertices().size());
        long paid = demand.get();
        nextAttempt = paid < rows ? rows : 4 * paid;
        // Under a limit on steps, most are left for the product itself.
        long allowed = Math.min(
                STEPS_PER_LOOKUP * Math.min(paid, 1L << 50),
                budget.remaining().maxSteps().orElse(Long.MAX_VALUE) / 4);
        try {
            return paid >= rows
                    && budget.attempt(allowed, trial -> {
                                ActionTable table =
                                        ActionTable.compute(new PathNumbering(rules(), (int) dimension), trial);
                                use(new TableProducts(table, null), ListedProducts.of(table, trial));
                                return table;
                            })
                            != null;
        } catch (StoppedException e) {
            if (e.stop() != Stop.MEMORY) {
                throw e;
            }
            return true;
        } catch (OutOfMemoryError e) {
            return true;
        }
    }

    private ArrowAction take(int length, Budget budget) {
        Tabled known = tabled;
        ArrowAction action = known != null || length <= KEPT_LENGTH ? idle.getAndSet(null) : null;
        if (action == null || (known != null && action instanceof ProductTrie)) {
            return known == null
                    ? new ProductTrie(rules(), budget)
                    : known.products.table().lookup(budget);
        }
        action.chargeTo(budget);
        return action;
    }

    private void release(ArrowAction action, int length) {
        if (!(action instanceof ProductTrie trie) || (length <= KEPT_LENGTH && trie.size() <= KEPT_SIZE)) {
            idle.set(action);
        }
    }
}
