package dev.fletch.engine.representation.internal.summands;

import dev.fletch.engine.Stop;
import dev.fletch.engine.StoppedException;
import dev.fletch.engine.homology.internal.representation.Representation;
import dev.fletch.engine.internal.linear.RowMatrix;
import java.util.Arrays;
import java.util.List;

/** A module with the proof that its endomorphism ring is local. A {@link Decomposer} has one object for each class. */
public final class Indecomposable {
    /** What is known of the module. */
    enum Evidence {
        /** It is the canonical form of its class, so an isomorphic module reduces to the same matrices. */
        CANONICAL,
        /** Its endomorphism ring is a field modulo a nilpotent ideal. */
        LOCAL,
        /** Nothing: no way to split it was found. */
        NONE
    }

    final Evidence evidence;
    private final Representation module;
    private final List<RowMatrix> radical;
    private final int residueDegree;

    Indecomposable(Representation module, Evidence evidence, List<RowMatrix> radical, int residueDegree) {
        this.module = module;
        this.evidence = evidence;
        this.radical = radical;
        this.residueDegree = residueDegree;
    }

    public Representation module() {
        return module;
    }

    public boolean isProved() {
        return evidence != Evidence.NONE;
    }

    /** Returns this, or stops the computation if it is not proved indecomposable. */
    public Indecomposable proved() {
        if (!isProved()) {
            throw new StoppedException(
                    Stop.STEPS,
                    "The search gave up on a summand of dimension vector " + Arrays.toString(module.dimensions())
                            + ": it was neither split nor proved indecomposable. Modulo the radical, its endomorphisms"
                            + " may be a skew field, or matrices that have no small zero divisor");
        }
        return this;
    }

    /** Returns a basis of the radical of the endomorphism ring. */
    public List<RowMatrix> radical() {
        return proved().radical;
    }

    /** Returns the dimension of the endomorphism ring modulo its radical. */
    public int residueDegree() {
        return proved().residueDegree;
    }
}
