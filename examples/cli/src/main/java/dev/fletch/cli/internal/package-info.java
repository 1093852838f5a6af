/** What the text and the pictures share. It carries no promise. */
@NullMarked
package dev.fletch.cli.internal;

import org.jspecify.annotations.NullMarked;
