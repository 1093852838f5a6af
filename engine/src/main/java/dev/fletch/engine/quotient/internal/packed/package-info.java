/**
 * Products of monomials that are packed into machine words. This suits an algebra whose generators fall into small
 * sites, where those of different sites commute or anticommute: spins, fermions, Clifford and exterior algebras.
 */
@NullMarked
package dev.fletch.engine.quotient.internal.packed;

import org.jspecify.annotations.NullMarked;
