package dev.fletch.processor.ksp;

import static kotlin.sequences.SequencesKt.toList;

import com.google.devtools.ksp.UtilsKt;
import com.google.devtools.ksp.processing.KSPLogger;
import com.google.devtools.ksp.processing.Resolver;
import com.google.devtools.ksp.processing.SymbolProcessor;
import com.google.devtools.ksp.processing.SymbolProcessorEnvironment;
import com.google.devtools.ksp.symbol.KSAnnotated;
import com.google.devtools.ksp.symbol.KSClassDeclaration;
import com.google.devtools.ksp.symbol.KSDeclaration;
import dev.fletch.processor.Generator;
import dev.fletch.processor.LocalTypeCheck;
import dev.fletch.processor.source.Place;
import dev.fletch.processor.source.SourceType;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Hands the annotated types of each round of KSP to a {@link Generator}: a new one, since symbols end with their round. */
final class KspRounds implements SymbolProcessor {
    private final KSPLogger logger;
    private final KspWorkspace workspace;
    // KSP does not say which round is the last, so these are reported when it finishes.
    private final Map<String, Place> deferred = new LinkedHashMap<>();

    KspRounds(SymbolProcessorEnvironment environment) {
        logger = environment.getLogger();
        workspace = new KspWorkspace(environment);
    }

    @Override
    public List<KSAnnotated> process(Resolver resolver) {
        workspace.startRound(name -> UtilsKt.getClassDeclarationByName(resolver, name) != null);
        List<SourceType> types = new ArrayList<>();
        for (KSClassDeclaration declaration : annotatedTypes(resolver)) {
            workspace.addResourcesBeside(declaration.getContainingFile());
            KspType type = new KspType(declaration, logger);
            if (isLocal(declaration)) {
                LocalTypeCheck.check(type, workspace);
            } else {
                types.add(type);
            }
        }
        deferred.clear();
        for (SourceType type : new Generator(workspace).process(types, false)) {
            deferred.put(type.qualifiedName(), type.place());
        }
        return List.of();
    }

    private Set<KSClassDeclaration> annotatedTypes(Resolver resolver) {
        Set<KSClassDeclaration> types = new LinkedHashSet<>();
        for (String name : deferred.keySet()) {
            KSClassDeclaration type = UtilsKt.getClassDeclarationByName(resolver, name);
            if (type != null) {
                types.add(type);
            }
        }
        for (Class<? extends Annotation> annotation : Generator.ANNOTATIONS) {
            for (KSAnnotated symbol : toList(resolver.getSymbolsWithAnnotation(annotation.getName(), true))) {
                if (symbol instanceof KSClassDeclaration type) {
                    types.add(type);
                } else if (symbol instanceof KSDeclaration member
                        && member.getParentDeclaration() instanceof KSClassDeclaration type) {
                    types.add(type);
                } else {
                    logger.error("@" + annotation.getSimpleName() + " needs a type round it", symbol);
                }
            }
        }
        return types;
    }

    private static boolean isLocal(@Nullable KSDeclaration declaration) {
        return declaration != null
                && (declaration.getQualifiedName() == null
                        || !(declaration instanceof KSClassDeclaration)
                        || isLocal(declaration.getParentDeclaration()));
    }

    @Override
    public void finish() {
        deferred.forEach((name, place) -> place.report(
                Place.Severity.ERROR,
                "[" + name.substring(name.lastIndexOf('.') + 1)
                        + "] A value here is not a constant of its type, or a type is not found"));
    }
}
