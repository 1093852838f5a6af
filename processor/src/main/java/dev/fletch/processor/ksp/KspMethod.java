package dev.fletch.processor.ksp;

import com.google.devtools.ksp.processing.KSPLogger;
import com.google.devtools.ksp.symbol.KSFunctionDeclaration;
import com.google.devtools.ksp.symbol.KSName;
import com.google.devtools.ksp.symbol.KSTypeReference;
import com.google.devtools.ksp.symbol.KSValueParameter;
import dev.fletch.processor.source.SourceMethod;
import dev.fletch.processor.source.TypeUse;
import java.util.ArrayList;
import java.util.List;

/** A function as KSP sees it. */
final class KspMethod extends KspElement implements SourceMethod {
    private final KSFunctionDeclaration function;

    KspMethod(KSFunctionDeclaration function, KSPLogger logger) {
        super(function, logger);
        this.function = function;
    }

    @Override
    public String name() {
        return function.getSimpleName().asString();
    }

    @Override
    public List<Parameter> parameters() {
        List<Parameter> parameters = new ArrayList<>();
        for (KSValueParameter parameter : function.getParameters()) {
            KSName name = parameter.getName();
            TypeUse type = use(parameter.getType().resolve());
            parameters.add(new Parameter(
                    name == null ? "arg" + parameters.size() : name.asString(),
                    parameter.isVararg() ? new TypeUse("vararg " + type.text(), null, type.isResolved()) : type));
        }
        return parameters;
    }

    @Override
    public TypeUse returnType() {
        KSTypeReference type = function.getReturnType();
        return type == null ? new TypeUse("an unknown type", null, false) : use(type.resolve());
    }

    @Override
    public boolean isAbstract() {
        return function.isAbstract();
    }
}
