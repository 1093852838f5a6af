package dev.fletch.engine.map.internal;

import dev.fletch.engine.algebra.Algebra;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.internal.ExpressionParser;
import dev.fletch.engine.algebra.internal.TermSum;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.format.internal.DeclarationItem;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.internal.linear.Accumulator;
import dev.fletch.engine.internal.linear.SparseVector;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** An algebra as the place for a map's values. */
public record AlgebraCodomain(Algebra algebra) implements Codomain<Element> {
    @Override
    public Element read(DeclarationItem text) {
        return text.evaluate(new ExpressionParser(algebra), true);
    }

    @Override
    public @Nullable Element vertex(String symbol) {
        return algebra.quiver()
                .find(symbol)
                .filter(path -> path.length() == 0)
                .map(algebra::element)
                .orElse(null);
    }

    @Override
    public Element one() {
        return algebra.one();
    }

    @Override
    public Element times(Element left, Element right) {
        Budget.current().spend((long) left.size() * right.size() + left.degree() / 16 + 1);
        return left.times(right);
    }

    @Override
    public Element combination(List<Scalar> coefficients, List<Element> values) {
        TermSum sum = new TermSum();
        for (int i = 0; i < values.size(); i++) {
            Budget.current().spend(values.get(i).size());
            sum.add(values.get(i).times(coefficients.get(i)));
        }
        return sum.toElement(algebra);
    }

    @Override
    public Element inverse(Element value) {
        return value.inverse();
    }

    @Override
    public boolean isZero(Element value) {
        return value.isZero();
    }

    @Override
    public boolean isFinite() {
        return Presentations.isFinite(algebra);
    }

    @Override
    public String text(Element value) {
        return value.toString();
    }

    @Override
    public Function<Element, SparseVector> coordinates(Accumulator sum) {
        PathCoordinates columns = new PathCoordinates();
        return value -> columns.vector(value, sum);
    }
}
