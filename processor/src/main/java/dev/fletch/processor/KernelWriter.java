package dev.fletch.processor;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.fletch.dsl.runtime.Kernel;
import dev.fletch.dsl.runtime.internal.Checksums;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.quotient.internal.table.ActionTable;
import dev.fletch.engine.quotient.internal.table.StructureConstants;
import java.nio.charset.StandardCharsets;
import javax.lang.model.element.Modifier;

/** Writes the private subclass of {@link Kernel}: how it loads, and its straight-line products. */
final class KernelWriter {
    // A longer definition would drown the source, and a much longer one would not fit a constant.
    private static final int LONGEST_INLINE = 4096;

    private final AlgebraModel model;
    private final GeneratedTypes types;

    KernelWriter(AlgebraModel model, GeneratedTypes types) {
        this.model = model;
        this.types = types;
    }

    boolean needsResource() {
        return model.definition().length() > LONGEST_INLINE;
    }

    String resourceName() {
        return types.outer.simpleName() + ".fletch";
    }

    TypeSpec write() {
        TypeSpec.Builder out = TypeSpec.classBuilder(types.specialised)
                .addJavadoc("What the compiler computed.\n")
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                .superclass(Kernel.class)
                .addMethod(constructor());
        ActionTable table = model.table();

        if (table != null) {
            StructureConstants.of(table, Budget.unlimited())
                    .ifPresent(products -> new ProductWriter(products).addTo(out));
        }
        return out.build();
    }

    // The class opens its own resources: in a named module, no other code may.
    private MethodSpec constructor() {
        MethodSpec.Builder out = MethodSpec.constructorBuilder();
        if (needsResource()) {
            long checksum = Checksums.of(model.definition().getBytes(StandardCharsets.UTF_8));
            out.addStatement("super($L)", resource(resourceName(), checksum));
        } else {
            out.addStatement("super($S)", model.definition());
        }
        QuiverResource file = model.declared().file();
        if (file != null) {
            out.addStatement("requireUnchanged($L)", resource("/" + file.resource(), file.checksum()));
        }
        return out.build();
    }

    private CodeBlock resource(String name, long checksum) {
        return CodeBlock.of("$T.class.getResourceAsStream($S),\n$S, $LL", types.outer, name, name, checksum);
    }
}
