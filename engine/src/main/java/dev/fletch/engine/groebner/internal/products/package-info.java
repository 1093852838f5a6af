/** Ideal membership by linear algebra on the products u·r·v of paths and relations. */
@NullMarked
package dev.fletch.engine.groebner.internal.products;

import org.jspecify.annotations.NullMarked;
