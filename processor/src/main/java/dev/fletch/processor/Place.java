package dev.fletch.processor;

import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import org.jspecify.annotations.Nullable;

/** Where a message goes: on an annotation, or on one of its values. */
record Place(
        @Nullable AnnotationMirror annotation, @Nullable AnnotationValue value) {}
