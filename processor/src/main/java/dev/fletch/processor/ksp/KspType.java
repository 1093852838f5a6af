package dev.fletch.processor.ksp;

import static kotlin.sequences.SequencesKt.toList;

import com.google.devtools.ksp.UtilsKt;
import com.google.devtools.ksp.processing.KSPLogger;
import com.google.devtools.ksp.symbol.ClassKind;
import com.google.devtools.ksp.symbol.KSClassDeclaration;
import com.google.devtools.ksp.symbol.KSDeclaration;
import com.google.devtools.ksp.symbol.KSFunctionDeclaration;
import com.google.devtools.ksp.symbol.Modifier;
import com.google.devtools.ksp.symbol.Origin;
import dev.fletch.processor.source.SourceMethod;
import dev.fletch.processor.source.SourceType;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A Kotlin or Java type as KSP sees it. */
final class KspType extends KspElement implements SourceType {
    final KSClassDeclaration declaration;

    KspType(KSClassDeclaration declaration, KSPLogger logger) {
        super(declaration, logger);
        this.declaration = declaration;
    }

    @Override
    public String packageName() {
        return declaration.getPackageName().asString();
    }

    /** Returns the types around this one, outermost first, and then itself. */
    private List<KSDeclaration> nesting() {
        List<KSDeclaration> types = new ArrayList<>();
        for (KSDeclaration at = declaration; at instanceof KSClassDeclaration; at = at.getParentDeclaration()) {
            types.add(0, at);
        }
        return types;
    }

    @Override
    public List<String> simpleNames() {
        return nesting().stream().map(type -> type.getSimpleName().asString()).toList();
    }

    // To Java, an internal type is public, and one that is private to its file belongs to the package.
    @Override
    public Visibility visibility() {
        List<KSDeclaration> nesting = nesting();
        if (nesting.stream().skip(1).anyMatch(UtilsKt::isPrivate)) {
            return Visibility.PRIVATE;
        }
        boolean open = nesting.stream().allMatch(type -> UtilsKt.isPublic(type) || UtilsKt.isInternal(type));
        return open ? Visibility.PUBLIC : Visibility.PACKAGE;
    }

    @Override
    public boolean isInterface() {
        return declaration.getClassKind() == ClassKind.INTERFACE;
    }

    @Override
    public boolean isGeneric() {
        return !declaration.getTypeParameters().isEmpty();
    }

    @Override
    public @Nullable List<Component> components() {
        boolean data = declaration.getModifiers().contains(Modifier.DATA);
        KSFunctionDeclaration constructor =
                data ? declaration.getPrimaryConstructor() : isRecord() ? canonicalConstructor() : null;
        if (constructor == null) {
            return null;
        }
        List<Component> components = new ArrayList<>();
        for (SourceMethod.Parameter parameter : new KspMethod(constructor, logger).parameters()) {
            String accessor = data ? "component" + (components.size() + 1) : parameter.name();
            components.add(new Component(parameter.name(), parameter.type(), accessor));
        }
        return components;
    }

    private boolean isRecord() {
        return toList(declaration.getSuperTypes()).stream()
                .anyMatch(parent -> name(parent.resolve()).equals("java.lang.Record"));
    }

    // KSP shows no record components. An implicit constructor has them, and else the longest that only names accessors.
    private @Nullable KSFunctionDeclaration canonicalConstructor() {
        List<SourceMethod.Parameter> accessors = methods().stream()
                .filter(method -> method.parameters().isEmpty())
                .map(method -> new SourceMethod.Parameter(method.name(), method.returnType()))
                .toList();
        TreeMap<Integer, List<KSFunctionDeclaration>> byLength = new TreeMap<>();
        for (KSFunctionDeclaration constructor : toList(UtilsKt.getConstructors(declaration))) {
            List<SourceMethod.Parameter> parameters = new KspMethod(constructor, logger).parameters();
            if (constructor.getOrigin() == Origin.SYNTHETIC) {
                return constructor;
            }
            if (accessors.containsAll(parameters)) {
                byLength.computeIfAbsent(parameters.size(), length -> new ArrayList<>())
                        .add(constructor);
            }
        }
        List<KSFunctionDeclaration> longest =
                byLength.isEmpty() ? List.of() : byLength.lastEntry().getValue();
        return longest.size() == 1 ? longest.get(0) : null;
    }

    @Override
    public List<SourceMethod> methods() {
        return toList(UtilsKt.getDeclaredFunctions(declaration)).stream()
                .filter(function -> !UtilsKt.isConstructor(function))
                .<SourceMethod>map(function -> new KspMethod(function, logger))
                .toList();
    }
}
