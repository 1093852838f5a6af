package dev.fletch.processor.formula;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.fletch.engine.InputException;
import dev.fletch.engine.field.Field;
import dev.fletch.processor.source.JavadocText;
import dev.fletch.processor.source.SourceType;
import dev.fletch.processor.straightline.FloatNotation;
import dev.fletch.processor.straightline.Notation;
import dev.fletch.processor.straightline.NumberType;
import dev.fletch.processor.straightline.Program;
import dev.fletch.processor.straightline.ResidueNotation;
import dev.fletch.processor.straightline.Statements;
import dev.fletch.processor.straightline.Statements.Statement;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Modifier;

/** Writes the method for one formula. The names of helper methods have a dollar sign, so as to be no user's. */
final class FormulaWriter {
    // HotSpot does not compile a method of more than 8,000 bytes.
    private static final int LONGEST_METHOD = 7800;
    private static final int MOST_OPERATIONS = 100_000;
    private static final int MOST_IDENTITIES_SHOWN = 32;

    private final Signature formula;
    private final Program program;
    private final Notation notation;
    private final NameAllocator names = new NameAllocator();
    private final MethodSpec.Builder method;
    private final String array;
    private final Statements statements;
    private final boolean split;

    /** Lays out the statements; throws {@link InputException} if Java cannot hold them. */
    FormulaWriter(Signature formula, Field field, Program program) {
        this.formula = formula;
        this.program = program;
        if (program.cost() > MOST_OPERATIONS) {
            throw new InputException("This takes " + program.operations() + ", but a method may have only "
                    + MOST_OPERATIONS + " operations; use the algebra's generated class");
        }
        notation = notation(formula, field);
        method = MethodSpec.methodBuilder(NameAllocator.toJavaIdentifier(formula.name()))
                .addJavadoc("Returns $L, in $L.\n", JavadocText.code(formula.text()), program.operations())
                .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
                .returns(formula.result().javaType);
        // A variable of this name would hide the package.
        String unused = names.newName("java");
        List<Statements.Input> inputs = addParameters();
        array = names.newName("values");
        Statements whole = new Statements(program, notation, inputs, names, null);
        split = whole.bytes() > LONGEST_METHOD;
        statements = split ? new Statements(program, notation, inputs, names, array) : whole;
    }

    private static Notation notation(Signature formula, Field field) {
        if (field.characteristic() > 0) {
            return new ResidueNotation(field.characteristic(), "inverse$" + field.characteristic());
        }
        boolean single = formula.types().stream()
                .flatMap(type -> type.coordinates.stream())
                .allMatch(coordinate -> coordinate.type() == NumberType.FLOAT);
        return new FloatNotation(single ? NumberType.FLOAT : NumberType.DOUBLE);
    }

    private List<Statements.Input> addParameters() {
        List<Statements.Input> inputs = new ArrayList<>();
        formula.parameters().forEach((wanted, type) -> {
            String name = names.newName(wanted);
            method.addParameter(type.javaType, name);
            for (ValueType.Coordinate coordinate : type.coordinates) {
                inputs.add(new Statements.Input(
                        type.isNumber() ? name : name + "." + coordinate.accessor() + "()",
                        name + "_" + coordinate.name()));
            }
        });
        return inputs;
    }

    /** Returns the class for an interface, from its formulas in order and the identities that were proved. */
    static TypeSpec write(SourceType type, List<FormulaWriter> formulas, List<String> identities) {
        TypeSpec.Builder out = TypeSpec.classBuilder(type.generatedName("Formulas"))
                .addJavadoc("The formulas of $L.\n", type.simpleName())
                .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
                .addMethod(MethodSpec.constructorBuilder()
                        .addModifiers(Modifier.PRIVATE)
                        .build());
        if (!identities.isEmpty()) {
            out.addJavadoc(
                    "\n<p>The compiler has proved these in exact arithmetic, wherever no divisor is zero:\n\n<ul>\n");
            identities.stream()
                    .limit(MOST_IDENTITIES_SHOWN)
                    .forEach(identity -> out.addJavadoc("  <li>$L\n", JavadocText.code(identity)));
            out.addJavadoc(identities.size() > MOST_IDENTITIES_SHOWN ? "  <li>and more\n</ul>\n" : "</ul>\n");
        }
        Set<MethodSpec> helpers = new LinkedHashSet<>();
        formulas.forEach(formula -> out.addMethod(formula.write(helpers)));
        return out.addMethods(helpers).build();
    }

    private MethodSpec write(Set<MethodSpec> helpers) {
        if (notation instanceof ResidueNotation residues && program.count(Program.Opcode.DIVIDE) > 0) {
            helpers.add(residues.inverseMethod());
        }
        if (split) {
            TypeName number = notation.type().typeName();
            method.addStatement("$T[] $L = new $T[$L]", number, array, number, statements.size());
        }
        statements.reads().forEach(statement -> add(method, statement.text()));
        if (split) {
            writeParts(helpers);
        } else {
            statements.steps().forEach(statement -> add(method, statement.text()));
        }
        List<String> results = new ArrayList<>();
        for (ValueType.Coordinate coordinate : formula.result().coordinates) {
            results.add(wrapped(notation.result(statements.results().get(results.size()), coordinate.type())));
        }
        return (formula.result().isNumber()
                        ? method.addStatement("return " + results.get(0))
                        : method.addStatement(
                                "return new $T(\n" + String.join(",\n", results) + ")", formula.result().javaType))
                .build();
    }

    private void writeParts(Set<MethodSpec> helpers) {
        List<Statement> steps = statements.steps();
        for (int next = 0; next < steps.size(); ) {
            String name = "part$" + helpers.size();
            MethodSpec.Builder part = MethodSpec.methodBuilder(name)
                    .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
                    .addParameter(ArrayTypeName.of(notation.type().typeName()), array);
            for (int bytes = 0; next < steps.size() && bytes + steps.get(next).bytes() <= LONGEST_METHOD; next++) {
                bytes += steps.get(next).bytes();
                add(part, steps.get(next).text());
            }
            helpers.add(part.build());
            method.addStatement("$L($L)", name, array);
        }
    }

    private static void add(MethodSpec.Builder method, String statement) {
        method.addStatement(wrapped(statement));
    }

    /** Returns code as a format for JavaPoet, which may break a line before a sign. */
    private static String wrapped(String code) {
        return code.replace("$", "$$").replace(" + ", "$W+ ").replace(" - ", "$W- ");
    }
}
