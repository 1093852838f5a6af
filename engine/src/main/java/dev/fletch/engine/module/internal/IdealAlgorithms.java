package dev.fletch.engine.module.internal;

import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.Presentation;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.module.Certificate;
import dev.fletch.engine.module.Ideal;
import dev.fletch.engine.module.RelationBasis;
import dev.fletch.engine.module.Side;
import dev.fletch.engine.module.Verdict;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One two-sided ideal, as its kind of algebra computes with it; {@link Ideal} says what each method returns. Another
 * ideal given to a method lies in the same algebra. Thread-safe.
 */
public interface IdealAlgorithms {
    Presentation presentation();

    RelationBasis complete(Budget budget);

    ResultSoFar<List<Element>> basis(Budget budget);

    Stream<Element> oneSidedBasis(Side side, Budget budget);

    Verdict containsAll(List<Element> elements, Budget budget);

    /** Returns for each element its summands, or empty if it is no member or a limit was met. */
    List<ResultSoFar<Optional<List<Certificate.Summand>>>> prove(List<Element> elements, Budget budget);

    ResultSoFar<List<Element>> times(IdealAlgorithms other, Budget budget);

    ResultSoFar<List<Element>> intersect(IdealAlgorithms other, Budget budget);

    ResultSoFar<Ideal> contract(List<String> arrows, Budget budget);
}
