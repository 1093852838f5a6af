package dev.fletch.processor.ksp;

import com.google.auto.service.AutoService;
import com.google.devtools.ksp.processing.SymbolProcessor;
import com.google.devtools.ksp.processing.SymbolProcessorEnvironment;
import com.google.devtools.ksp.processing.SymbolProcessorProvider;

/** Checks Fletch's annotations and generates their classes, in KSP. KSP finds it by itself. */
@AutoService(SymbolProcessorProvider.class)
public final class FletchSymbolProcessorProvider implements SymbolProcessorProvider {
    /** Makes the provider. */
    public FletchSymbolProcessorProvider() {}

    @Override
    public SymbolProcessor create(SymbolProcessorEnvironment environment) {
        return new KspRounds(environment);
    }
}
