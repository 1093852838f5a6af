package dev.fletch.processor.source;

import java.lang.annotation.Annotation;

/** A declaration that may carry annotations. */
public interface Annotated {
    /** Returns the values of an annotation, which may be {@link Attributes#absent absent}. */
    Attributes attributes(Class<? extends Annotation> annotation);

    /** Returns the place of the declaration itself. */
    Place place();
}
