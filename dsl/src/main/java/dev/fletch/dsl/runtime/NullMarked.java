package dev.fletch.dsl.runtime;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Says that no type in a generated class is nullable. It stands in for the JSpecify annotation of this name where
 * that is not on the class path, and NullAway takes it for the same.
 */
@Documented
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.CLASS)
public @interface NullMarked {}
