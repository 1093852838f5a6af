package dev.fletch.processor;

import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import dev.fletch.dsl.AlgebraMap;
import dev.fletch.dsl.Formulas;
import dev.fletch.dsl.MatrixMap;
import dev.fletch.dsl.QuiverAlgebra;
import dev.fletch.engine.InputException;
import dev.fletch.engine.algebra.Algebra;
import dev.fletch.engine.format.Declaration;
import dev.fletch.engine.format.Key;
import dev.fletch.engine.format.internal.ArrowText;
import dev.fletch.engine.format.internal.DeclarationItem;
import dev.fletch.engine.format.internal.FamilyExpander;
import dev.fletch.engine.internal.Names;
import dev.fletch.engine.quiver.Quiver;
import dev.fletch.processor.source.Reporter;
import dev.fletch.processor.source.SourceType;
import dev.fletch.processor.source.Workspace;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Modifier;

/**
 * Makes the classes that stand in for those of a faulty declaration, so that javac does not report each use. After a
 * processor's error it resolves only imports and signatures. So a stand-in needs the nested types, and a field of each
 * name that can be imported.
 */
public final class StandIns {
    private static final List<String> METHODS = List.of(
            "accumulator", "algebra", "basis", "dimension", "fromCoordinates", "fromEngine", "one", "parse", "zero");

    private StandIns() {}

    /** Returns a stand-in for each class that the type asks for. */
    public static List<TypeSpec> of(SourceType type, Workspace workspace) {
        List<TypeSpec> classes = new ArrayList<>();
        if (type.attributes(QuiverAlgebra.class).isPresent()) {
            classes.add(algebra(type, workspace));
        }
        if (type.attributes(AlgebraMap.class).isPresent()
                || type.attributes(MatrixMap.class).isPresent()) {
            classes.add(withMembers(type.generatedName("Map"), List.of("apply", "map"))
                    .build());
        }
        if (type.attributes(Formulas.class).isPresent()) {
            List<String> names = type.methods().stream()
                    .map(method -> NameAllocator.toJavaIdentifier(method.name()))
                    .filter(SourceVersion::isName)
                    .distinct()
                    .toList();
            classes.add(withMembers(type.generatedName("Formulas"), names).build());
        }
        return classes;
    }

    private static TypeSpec.Builder withMembers(String name, Iterable<String> members) {
        TypeSpec.Builder out = TypeSpec.classBuilder(name).addModifiers(Modifier.PUBLIC, Modifier.FINAL);
        members.forEach(member -> out.addField(int.class, member, Modifier.PUBLIC, Modifier.STATIC));
        return out;
    }

    private static TypeSpec algebra(SourceType type, Workspace workspace) {
        String name = type.generatedName("Algebra");
        AnnotatedDeclaration declared = type.attributes(QuiverAlgebra.class).isResolved()
                ? DeclarationReader.read(
                        type.attributes(QuiverAlgebra.class), type.packageName(), workspace, Reporter.silent(type))
                : null;
        Declaration declaration = declared == null ? Declaration.builder().build() : declared.declaration();
        Algebra sound = declared == null ? null : declared.withoutRelations();
        Quiver quiver = sound == null ? soundPart(declaration) : sound.quiver();
        JavaNames names = new JavaNames(quiver, name);
        Set<String> members = new LinkedHashSet<>(METHODS);
        List<TypeSpec> nested = new ArrayList<>();
        quiver.arrows().forEach(arrow -> members.add(names.constant(arrow)));
        DeclaredFamily.of(declaration, quiver).forEach(family -> members.add(JavaNames.familyMethod(family.stem())));
        if (!quiver.isFree()) {
            quiver.vertices().forEach(vertex -> {
                members.add(names.constant(vertex));
                nested.add(nested(names.marker(vertex), 0));
            });
        }
        int ends = quiver.isFree() ? 0 : 2;
        List.of("Element", "Path", "Arrow", "Accumulator").forEach(kind -> nested.add(nested(kind, ends)));
        nested.add(nested("Vertex", 1));
        List.of("Mixed", "MixedAccumulator", "DoubleElement").forEach(kind -> nested.add(nested(kind, 0)));
        return withMembers(name, members).addTypes(nested).build();
    }

    private static TypeSpec nested(String name, int typeVariables) {
        return TypeSpec.classBuilder(name)
                .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
                .addTypeVariables(List.<TypeVariableName>of(GeneratedTypes.S, GeneratedTypes.T)
                        .subList(0, typeVariables))
                .build();
    }

    /** Returns the quiver of the names that can be made out. */
    private static Quiver soundPart(Declaration shape) {
        FamilyExpander families = new FamilyExpander();
        Set<String> generators = new LinkedHashSet<>();
        for (Key key : List.of(Key.GENERATORS, Key.PBW)) {
            forEachSound(shape, key, item -> families.names(item).forEach(name -> generators.add(name.text())));
        }
        generators.removeIf(name -> !Names.isName(name));
        Quiver.Builder builder = Quiver.builder();
        forEachSound(shape, Key.VERTICES, item -> families.vertices(item).forEach(v -> builder.vertex(v.text())));
        forEachSound(shape, Key.ARROWS, item -> families.members(item).forEach(arrow -> add(arrow, families, builder)));
        try {
            return builder.build();
        } catch (InputException noVertices) {
            return Quiver.free(List.copyOf(generators));
        }
    }

    private static void add(DeclarationItem item, FamilyExpander families, Quiver.Builder builder) {
        ArrowText arrow = ArrowText.of(item);
        List<DeclarationItem> sources = families.vertices(arrow.source());
        List<DeclarationItem> targets = families.vertices(arrow.target());
        for (DeclarationItem name :
                sources.isEmpty() || targets.isEmpty() ? List.<DeclarationItem>of() : families.names(arrow.name())) {
            builder.arrow(name.text(), sources.get(0).text(), targets.get(0).text());
        }
    }

    private static void forEachSound(Declaration declaration, Key key, Consumer<DeclarationItem> action) {
        for (String text : declaration.items(key)) {
            try {
                action.accept(DeclarationItem.ofLine(text, 1, null));
            } catch (InputException reported) {
                // It has its own error.
            }
        }
    }
}
