package dev.fletch.processor;

import dev.fletch.processor.source.Attributes;
import dev.fletch.processor.source.Reporter;
import dev.fletch.processor.source.SourceType;
import dev.fletch.processor.source.Workspace;
import java.lang.annotation.Annotation;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Checks an annotated type within a method like any other, and warns that it gets no class. */
public final class LocalTypeCheck {
    private LocalTypeCheck() {}

    /** Does nothing unless the type has one of the {@link Generator#ANNOTATIONS}. */
    public static void check(SourceType type, Workspace workspace) {
        for (Class<? extends Annotation> annotation : Generator.ANNOTATIONS) {
            Attributes attributes = type.attributes(annotation);
            if (attributes.isPresent()) {
                new Reporter(type)
                        .warning(
                                attributes.place(),
                                "A local type is checked, but no class is generated for it. Move it out of the method");
                List<SourceType> unused = new Generator(new ReadOnly(workspace)).process(List.of(type), true);
                return;
            }
        }
    }

    /** Drops what is written. */
    private record ReadOnly(Workspace workspace) implements Workspace {
        @Override
        public Map<String, String> options() {
            return workspace.options();
        }

        @Override
        public byte @Nullable [] readResource(String name) {
            return workspace.readResource(name);
        }

        @Override
        public boolean sees(SourceType origin, String className) {
            return workspace.sees(origin, className);
        }

        @Override
        public void writeSource(SourceType origin, String className, String source) {}

        @Override
        public void writeResource(SourceType origin, String name, byte[] bytes) {}
    }
}
