package dev.fletch.dsl.runtime.internal;

import dev.fletch.engine.InputException;
import dev.fletch.engine.Stop;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.PathAlgebra;
import dev.fletch.engine.algebra.Presentation;
import dev.fletch.engine.algebra.internal.ExpressionParser;
import dev.fletch.engine.field.Field;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.format.internal.FieldText;
import dev.fletch.engine.groebner.Completion;
import dev.fletch.engine.groebner.PartialBasis;
import dev.fletch.engine.groebner.RegularBasis;
import dev.fletch.engine.groebner.internal.CompletionOutcome;
import dev.fletch.engine.groebner.internal.TrustedBases;
import dev.fletch.engine.groebner.internal.regular.AutomaticStructure;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.internal.linear.Accumulator;
import dev.fletch.engine.internal.linear.SparseVector;
import dev.fletch.engine.pbw.MonomialOrder;
import dev.fletch.engine.pbw.PbwAlgebra;
import dev.fletch.engine.pbw.internal.PbwAccess;
import dev.fletch.engine.quiver.Arrow;
import dev.fletch.engine.quiver.PathOrder;
import dev.fletch.engine.quiver.Quiver;
import dev.fletch.engine.quiver.Vertex;
import dev.fletch.engine.quotient.internal.rules.ArrowAction;
import dev.fletch.engine.quotient.internal.rules.RewritingRules;
import dev.fletch.engine.quotient.internal.table.ActionTable;
import dev.fletch.engine.quotient.internal.table.PathNumbering;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the compiler found out about an algebra, as the text that a generated class carries. Users' jars hold this
 * text, so every version that was ever written must stay readable.
 *
 * <p>In version 1 each line is a key, a space and a value. Elements are in canonical text.
 *
 * <ul>
 *   <li>{@code version}, {@code field}, {@code order};
 *   <li>{@code vertex NAME} and {@code arrow NAME SOURCE TARGET}, or {@code generator NAME};
 *   <li>or else {@code pbw NAME} and {@code commutation RULE};
 *   <li>{@code assumed} for each polynomial in the field's parameters that is taken to be nonzero;
 *   <li>{@code relation} as declared, and {@code rule} for each element of the basis;
 *   <li>{@code degree}, if the basis is known only that far;
 *   <li>{@code dimension}, if there is a table; then each {@code scalar}, and for each product that is neither zero
 *       nor normal, {@code action PATH ARROW} followed by pairs of a scalar's and a path's numbers.
 * </ul>
 *
 * <p>Version 2 is written only for a regular basis. In place of rules it has {@code automata}, followed by the
 * {@linkplain AutomaticStructure#toNumbers numbers} of them.
 */
public final class StoredAlgebra {
    private static final String VERSION = "1";
    private static final String REGULAR_VERSION = "2";

    private final Map<String, List<String>> values = new HashMap<>();

    /** Sorts the lines under their keys; throws {@link IllegalStateException} for a version that is not known. */
    public StoredAlgebra(String text) {
        for (String line : text.split("\n", -1)) {
            int space = line.indexOf(' ');
            if (space > 0) {
                List<String> list = values.get(line.substring(0, space));
                if (list == null) {
                    list = new ArrayList<>();
                    values.put(line.substring(0, space), list);
                }
                list.add(line.substring(space + 1));
            }
        }
        if (!all("version").equals(List.of(VERSION)) && !all("version").equals(List.of(REGULAR_VERSION))) {
            throw new IllegalStateException("This algebra was generated in format " + all("version")
                    + ", but this fletch-dsl reads only [" + VERSION + "] and [" + REGULAR_VERSION
                    + "]; use one as new as the fletch-processor");
        }
    }

    /** Returns the text for a basis and, if there is one, its table. */
    public static String write(Completion basis, @Nullable ActionTable table) {
        StringBuilder out = head(VERSION, basis.presentation().algebra());
        lines(out, "assumed", basis.assumedNonzero());
        lines(out, "relation", basis.presentation().relations());
        lines(out, "rule", basis.elements());
        if (basis instanceof PartialBasis partial) {
            line(out, "degree", partial.degree());
        }
        if (table != null) {
            writeTable(out, table, basis.presentation().algebra().quiver());
        }
        return out.toString();
    }

    /** Returns the text for a regular basis. */
    public static String write(RegularBasis basis) {
        StringBuilder out = head(REGULAR_VERSION, basis.presentation().algebra());
        lines(out, "relation", basis.presentation().relations());
        out.append("automata");
        for (int number : TrustedBases.structure(basis).toNumbers()) {
            out.append(' ').append(number);
        }
        return out.append('\n').toString();
    }

    private static StringBuilder head(String version, PathAlgebra algebra) {
        Quiver quiver = algebra.quiver();
        StringBuilder out = head(version, algebra.field(), algebra.order());
        for (Vertex vertex : quiver.isFree() ? List.<Vertex>of() : quiver.vertices()) {
            line(out, "vertex", vertex.name());
        }
        for (Arrow arrow : quiver.arrows()) {
            if (quiver.isFree()) {
                line(out, "generator", arrow.name());
            } else {
                line(
                        out,
                        "arrow",
                        arrow.name() + " " + arrow.source().name() + " "
                                + arrow.target().name());
            }
        }
        return out;
    }

    /** Returns the text for a G-algebra or its quotient and, if there is one, its table. */
    public static String write(PbwAlgebra algebra, @Nullable ActionTable table) {
        StringBuilder out = head(VERSION, algebra.field(), algebra.order());
        for (Arrow variable : algebra.quiver().arrows()) {
            line(out, "pbw", variable.name());
        }
        lines(out, "commutation", algebra.commutation());
        lines(out, "assumed", algebra.assumedNonzero());
        lines(out, "rule", algebra.relations());
        if (table != null) {
            writeTable(out, table, algebra.quiver());
        }
        return out.toString();
    }

    /** Returns whether a table can be read back. Its coefficients are products, and may pass the parser's limits. */
    public static boolean canStore(ActionTable table) {
        PathAlgebra algebra = table.basis().rules.algebra;
        StringBuilder out = head(VERSION, algebra.field(), algebra.order());
        lines(out, "scalar", table.scalars());
        try {
            return new StoredAlgebra(out.toString())
                    .scalars(algebra.field(), "scalar")
                    .equals(table.scalars());
        } catch (InputException e) {
            return false;
        }
    }

    private static StringBuilder head(String version, Field field, Object order) {
        StringBuilder out = new StringBuilder();
        line(out, "version", version);
        line(out, "field", field);
        line(out, "order", order);
        return out;
    }

    private static void writeTable(StringBuilder out, ActionTable table, Quiver quiver) {
        PathNumbering basis = table.basis();
        line(out, "dimension", basis.dimension());
        lines(out, "scalar", table.scalars());
        Map<Scalar, Integer> indices = new HashMap<>();
        for (Scalar scalar : table.scalars()) {
            indices.put(scalar, indices.size());
        }
        ArrowAction action = table.lookup(Budget.unlimited());
        for (int path = 0; path < basis.dimension(); path++) {
            for (Arrow arrow : quiver.arrowsFrom(quiver.vertices().get(basis.target(basis.blockOf(path))))) {
                SparseVector product = basis.child(path, arrow.index()) >= 0
                        ? SparseVector.zero()
                        : action.product(path, arrow.index());
                if (!product.isZero()) {
                    out.append("action ").append(path).append(' ').append(arrow.index());
                    for (int k = 0; k < product.size(); k++) {
                        out.append(' ').append(indices.get(product.scalar(k, basis.rules.algebra.field())));
                        out.append(' ').append(product.column(k));
                    }
                    out.append('\n');
                }
            }
        }
    }

    private static void lines(StringBuilder out, String key, List<?> values) {
        for (Object value : values) {
            line(out, key, value);
        }
    }

    private static void line(StringBuilder out, String key, Object value) {
        out.append(key).append(' ').append(value).append('\n');
    }

    /** Returns whether this is a G-algebra or a quotient of one. */
    public boolean isPbw() {
        return !all("pbw").isEmpty();
    }

    /** Returns whether the basis is regular. */
    public boolean isRegular() {
        return !all("automata").isEmpty();
    }

    /** Returns the stored regular basis, on trust. */
    public RegularBasis regularBasis() {
        Presentation presentation = presentation();
        String[] words = only("automata").split(" ", -1);
        int[] numbers = new int[words.length];
        for (int i = 0; i < words.length; i++) {
            numbers[i] = Integer.parseInt(words[i]);
        }
        return TrustedBases.regular(
                presentation,
                AutomaticStructure.fromNumbers(presentation.algebra().quiver(), numbers));
    }

    private Presentation presentation() {
        PathAlgebra algebra = PathAlgebra.of(field(), quiver(), PathOrder.parse(only("order")));
        return Presentation.of(algebra, elements(algebra, "relation"));
    }

    /** Returns whether there is a table. */
    public boolean hasTable() {
        return !all("dimension").isEmpty();
    }

    /** Returns the stored G-algebra or quotient, on trust. */
    public PbwAlgebra pbwAlgebra() {
        PathAlgebra free = PathAlgebra.of(field(), Quiver.free(all("pbw")));
        return PbwAccess.get()
                .trusted(
                        free,
                        MonomialOrder.parse(only("order")),
                        elements(free, "commutation"),
                        elements(free, "rule"),
                        scalars(free.field(), "assumed"));
    }

    /** Returns the stored basis of a path algebra's ideal, on trust. */
    public Completion basis() {
        Presentation presentation = presentation();
        PathAlgebra algebra = presentation.algebra();
        List<Element> rules = elements(algebra, "rule");
        CompletionOutcome outcome = all("degree").isEmpty()
                ? CompletionOutcome.complete(rules, true)
                : new CompletionOutcome(rules, Stop.DEGREE, Integer.parseInt(only("degree")), true);
        return TrustedBases.trusted(presentation, outcome.assuming(scalars(algebra.field(), "assumed")));
    }

    /** Returns the stored table, for the words that avoid the tips of {@code rules}. */
    public ActionTable table(RewritingRules rules) {
        PathNumbering basis = new PathNumbering(rules, Integer.parseInt(only("dimension")));
        List<Scalar> scalars = scalars(rules.algebra.field(), "scalar");
        long arrows = rules.algebra.quiver().arrows().size();
        Accumulator sum = Accumulator.of(rules.algebra.field(), Budget.unlimited());
        Map<Long, SparseVector> rewritten = new HashMap<>();
        for (String action : all("action")) {
            String[] numbers = action.split(" ", -1);
            for (int i = 2; i < numbers.length; i += 2) {
                sum.add(Integer.parseInt(numbers[i + 1]), scalars.get(Integer.parseInt(numbers[i])));
            }
            rewritten.put(Integer.parseInt(numbers[0]) * arrows + Integer.parseInt(numbers[1]), sum.take());
        }
        return new ActionTable(basis, new ActionTable.Rows() {
            @Override
            public SparseVector product(int path, int arrow) {
                return rewritten.getOrDefault(path * arrows + arrow, SparseVector.zero());
            }
        });
    }

    private List<Scalar> scalars(Field field, String key) {
        List<Scalar> scalars = new ArrayList<>();
        for (Element multiple : elements(PathAlgebra.of(field, Quiver.free()), key)) {
            scalars.add(multiple.tipCoefficient());
        }
        return List.copyOf(scalars);
    }

    private Field field() {
        return FieldText.parse(only("field"));
    }

    private Quiver quiver() {
        if (all("vertex").isEmpty()) {
            return Quiver.free(all("generator"));
        }
        Quiver.Builder builder = Quiver.builder();
        for (String vertex : all("vertex")) {
            builder.vertex(vertex);
        }
        for (String arrow : all("arrow")) {
            String[] words = arrow.split(" ", -1);
            builder.arrow(words[0], words[1], words[2]);
        }
        return builder.build();
    }

    private List<Element> elements(PathAlgebra algebra, String key) {
        List<Element> elements = new ArrayList<>();
        ExpressionParser parser = new ExpressionParser(algebra);
        for (String text : all(key)) {
            elements.add(parser.parse(text, false));
        }
        return elements;
    }

    private List<String> all(String key) {
        return values.getOrDefault(key, List.of());
    }

    private String only(String key) {
        return all(key).get(0);
    }
}
