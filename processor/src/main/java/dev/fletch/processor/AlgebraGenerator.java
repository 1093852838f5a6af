package dev.fletch.processor;

import dev.fletch.dsl.QuiverAlgebra;
import dev.fletch.dsl.Verify;
import dev.fletch.engine.StoppedException;
import dev.fletch.processor.source.Attributes;
import dev.fletch.processor.source.Reporter;
import dev.fletch.processor.source.SourceType;
import dev.fletch.processor.source.Workspace;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Reads one {@link QuiverAlgebra}, solves it, checks its claims, and writes its class. */
final class AlgebraGenerator {
    private final SourceType type;
    private final Workspace workspace;
    private final Reporter reporter;
    private final Attributes algebra;

    AlgebraGenerator(SourceType type, Workspace workspace, Reporter reporter) {
        this.type = type;
        this.workspace = workspace;
        this.reporter = reporter;
        algebra = type.attributes(QuiverAlgebra.class);
    }

    /** Returns the model of the class that was written, or reports why there is none and returns null. */
    @Nullable
    AlgebraModel generate() {
        try {
            return checkAndWrite();
        } catch (StoppedException e) {
            reporter.error(
                    algebra.place(), "The checks stopped because " + e.stop().description());
        } catch (OutOfMemoryError e) {
            reporter.error(
                    algebra.place(),
                    "The compiler ran out of memory on this algebra; give it a larger heap, or set maxDegree");
        } catch (IOException e) {
            reporter.error(algebra.place(), "Cannot write " + type.generatedName("Algebra") + ": " + e.getMessage());
        }
        return null;
    }

    /** Returns the model of a type from an earlier compilation, or reports why there is none and returns null. */
    @Nullable
    AlgebraModel solveAgain() {
        AnnotatedDeclaration declared = DeclarationReader.read(algebra, type.packageName(), workspace, reporter);
        try {
            return declared != null && declared.isSound() ? new AlgebraSolver(declared, reporter).solve() : null;
        } catch (StoppedException | OutOfMemoryError e) {
            reporter.error(algebra.place(), String.valueOf(e.getMessage()));
            return null;
        }
    }

    private @Nullable AlgebraModel checkAndWrite() throws IOException {
        AnnotatedDeclaration declared = DeclarationReader.read(algebra, type.packageName(), workspace, reporter);
        if (declared == null) {
            return null;
        }
        ClaimVerifier verifier = new ClaimVerifier(type.attributes(Verify.class), reporter);
        AlgebraModel model = declared.isSound() ? new AlgebraSolver(declared, reporter).solve() : null;
        if (model == null) {
            verifier.checkSpelling(declared);
            return null;
        }
        CollapseCheck.check(model, type.attributes(Verify.class), reporter);
        verifier.check(model);
        if (reporter.hasErrors()) {
            return null;
        }
        new AlgebraFiles(model, type).writeTo(workspace);
        return model;
    }
}
