/** What maps into algebras and into matrices share. */
@NullMarked
package dev.fletch.engine.map.internal;

import org.jspecify.annotations.NullMarked;
