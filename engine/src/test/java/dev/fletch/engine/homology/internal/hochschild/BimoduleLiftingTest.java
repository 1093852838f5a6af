package dev.fletch.engine.homology.internal.hochschild;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fletch.engine.algebra.Presentation;
import dev.fletch.engine.field.Fields;
import dev.fletch.engine.homology.Constructions;
import dev.fletch.engine.homology.Homology;
import dev.fletch.engine.homology.Samples;
import dev.fletch.engine.homology.internal.HomologyAccess;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.internal.linear.Accumulator;
import dev.fletch.engine.quiver.Quiver;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

class BimoduleLiftingTest {
    private final Accumulator sum = Accumulator.of(Fields.Q, Budget.unlimited());

    @Property(seed = "1", tries = 25, shrinking = ShrinkingMode.OFF)
    void liftedStepsGiveTheCohomologyThatFractionsDo(@ForAll long seed) {
        Homology homology = Samples.rational(new Random(seed), 10);
        List<Integer> lifted = new ArrayList<>();
        HochschildCohomology.lifted(HomologyAccess.get().category(homology).ungraded(), 2, sum, lifted::add);
        assertThat(lifted).isEqualTo(homology.hochschild(2));
    }

    @Test
    void denseRelationsHaveTheCohomologyOfTheBarComplex() {
        Presentation cubeZero = Constructions.truncated(Fields.Q, Quiver.free("x", "y", "z"), 3);
        Homology homology = Homology.of(Samples.withDenseQuadrics(cubeZero, 7, new Random(1)));
        List<Integer> bar = new ArrayList<>();
        BarComplex.dimensions(homology.algebra(), 2, sum, bar::add);
        assertThat(homology.hochschild(2)).isEqualTo(bar);
    }
}
