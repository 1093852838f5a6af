/** Certificates: elements written as combinations of relations. */
@NullMarked
package dev.fletch.engine.module.internal.proof;

import org.jspecify.annotations.NullMarked;
