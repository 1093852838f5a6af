package dev.fletch.examples.tour;

import dev.fletch.dsl.QuiverAlgebra;
import dev.fletch.dsl.Verify;

/** The geometric algebra Cl(3,0,1). The planes x = 0, y = 0 and z = 0 are e1, e2 and e3, and e0 lies at infinity. */
@QuiverAlgebra(
        generators = "e3, e2, e1, e0",
        relations = {
            "e0^2 = 0, e1^2 = 1, e2^2 = 1, e3^2 = 1",
            "e1*e0 = -e0*e1, e2*e0 = -e0*e2, e3*e0 = -e0*e3",
            "e2*e1 = -e1*e2, e3*e1 = -e1*e3, e3*e2 = -e2*e3"
        },
        doubles = true)
@Verify(dimension = 16, identities = "(1 - e0*e1)*(1 - e0*e2) = 1 - e0*(e1 + e2)")
interface Motions {}
