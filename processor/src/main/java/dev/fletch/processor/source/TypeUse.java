package dev.fletch.processor.source;

import org.jspecify.annotations.Nullable;

/**
 * The type of a component, a parameter or a result.
 *
 * @param text the Java keyword for a primitive type, also from Kotlin; otherwise any text that a message can show
 * @param declared the class, if the type is one and the compiler has found it
 * @param isResolved false if the compiler has not found the type, which another processor may still generate
 */
public record TypeUse(String text, @Nullable SourceType declared, boolean isResolved) {}
