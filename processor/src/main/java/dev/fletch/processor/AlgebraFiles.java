package dev.fletch.processor;

import dev.fletch.processor.source.JavaSources;
import dev.fletch.processor.source.SourceType;
import dev.fletch.processor.source.Workspace;
import java.io.IOException;
import java.nio.charset.StandardCharsets;

/** Writes the files of one algebra. */
final class AlgebraFiles {
    private final AlgebraModel model;
    private final SourceType origin;
    private final GeneratedTypes types;

    AlgebraFiles(AlgebraModel model, SourceType origin) {
        this.model = model;
        this.origin = origin;
        types = new GeneratedTypes(model, origin.packageName(), origin.generatedName("Algebra"));
    }

    void writeTo(Workspace workspace) throws IOException {
        KernelWriter kernel = new KernelWriter(model, types);
        JavaSources.write(new AlgebraWriter(model, types).write(kernel.write()), origin, workspace);
        if (kernel.needsResource()) {
            workspace.writeResource(
                    origin, kernel.resourceName(), model.definition().getBytes(StandardCharsets.UTF_8));
        }
    }
}
