package dev.fletch.processor.javac;

import java.util.ArrayList;
import java.util.List;
import javax.annotation.processing.Messager;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/**
 * Holds messages until the last round. After an error in an earlier one, javac reports every use of every class that
 * was still to be generated, and buries the cause.
 *
 * <p>Each round has its own methods and annotations, so a place is kept as positions, and found again.
 */
final class HeldMessages implements Messager {
    private final ProcessingEnvironment environment;
    private final List<Message> held = new ArrayList<>();

    /** A position is -1 where the message is on the whole of the thing before it. */
    private record Message(Diagnostic.Kind kind, String text, String type, int member, int annotation, int value) {}

    HeldMessages(ProcessingEnvironment environment) {
        this.environment = environment;
    }

    @Override
    public void printMessage(Diagnostic.Kind kind, CharSequence text) {
        held.add(new Message(kind, text.toString(), "", -1, -1, -1));
    }

    @Override
    public void printMessage(Diagnostic.Kind kind, CharSequence text, Element element) {
        printMessage(kind, text, element, null, null);
    }

    @Override
    public void printMessage(Diagnostic.Kind kind, CharSequence text, Element element, AnnotationMirror annotation) {
        printMessage(kind, text, element, annotation, null);
    }

    @Override
    public void printMessage(
            Diagnostic.Kind kind,
            CharSequence text,
            Element element,
            @Nullable AnnotationMirror annotation,
            @Nullable AnnotationValue value) {
        if ((element instanceof TypeElement ? element : element.getEnclosingElement()) instanceof TypeElement type) {
            held.add(new Message(
                    kind,
                    text.toString(),
                    type.getQualifiedName().toString(),
                    type.getEnclosedElements().indexOf(element),
                    annotation == null ? -1 : element.getAnnotationMirrors().indexOf(annotation),
                    annotation == null ? -1 : values(annotation).indexOf(value)));
        } else {
            printMessage(kind, text);
        }
    }

    /** Returns the value of each attribute, followed by its items if it is an array. */
    private static List<AnnotationValue> values(AnnotationMirror annotation) {
        List<AnnotationValue> values = new ArrayList<>();
        for (AnnotationValue value : annotation.getElementValues().values()) {
            values.add(value);
            if (value.getValue() instanceof List<?> items) {
                items.forEach(item -> values.add((AnnotationValue) item));
            }
        }
        return values;
    }

    /** Returns whether the compilation will fail. */
    boolean hasErrors() {
        return held.stream().anyMatch(message -> message.kind == Diagnostic.Kind.ERROR);
    }

    /** Has the compiler show the messages, in order. */
    void release() {
        for (Message message : held) {
            Element type = environment.getElementUtils().getTypeElement(message.type);
            Element member = type == null ? null : at(type.getEnclosedElements(), message.member);
            Element element = member == null ? type : member;
            AnnotationMirror annotation =
                    element == null ? null : at(element.getAnnotationMirrors(), message.annotation);
            AnnotationValue value = annotation == null ? null : at(values(annotation), message.value);
            environment.getMessager().printMessage(message.kind, message.text, element, annotation, value);
        }
        held.clear();
    }

    private static <T> @Nullable T at(List<? extends T> list, int position) {
        return position >= 0 && position < list.size() ? list.get(position) : null;
    }
}
