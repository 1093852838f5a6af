package dev.fletch.processor;

import dev.fletch.dsl.runtime.internal.ActionTable;
import dev.fletch.dsl.runtime.internal.Basis;
import dev.fletch.dsl.runtime.internal.Definition;
import dev.fletch.dsl.runtime.internal.RuleReducer;
import dev.fletch.dsl.runtime.internal.Rules;
import dev.fletch.engine.InputException;
import dev.fletch.engine.Limits;
import dev.fletch.engine.Stop;
import dev.fletch.engine.StoppedException;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.Presentation;
import dev.fletch.engine.automaton.NormalPaths;
import dev.fletch.engine.field.Fields;
import dev.fletch.engine.format.Key;
import dev.fletch.engine.groebner.Completion;
import dev.fletch.engine.groebner.Groebner;
import dev.fletch.engine.groebner.GroebnerBasis;
import dev.fletch.engine.groebner.PartialBasis;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.quiver.Quiver;
import dev.fletch.engine.quotient.QuotientAlgebra;
import dev.fletch.engine.quotient.TruncatedAlgebra;
import java.math.BigInteger;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Completes a sound declaration, and chooses its reducer. */
final class Solver {
    // Each name takes 9 of the 65,535 bytes that the JVM allows the class initialiser.
    private static final int MOST_NAMES = 7000;
    // Beyond this, a dense block costs more than a list of terms is likely to.
    private static final int LARGEST_TABLE = 1 << 18;

    private final Declared declared;
    private final Reporter reporter;
    private final Limits limits;

    Solver(Declared declared, Reporter reporter) {
        this.declared = declared;
        this.reporter = reporter;
        limits = Limits.none().withCertification(true).withThreads(1).withMaxSteps(declared.maxSteps());
    }

    /** Returns the model, or reports why there is none and returns null. */
    @Nullable
    Model solve() {
        Model model = pathAlgebra(declared.declaration().presentation());
        if (model == null) {
            return null;
        }
        Quiver quiver = model.algebra().quiver();
        int names = quiver.vertices().size() + quiver.arrows().size();
        if (names > MOST_NAMES) {
            reporter.error(
                    declared.place("arrows", "generators"),
                    "There are " + names + " vertices and arrows, but a class can hold " + MOST_NAMES
                            + "; use the builder, Fletch.over, at run time");
        }
        checkDoubles(model);
        checkReadable(model);
        return model;
    }

    private @Nullable Model pathAlgebra(Presentation presentation) {
        OptionalInt maxDegree = declared.declaration().maxDegree();
        if (maxDegree.isPresent() && maxDegree.getAsInt() == 0) {
            reporter.error(declared.place("maxDegree"), "maxDegree must be at least 1, the degree of an arrow");
            return null;
        }
        Completion completion =
                Groebner.complete(presentation, limits.withMaxDegree(maxDegree.orElse(defaultDegree(presentation))));
        Rules rules = new Rules(presentation.algebra(), completion.elements());
        if (completion instanceof PartialBasis partial) {
            if (maxDegree.isEmpty() || partial.stop() != Stop.DEGREE || !partial.isHomogeneous()) {
                reportUnfinished(partial, maxDegree.isPresent());
                return null;
            }
            TruncatedAlgebra algebra = TruncatedAlgebra.of(partial, new RuleReducer(rules, Budget.start(limits)));
            return new Model(declared, algebra, partial.elements(), null, null, Definition.write(partial, null));
        }
        GroebnerBasis basis = completion.orThrow();
        NormalPaths paths = basis.normalPaths();
        ActionTable table = paths.dimension().map(size -> table(rules, size)).orElse(null);
        return new Model(
                declared,
                QuotientAlgebra.of(basis, new RuleReducer(rules, Budget.start(limits))),
                basis.elements(),
                new Model.Size(paths.dimension(), paths.growth()),
                table,
                Definition.write(basis, table));
    }

    // A basis that is plainly infinite fails here, long before it has used up its steps.
    private static int defaultDegree(Presentation presentation) {
        long longest = 0;
        for (Element relation : presentation.relations()) {
            longest = Math.max(longest, relation.degree());
        }
        return (int) Math.min(Integer.MAX_VALUE, 100 + 10 * longest);
    }

    private void reportUnfinished(PartialBasis partial, boolean bounded) {
        String advice;
        if (!partial.isHomogeneous()) {
            advice = "Raise " + (partial.stop() == Stop.DEGREE ? "maxDegree" : "maxSteps") + ", or try another order."
                    + " These relations are not homogeneous, so a basis cut off at maxDegree gives no normal forms";
        } else if (bounded) {
            advice = "Lower maxDegree, or raise maxSteps";
        } else {
            advice = "Set maxDegree to work up to a degree, or try another order"
                    + (partial.stop() == Stop.STEPS ? ", or raise maxSteps" : "");
        }
        reporter.error(
                declared.place("relations"),
                "The Groebner basis of "
                        + Reporter.quote(
                                String.join(", ", declared.declaration().items(Key.RELATIONS)))
                        + " does not finish, and may be infinite: it had " + partial + ". " + advice);
    }

    private @Nullable ActionTable table(Rules rules, BigInteger dimension) {
        String reason = "the dimension " + dimension + " is above " + LARGEST_TABLE;
        if (dimension.compareTo(BigInteger.valueOf(LARGEST_TABLE)) <= 0) {
            try {
                return ActionTable.compute(new Basis(rules, dimension.intValue()), Budget.start(limits));
            } catch (StoppedException e) {
                reason = e.stop() == Stop.STEPS ? "they take more than maxSteps" : "they are too large";
            }
        }
        reporter.note(
                declared.attributes().place(),
                "No tables are generated, since " + reason + "; elements are lists of terms, without coordinates");
        return null;
    }

    private void checkDoubles(Model model) {
        if (!model.hasDoubles()) {
            return;
        }
        Place place = declared.place("doubles");
        if (!model.algebra().field().equals(Fields.Q)) {
            reporter.error(
                    place,
                    "doubles = true needs the field Q, but the field is "
                            + model.algebra().field());
        }
        if (model.table() == null) {
            reporter.error(
                    place,
                    "doubles = true needs a finite dimension with tables, but the dimension is "
                            + (model.size() == null ? "unknown" : model.isFinite() ? "too large" : "infinite"));
        }
    }

    // The parser has limits of its own, and a class that cannot load must not be written.
    private void checkReadable(Model model) {
        try {
            Completion unused = new Definition(model.definition()).basis();
        } catch (InputException e) {
            reporter.error(declared.place("relations"), "The basis cannot be stored: " + e.reason());
        }
    }
}
