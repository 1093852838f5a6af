/** The {@code fletch} command. It uses only the engine's public API. */
@NullMarked
package dev.fletch.cli;

import org.jspecify.annotations.NullMarked;
