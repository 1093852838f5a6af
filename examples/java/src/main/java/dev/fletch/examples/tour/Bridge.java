package dev.fletch.examples.tour;

import dev.fletch.dsl.QuiverAlgebra;
import dev.fletch.dsl.Verify;

/** Two loops joined by a pair of arrows. The compiler checks this, and generates {@code BridgeAlgebra}. */
@QuiverAlgebra(
        arrows = {"w: u -> u", "x: u -> v", "y: v -> u", "z: v -> v"},
        relations = {"w^2 = 2*x*y", "z^2 = 1/2*y*x", "x*z*y", "y*w*x"})
@Verify(dimension = 20, identities = "2*x*z*z = x*y*x")
interface Bridge {}
