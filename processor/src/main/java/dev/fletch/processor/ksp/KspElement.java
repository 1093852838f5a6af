package dev.fletch.processor.ksp;

import static kotlin.sequences.SequencesKt.toList;

import com.google.devtools.ksp.processing.KSPLogger;
import com.google.devtools.ksp.symbol.FileLocation;
import com.google.devtools.ksp.symbol.KSAnnotation;
import com.google.devtools.ksp.symbol.KSClassDeclaration;
import com.google.devtools.ksp.symbol.KSDeclaration;
import com.google.devtools.ksp.symbol.KSName;
import com.google.devtools.ksp.symbol.KSType;
import com.google.devtools.ksp.symbol.KSTypeAlias;
import com.google.devtools.ksp.symbol.KSValueArgument;
import com.google.devtools.ksp.symbol.Nullability;
import com.google.devtools.ksp.symbol.Origin;
import dev.fletch.processor.source.Annotated;
import dev.fletch.processor.source.Attributes;
import dev.fletch.processor.source.Place;
import dev.fletch.processor.source.TypeUse;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What types and functions share: their annotations, and the places for messages. */
abstract class KspElement implements Annotated {
    private static final Map<String, String> KEYWORDS = Map.of(
            "kotlin.Double", "double",
            "kotlin.Float", "float",
            "kotlin.Long", "long",
            "kotlin.Int", "int",
            "kotlin.Short", "short",
            "kotlin.Byte", "byte",
            "kotlin.Char", "char",
            "kotlin.Boolean", "boolean",
            "kotlin.Unit", "void");

    final KSPLogger logger;
    private final KSDeclaration element;

    KspElement(KSDeclaration element, KSPLogger logger) {
        this.element = element;
        this.logger = logger;
    }

    @Override
    public final Attributes attributes(Class<? extends Annotation> annotation) {
        for (KSAnnotation found : toList(element.getAnnotations())) {
            if (name(unaliased(found.getAnnotationType().resolve())).equals(annotation.getName())) {
                return Attributes.of(annotation, written(found), new KspPlace(logger, found));
            }
        }
        return Attributes.absent(annotation, place());
    }

    private Map<String, Attributes.Written> written(KSAnnotation annotation) {
        Map<String, Attributes.Written> written = new HashMap<>();
        for (KSValueArgument argument : annotation.getArguments()) {
            // KSP lists the defaults too, as synthetic.
            if (argument.getOrigin() != Origin.SYNTHETIC) {
                KspPlace place =
                        new KspPlace(logger, argument.getLocation() instanceof FileLocation ? argument : annotation);
                List<Attributes.Value> values = new ArrayList<>();
                for (Object item : items(argument.getValue())) {
                    values.add(new Attributes.Value(
                            item instanceof KSType type ? use(type).declared() : item,
                            item instanceof String text ? place.ofString(text) : place));
                }
                KSName name = argument.getName();
                written.put(name == null ? "value" : name.asString(), new Attributes.Written(values, place));
            }
        }
        return written;
    }

    private static List<?> items(@Nullable Object value) {
        if (value instanceof Object[] array) {
            return Arrays.asList(array);
        }
        return value instanceof List<?> list ? list : Collections.singletonList(value);
    }

    final TypeUse use(KSType written) {
        KSType type = unaliased(written);
        if (type.isError()) {
            return new TypeUse(written.toString(), null, false);
        }
        boolean nullable = written.isMarkedNullable() || type.isMarkedNullable();
        String keyword = KEYWORDS.get(name(type));
        if (keyword != null && !nullable && type.getNullability() == Nullability.NOT_NULL) {
            return new TypeUse(keyword, null, true);
        }
        return !nullable && type.getDeclaration() instanceof KSClassDeclaration declared
                ? new TypeUse(name(type), new KspType(declared, logger), true)
                : new TypeUse(written.toString(), null, true);
    }

    private static KSType unaliased(KSType type) {
        return type.getDeclaration() instanceof KSTypeAlias alias
                ? unaliased(alias.getType().resolve())
                : type;
    }

    /** Returns the qualified name of a type, or the simple one if it is local. */
    static String name(KSType type) {
        KSName name = type.getDeclaration().getQualifiedName();
        return (name == null ? type.getDeclaration().getSimpleName() : name).asString();
    }

    @Override
    public final Place place() {
        return new KspPlace(logger, element);
    }
}
