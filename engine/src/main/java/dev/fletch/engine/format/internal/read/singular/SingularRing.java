package dev.fletch.engine.format.internal.read.singular;

import dev.fletch.engine.InputException;
import dev.fletch.engine.Limits;
import dev.fletch.engine.StoppedException;
import dev.fletch.engine.algebra.Algebra;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.PathAlgebra;
import dev.fletch.engine.algebra.internal.ExpressionParser;
import dev.fletch.engine.format.Key;
import dev.fletch.engine.format.internal.Conway;
import dev.fletch.engine.format.internal.DeclarationEntries;
import dev.fletch.engine.format.internal.DeclarationItem;
import dev.fletch.engine.format.internal.FieldText;
import dev.fletch.engine.format.internal.read.OrderText;
import dev.fletch.engine.format.internal.read.script.CallArguments;
import dev.fletch.engine.format.internal.read.script.ElementExpander;
import dev.fletch.engine.format.internal.read.script.FreshNames;
import dev.fletch.engine.format.internal.read.script.LazyElement;
import dev.fletch.engine.format.internal.read.script.Opaque;
import dev.fletch.engine.format.internal.read.script.ScriptEvaluator;
import dev.fletch.engine.format.internal.read.script.Token;
import dev.fletch.engine.format.internal.read.singular.SingularOrder.Block;
import dev.fletch.engine.internal.Excerpts;
import dev.fletch.engine.module.Side;
import dev.fletch.engine.module.Submodule;
import dev.fletch.engine.module.Verdict;
import dev.fletch.engine.pbw.MonomialOrder;
import dev.fletch.engine.pbw.PbwAlgebra;
import dev.fletch.engine.quiver.Quiver;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A ring of Singular. Each way of deriving a ring makes a new one. */
final class SingularRing {
    private static final long BASIS_STEPS = 20_000_000;
    private static final int BASIS_COST = 150_000;

    final ScriptEvaluator script;
    final Token place;
    final int characteristic;
    // By their names in Singular.
    final List<String> parameters;
    final List<String> variables;
    final List<LazyElement> relations = new ArrayList<>();
    final List<LazyElement> commutation = new ArrayList<>();
    final Map<String, SingularVariables.Variable> contents = new LinkedHashMap<>();

    /** The ring that this was derived from. */
    @Nullable
    SingularRing parent;

    /** Why this ring is not known. */
    @Nullable
    Opaque doubt;

    List<Block> ordering;
    boolean plural;
    // Whether qring declared it.
    boolean quotient;
    // Positive for a Letterplace ring, as may be the number of its extra letters.
    int degreeBound;
    int extraLetters;
    // How deep in procedures it was made.
    int level;

    private final Map<String, Integer> indices = new LinkedHashMap<>();
    private final List<String> symbols;
    private @Nullable String extension;
    private @Nullable ElementExpander values;

    /** Makes a commutative ring. The characteristic may be the order of a field with one parameter. */
    SingularRing(
            ScriptEvaluator script,
            Token place,
            int characteristic,
            List<String> parameters,
            List<String> variables,
            List<Block> ordering) {
        this.script = script;
        this.place = place;
        this.characteristic = characteristic;
        this.parameters = parameters;
        this.variables = variables;
        this.ordering = ordering;
        List<String> names = new ArrayList<>(variables);
        names.addAll(parameters);
        for (String name : names) {
            script.spend(2 + name.length() / 4, place.position());
            if (indices.put(name, indices.size()) != null) {
                throw Opaque.because(place, "The name " + Excerpts.brief(name) + " is given twice")
                        .reached();
            }
        }
        // So x(1)(2) is x1_2.
        symbols = FreshNames.of(
                names, name -> name.replace(")(", "_").replace("(", "").replace(")", ""));
    }

    /** Returns a ring of which nothing is known. */
    static SingularRing unknown(ScriptEvaluator script, Token place, Opaque reason) {
        SingularRing ring = new SingularRing(script, place, 0, List.of(), List.of(), List.of());
        ring.doubt = reason;
        return ring;
    }

    /** Returns this, unless it is unknown. */
    SingularRing known() {
        if (doubt != null) {
            throw doubt.reached();
        }
        return this;
    }

    /** Returns a ring like this one, in which nothing lives yet. */
    SingularRing derived(Token at) {
        SingularRing ring = new SingularRing(script, at, known().characteristic, parameters, variables, ordering);
        script.spend((relations.size() + commutation.size()) / 8, at.position());
        ring.relations.addAll(relations);
        ring.commutation.addAll(commutation);
        ring.parent = this;
        ring.extension = extension;
        ring.degreeBound = degreeBound;
        ring.extraLetters = extraLetters;
        ring.plural = plural;
        return ring;
    }

    boolean isCommutative() {
        return degreeBound == 0 && !plural;
    }

    Set<String> names() {
        return indices.keySet();
    }

    /** Returns the number of a variable from 0, a greater one for a parameter, and -1 for any other name. */
    int indexOf(String name) {
        return indices.getOrDefault(name, -1);
    }

    /** Returns a variable or a parameter by its number. */
    LazyElement generator(int index, Token at) {
        return LazyElement.name(symbols.get(index), this, index >= variables.size(), at.position());
    }

    LazyElement constant(BigInteger value, Token at) {
        return script.formula(value, at).moved(this, at.position());
    }

    /** Returns a whole number or a polynomial of this ring as a polynomial. */
    LazyElement polynomial(Object value, Token at) {
        if (value instanceof BigInteger number) {
            return constant(number, at);
        }
        LazyElement f = CallArguments.as(LazyElement.class, value, at, "a polynomial");
        if (!equals(f.home())) {
            throw Opaque.because(at, "A polynomial at " + at.shown() + " lies in another ring")
                    .reached();
        }
        return f;
    }

    /** Returns the product of the variables with these numbers. */
    LazyElement monomial(int[] word, Token at) {
        LazyElement product = null;
        for (int from = 0, to = 0; from < word.length; from = to) {
            while (to < word.length && word[to] == word[from]) {
                to++;
            }
            LazyElement factor = generator(word[from], at);
            factor = to - from == 1 ? factor : factor.power(BigInteger.valueOf(to - (long) from), at.position());
            product = product == null ? factor : product.times(factor, at.position());
        }
        return product == null ? constant(BigInteger.ONE, at) : product;
    }

    /** Declares the rule x_j*x_i = factor*x_i*x_j + tail, with a tail in standard monomials. */
    void addRule(int i, int j, LazyElement factor, LazyElement tail, Token at) {
        plural = true;
        if (factor.is("1") && tail.is("0")) {
            return;
        }
        int position = (tail.is("0") ? factor : tail).position();
        LazyElement right = monomial(new int[] {i, j}, at);
        right = factor.is("1")
                ? right
                : factor.negated(position).is("1") ? right.negated(position) : factor.times(right, position);
        right = tail.is("0") ? right : right.plus(tail, position);
        commutation.add(LazyElement.text(
                monomial(new int[] {j, i}, at) + " = " + script.text(right), null, false, position));
    }

    void setMinimalPolynomial(LazyElement polynomial, Token at) {
        if (parameters.size() != 1 || extension != null || !polynomial.isScalar() || isGaloisField()) {
            throw Opaque.because(at, "minpoly needs a ring with one parameter and no minimal polynomial yet")
                    .reached();
        }
        extension = script.text(polynomial);
        values = null;
    }

    private boolean isGaloisField() {
        return parameters.size() == 1 && characteristic <= Conway.GREATEST_ORDER && Conway.degreeOf(characteristic) > 1;
    }

    /** Returns the field's name in a declaration. */
    String field() {
        String prime = OrderText.primeField(Integer.toString(characteristic));
        String names = String.join(", ", symbols.subList(variables.size(), symbols.size()));
        script.spend(names.length() / 4, place.position());
        if (isGaloisField()) {
            script.spend(characteristic, place.position());
            return Conway.field(characteristic, names);
        }
        return extension != null
                ? prime + "[" + names + "]/(" + extension + ")"
                : parameters.isEmpty() ? prime : prime + "(" + names + ")";
    }

    /** Returns whether the text of a coefficient in this ring means its image in another. */
    boolean mapsCoefficientsTo(SingularRing other) {
        boolean rational = characteristic == 0 && parameters.isEmpty();
        boolean alike = characteristic == other.characteristic
                && (parameters.isEmpty()
                        || (parameters.equals(other.parameters)
                                && (extension == null || extension.equals(other.extension))));
        return rational || alike;
    }

    /** Returns a polynomial multiplied out, without regard to the relations. */
    Element value(LazyElement f) {
        if (values == null) {
            long count = known().variables.size();
            script.spend(degreeBound > 0 ? count : count * (count + commutation.size()), place.position());
            values = new ElementExpander(script, this::ambient, place.position());
        }
        return values.of(f, script::text);
    }

    /** Returns a polynomial as Singular holds it. In a quotient that depends on options, and is not known. */
    Element exactValue(LazyElement f) {
        if (!relations.isEmpty() && !f.isScalar()) {
            throw Opaque.because(
                            f.position(),
                            "How Singular reduces this in a quotient ring is not followed, and the algebra depends on it")
                    .reached();
        }
        return value(f);
    }

    private Algebra ambient() {
        PathAlgebra free = PathAlgebra.of(FieldText.parse(field()), Quiver.free(symbols.subList(0, variables.size())));
        if (degreeBound > 0) {
            return free;
        }
        ExpressionParser parser = new ExpressionParser(free);
        List<Element> rules = commutation.stream()
                .map(rule -> parser.parse(script.text(rule), true))
                .toList();
        return PbwAlgebra.of(
                free, plural ? MonomialOrder.parse(order().onMonomials().text()) : MonomialOrder.DEGREVLEX, rules);
    }

    /** Returns an element of a ring with the same field as a polynomial here, given the number of each variable. */
    LazyElement written(Element f, int[] images, Token at) {
        return ElementExpander.rewritten(script, f, this, at.position(), path -> {
            int[] word = Arrays.stream(path.arrowIndices()).map(i -> images[i]).toArray();
            return Arrays.stream(word).anyMatch(i -> i < 0) ? constant(BigInteger.ZERO, at) : monomial(word, at);
        });
    }

    /** Returns the numbers of the variables. */
    int[] identity() {
        return IntStream.range(0, variables.size()).toArray();
    }

    /** Returns a basis of a two-sided ideal of a G-algebra, which generates it on either side alone. */
    List<LazyElement> twoSidedBasis(List<LazyElement> generators, Token at) {
        if (generators.isEmpty()) {
            return generators;
        }
        List<Element> all = Stream.concat(relations.stream(), generators.stream())
                .map(this::value)
                .toList();
        return computed(
                        at,
                        () -> ((PbwAlgebra) all.get(0).algebra())
                                .quotient(all, limits())
                                .relations())
                .stream()
                .map(f -> written(f, identity(), at))
                .toList();
    }

    /** Returns whether a one-sided ideal of a G-algebra is two-sided. */
    boolean isTwoSided(Side side, List<LazyElement> generators, Token at) {
        List<Element> all = Stream.concat(twoSidedBasis(relations, at).stream(), generators.stream())
                .map(this::value)
                .toList();
        List<Element> whole =
                twoSidedBasis(generators, at).stream().map(this::value).toList();
        return computed(at, () -> {
            Submodule ideal = Submodule.ideal(side, all.get(0).algebra(), all);
            return ideal.contains(Submodule.ideal(side, all.get(0).algebra(), whole), limits()) == Verdict.YES;
        });
    }

    private static Limits limits() {
        return Limits.none().withMaxSteps(BASIS_STEPS).withCertification(true);
    }

    private <T> T computed(Token at, Supplier<T> work) {
        script.spend(BASIS_COST, at.position());
        try {
            return work.get();
        } catch (StoppedException | InputException e) {
            throw Opaque.because(at, "The two-sided basis that this needs is past the limit of a script; write it out")
                    .reached();
        }
    }

    private SingularOrder order() {
        return new SingularOrder(
                script, ordering, variables.size(), script.source().saying(place.position(), ""));
    }

    /** Declares this ring. */
    DeclarationEntries declare() {
        DeclarationEntries entries = new DeclarationEntries();
        DeclarationItem head = script.source().saying(place.position(), known().field());
        entries.open(Key.FIELD).add(head);
        SingularOrder order = order();
        List<DeclarationItem> names = entries.open(degreeBound > 0 ? Key.GENERATORS : Key.PBW);
        symbols.subList(0, variables.size()).forEach(symbol -> names.add(head.saying(symbol)));
        if (degreeBound > 0 && order.reversesWords()) {
            Collections.reverse(names);
        }
        entries.open(Key.ORDER).add(degreeBound > 0 ? order.onWords() : order.onMonomials());
        if (degreeBound > 0) {
            entries.open(Key.MAX_DEGREE).add(head.saying(Integer.toString(degreeBound)));
        } else {
            script.addTo(entries.open(Key.COMMUTATION), commutation);
        }
        script.addTo(entries.open(Key.RELATIONS), relations);
        return entries;
    }
}
