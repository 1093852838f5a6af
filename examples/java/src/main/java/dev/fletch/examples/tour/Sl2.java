package dev.fletch.examples.tour;

import dev.fletch.dsl.QuiverAlgebra;
import dev.fletch.dsl.Verify;

/** The enveloping algebra U(sl2). This compiles only because the Casimir element commutes with e, f and h. */
@QuiverAlgebra(
        pbw = "e, f, h",
        commutation = {"f*e = e*f - h", "h*e = e*h + 2*e", "h*f = f*h - 2*f"})
@Verify(
        growth = 3,
        identities = {
            Sl2.CASIMIR + "*e = e*" + Sl2.CASIMIR,
            Sl2.CASIMIR + "*f = f*" + Sl2.CASIMIR,
            Sl2.CASIMIR + "*h = h*" + Sl2.CASIMIR
        },
        nonzero = Sl2.CASIMIR)
interface Sl2 {
    String CASIMIR = "(2*e*f + 2*f*e + h^2)";
}
