package dev.fletch.processor;

import dev.fletch.dsl.Verify;
import dev.fletch.engine.InputException;
import dev.fletch.engine.Stop;
import dev.fletch.engine.StoppedException;
import dev.fletch.engine.algebra.Algebra;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.internal.ExpressionParser;
import dev.fletch.engine.algebra.internal.ZeroAlgebra;
import dev.fletch.engine.format.Key;
import dev.fletch.engine.format.internal.DeclarationItem;
import dev.fletch.engine.format.internal.FamilyExpander;
import dev.fletch.engine.internal.Budget;
import dev.fletch.processor.source.Attributes;
import dev.fletch.processor.source.Place;
import dev.fletch.processor.source.Reporter;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Checks what {@link Verify} claims. */
final class ClaimVerifier {
    private final Attributes claims;
    private final Reporter reporter;
    private final FamilyExpander families = new FamilyExpander();

    ClaimVerifier(Attributes claims, Reporter reporter) {
        this.claims = claims;
        this.reporter = reporter;
    }

    void check(AlgebraModel model) {
        for (String claim : List.of("dimension", "finite", "growth")) {
            if (claims.has(claim)) {
                checkSize(claim, model);
            }
        }
        Budget outer = Budget.start(model.declared().limits()).enter();
        try {
            checkExpressions(model.algebra(), true);
        } finally {
            Budget.restore(outer);
        }
    }

    /** Finds the mistakes that show without a basis, so that one compile reports them with those of the relations. */
    void checkSpelling(AnnotatedDeclaration declared) {
        Algebra names = claims.has("identities") || claims.has("nonzero") ? declared.withoutRelations() : null;
        if (names != null) {
            checkExpressions(new ZeroAlgebra(names), false);
        }
    }

    private void checkSize(String claim, AlgebraModel model) {
        Place place = claims.place(claim);
        boolean exponential = claim.equals("growth") && claims.number(claim) == Verify.EXPONENTIAL;
        String quoted = "@Verify(" + claim + " = " + (exponential ? "EXPONENTIAL" : claims.text(claim)) + ")";
        AlgebraModel.Size size = model.size();
        if (size == null) {
            reporter.error(place, quoted + " cannot be proved, since the basis is known only up to maxDegree");
        } else if (claim.equals("growth")) {
            if (size.growth().orElse(Verify.EXPONENTIAL) != claims.number(claim)) {
                String growth = size.growth().isEmpty()
                        ? "exponential"
                        : Integer.toString(size.growth().getAsInt());
                reporter.error(place, quoted + " is false: the growth is " + growth);
            }
        } else {
            boolean holds = claim.equals("finite")
                    ? model.isFinite() == claims.flag(claim)
                    : model.isFinite()
                            && size.dimension().orElseThrow().equals(BigInteger.valueOf(claims.number(claim)));
            if (!holds) {
                String dimension = size.dimension().map(BigInteger::toString).orElse("infinite" + witness(size));
                reporter.error(place, quoted + " is false: the dimension is " + dimension);
            }
        }
    }

    private static String witness(AlgebraModel.Size size) {
        return size.witness()
                .map(cycle -> ", since every power of " + Reporter.brief(cycle) + " is normal")
                .orElse("");
    }

    private void checkExpressions(Algebra algebra, boolean judge) {
        for (String claim : List.of("identities", "nonzero")) {
            for (Attributes.Entry entry : claims.entries(claim)) {
                List<DeclarationItem> items = new ArrayList<>();
                DeclarationItem.splitEntry(entry.text(), null, Key.ELEMENTS, items);
                for (DeclarationItem item : items) {
                    checkItem(entry, item, algebra, judge);
                }
            }
        }
    }

    // A family is left at its first false member.
    private void checkItem(Attributes.Entry entry, DeclarationItem item, Algebra algebra, boolean judge) {
        String quoted = Reporter.quote(item.text());
        Place place = entry.place().line(item.line());
        boolean identity = entry.attribute().equals("identities");
        try {
            for (DeclarationItem member : families.members(item)) {
                // Read as a relation: with arrows that do not meet, an identity would hold for the wrong reason.
                Element value = member.evaluate(new ExpressionParser(algebra), true);
                if (judge && identity != value.isZero()) {
                    String where = member.indices().isEmpty() ? "" : " for " + member.indices();
                    String what = member.text().contains("=") ? "the difference of its sides" : "it";
                    reporter.error(
                            place,
                            identity
                                    ? "The identity " + quoted + " is false" + where + ": " + what
                                            + " has the normal form " + Reporter.brief(value)
                                    : quoted + " is claimed to be nonzero, but its normal form is 0" + where);
                    return;
                }
            }
        } catch (InputException e) {
            reporter.error(place, "In " + entry.attribute() + ", " + quoted + ": " + Reporter.explain(e));
        } catch (StoppedException e) {
            String advice = e.stop() == Stop.STEPS ? "; raise maxSteps" : "";
            reporter.error(place, quoted + " cannot be decided. " + e.getMessage() + advice);
        }
    }
}
