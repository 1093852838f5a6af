package dev.fletch.processor.formula;

import com.palantir.javapoet.ClassName;
import dev.fletch.dsl.Span;
import dev.fletch.engine.algebra.internal.ExpressionParser;
import dev.fletch.engine.field.Field;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.format.internal.DeclarationItem;
import dev.fletch.engine.format.internal.FamilyExpander;
import dev.fletch.engine.internal.linear.SparseVector;
import dev.fletch.processor.map.NamedAlgebra;
import dev.fletch.processor.polynomial.Polynomial;
import dev.fletch.processor.polynomial.PolynomialSum;
import dev.fletch.processor.polynomial.PowerProduct;
import dev.fletch.processor.source.Attributes;
import dev.fletch.processor.source.BoundedCheck;
import dev.fletch.processor.source.Catalog;
import dev.fletch.processor.source.Reporter;
import dev.fletch.processor.source.SourceType;
import dev.fletch.processor.straightline.NumberType;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks a {@link Span}: its components are numbers of the right kind, one for each of some independent elements. */
public final class SpanChecker {
    // No constructor has more parameters.
    private static final int MOST_COMPONENTS = 255;
    private static final int TERMS_SHOWN = 8;

    private final Catalog<NamedAlgebra> algebras;

    public SpanChecker(Catalog<NamedAlgebra> algebras) {
        this.algebras = algebras;
    }

    /** Returns the type, or reports its mistakes and returns null. */
    public @Nullable ValueType check(SourceType type, Reporter reporter) {
        Attributes attributes = type.attributes(Span.class);
        List<SourceType.Component> components = type.components();
        if (components == null || type.isGeneric()) {
            reporter.error(attributes.place(), "@Span needs a record or a Kotlin data class, with no type parameters");
            return null;
        }
        NamedAlgebra algebra = algebras.find(attributes.type("of"), attributes.place("of"), reporter);
        if (algebra == null) {
            return null;
        }
        List<ValueType.Coordinate> coordinates = new ArrayList<>();
        Field field = algebra.algebra().field();
        for (SourceType.Component component : components) {
            NumberType number = NumberType.of(component.type().text());
            if (number == null || !number.holds(field)) {
                reporter.error(
                        type.place(),
                        "The component " + component.name() + " has the type "
                                + component.type().text() + ", but " + NumberType.advice(field));
                break;
            }
            coordinates.add(new ValueType.Coordinate(component.name(), number, component.accessor()));
        }
        Subspace span = basis(attributes, algebra, components.size(), reporter);
        return span == null || coordinates.size() < components.size()
                ? null
                : new ValueType(type.simpleName(), className(type), coordinates, algebra, span);
    }

    private static ClassName className(SourceType type) {
        List<String> names = type.simpleNames();
        return ClassName.get(
                type.packageName(), names.get(0), names.subList(1, names.size()).toArray(String[]::new));
    }

    private static @Nullable Subspace basis(Attributes attributes, NamedAlgebra algebra, int size, Reporter reporter) {
        Subspace span = new Subspace(algebra.algebra());
        List<String> texts = new ArrayList<>();
        BoundedCheck check = new BoundedCheck(reporter, algebra.maxSteps());
        for (Attributes.Entry entry : attributes.entries("basis")) {
            String subject = "In basis, " + Reporter.quote(entry.text());
            if (check.run(entry.place(), subject, () -> extend(span, entry.text(), texts)) == null) {
                return null;
            }
        }
        if (texts.size() != size) {
            reporter.error(
                    attributes.place("basis"),
                    "Each element of the basis needs one component, but the basis has " + texts.size()
                            + " and the type has " + size);
            return null;
        }
        return span;
    }

    private static Subspace extend(Subspace span, String entry, List<String> texts) {
        ExpressionParser parser = new ExpressionParser(span.algebra);
        for (DeclarationItem item : new FamilyExpander().members(entry)) {
            if (texts.size() == MOST_COMPONENTS) {
                throw item.error("No type can have more than " + MOST_COMPONENTS + " components");
            }
            SparseVector relation = span.extend(item.evaluate(parser, true));
            if (!relation.isZero()) {
                String what = relation.size() == 1
                        ? "zero"
                        : "a combination of those before it: "
                                + earlier(relation, span.algebra.field()).toString(texts::get, TERMS_SHOWN);
                throw item.error(
                        "The elements must be independent, but " + Reporter.quote(item.text()) + " is " + what);
            }
            texts.add("(" + (item.indices().isEmpty() ? item.text() : item.evaluate(parser, true)) + ")");
        }
        return span;
    }

    /** Returns the combination of earlier positions that a relation gives for its last one. */
    private static Polynomial earlier(SparseVector relation, Field field) {
        PolynomialSum sum = new PolynomialSum();
        for (int entry = 0; entry < relation.size() - 1; entry++) {
            Scalar coefficient = relation.scalar(entry, field).unaryMinus();
            sum.add(coefficient, PowerProduct.of(relation.column(entry)));
        }
        return sum.toPolynomial();
    }
}
