package dev.fletch.engine.format.internal.read.gap;

import java.util.Set;
import java.util.regex.Pattern;

/** What the name of a function that is not followed tells about it. */
final class GapNames {
    private static final Set<String> RUNNERS = Set.of(
            "Read",
            "Reread",
            "ReadAsFunction",
            "ReadPackage",
            "EvalString",
            "UnbindGlobal",
            "InstallMethod",
            "InstallOtherMethod");
    private static final Set<String> BUILDERS = Set.of(
            "ADRAlgebraOfAlgebra",
            "ADRAlgebraOfBasicModule",
            "QuiverAlgebraOfeAe",
            "QuiverAlgebraOfAmodAeA",
            "PathRing",
            "TrivialExtensionOfQuiverAlgebra",
            "NaturalHomomorphismByIdeal",
            "FactorPathAlgebraByRelators",
            "FactorFreeAlgebraByRelators",
            "FreeSemigroup",
            "SimplifiedFpGroup",
            "FpGroupPresentation",
            "FreeProduct",
            "FactorGroup",
            "QuadraticPerpOfPathAlgebraIdeal");
    // The first words of the names of functions that only ask.
    private static final Set<String> QUESTIONS =
            Set.of(("Is Has Print Display View String Log Info Load Require Runtime"
                            + " Dim Dimension Basis Size Length Number Cartan Coxeter Center Centre Radical Socle Top Loewy Global"
                            + " Gorenstein Dominant Proj Projective Inj Injective Indec Simple Hom Ext End Tip Nontips Nontip"
                            + " Leading Coefficients Adjacency Source Target Incoming Outgoing In Out Neighbors Connected Ordering"
                            + " Relations Relators Generators Vertices Arrows Original Known Characteristic Admits Completely"
                            + " Determinant Elements Order Index Structure Abelian Rank Position Direct Isomorphic Decompose"
                            + " Almost Dual Transposed Null Identity Complexity Nakayama Frobenius Euler Tits Low Coset Error"
                            + " Assert Subgroup Isomorphism")
                    .split(" ", -1));
    private static final Pattern MORE_QUESTIONS = Pattern.compile(
            "DTr|TrD|.*(Module|Modules|Syzygy)([A-Z].*)?|CanonicalBasis|GroebnerBasisOf.*|QuiverOf.*|SetInfoLevel|.*_TEST|AppendTo");

    private GapNames() {}

    /** Returns whether a function runs code that is not in the script, or changes what other functions do. */
    static boolean runsCode(String name) {
        return RUNNERS.contains(name);
    }

    /** Returns whether a function leaves its arguments as they are, and returns no relations. */
    static boolean asks(String name) {
        int end = Math.min(1, name.length());
        while (end < name.length() && Character.isLowerCase(name.charAt(end))) {
            end++;
        }
        return QUESTIONS.contains(name.substring(0, end))
                || (name.length() < 80 && MORE_QUESTIONS.matcher(name).matches());
    }

    /** Returns whether a function makes an algebra or a presentation that the script could be about. */
    static boolean builds(String name) {
        boolean algebra = name.endsWith("Algebra") || name.endsWith("Algebras") || name.endsWith("WithOne");
        boolean about = name.endsWith("OfAlgebra") || name.endsWith("OverAlgebra") || name.endsWith("OfPathAlgebra");
        boolean named = name.equals("NakayamaAlgebra") || name.equals("DirectSumOfAlgebras");
        return BUILDERS.contains(name) || named || (algebra && !about && !asks(name));
    }
}
