package dev.fletch.processor.source;

import java.util.List;

/** A method of a {@link SourceType}. */
public interface SourceMethod extends Annotated {
    /** A parameter of a method. */
    record Parameter(String name, TypeUse type) {}

    String name();

    List<Parameter> parameters();

    TypeUse returnType();

    boolean isAbstract();
}
