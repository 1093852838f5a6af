package dev.fletch.processor.map;

import com.palantir.javapoet.ClassName;
import dev.fletch.dsl.QuiverAlgebra;
import dev.fletch.engine.algebra.Algebra;
import dev.fletch.engine.format.Declaration;
import dev.fletch.processor.source.SourceType;

/**
 * A declared algebra, as maps and spans use it.
 *
 * @param name the simple name of the annotated type
 * @param generated the class that is generated for it
 */
public record NamedAlgebra(String name, ClassName generated, Declaration declaration, Algebra algebra, long maxSteps) {
    public static NamedAlgebra of(SourceType type, Declaration declaration, Algebra algebra) {
        return new NamedAlgebra(
                type.simpleName(),
                ClassName.get(type.packageName(), type.generatedName("Algebra")),
                declaration,
                algebra,
                type.attributes(QuiverAlgebra.class).number("maxSteps"));
    }
}
