/** The linear algebra behind modules and resolutions. Nothing here carries a promise. */
@NullMarked
package dev.fletch.engine.homology.internal;

import org.jspecify.annotations.NullMarked;
