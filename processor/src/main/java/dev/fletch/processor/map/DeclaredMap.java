package dev.fletch.processor.map;

import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.map.internal.Substitution;

/** A map between declared algebras that has been proved to be one. Formulas call it by its name. */
public record DeclaredMap(String name, NamedAlgebra from, NamedAlgebra to, Substitution<Element> images) {}
