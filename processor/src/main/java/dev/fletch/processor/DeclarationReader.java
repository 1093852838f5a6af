package dev.fletch.processor;

import dev.fletch.engine.InputException;
import dev.fletch.engine.format.Declaration;
import dev.fletch.engine.format.Key;
import dev.fletch.engine.format.Problem;
import dev.fletch.processor.source.Attributes;
import dev.fletch.processor.source.Reporter;
import dev.fletch.processor.source.Workspace;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns an annotation, or the file that it names, into a declaration, and reports every mistake in it. */
final class DeclarationReader {
    // As on the command line, these may replace what a file says.
    private static final Set<Key> OVERRIDES = EnumSet.of(Key.FIELD, Key.ORDER, Key.MAX_DEGREE);

    private DeclarationReader() {}

    /** Returns the declaration, which may have mistakes; or null if its file cannot be read. */
    static @Nullable AnnotatedDeclaration read(
            Attributes attributes, String packageName, Workspace workspace, Reporter reporter) {
        if (attributes.number("maxSteps") <= 0) {
            reporter.error(
                    attributes.place("maxSteps"), "maxSteps must be positive, but is " + attributes.number("maxSteps"));
        }
        String name = attributes.text("file");
        QuiverResource file = null;
        Declaration.Builder builder = Declaration.builder();
        if (!name.isEmpty()) {
            try {
                file = QuiverResource.find(name, packageName, workspace);
                builder = file.declaration().toBuilder();
            } catch (InputException e) {
                reporter.error(attributes.place("file"), inFile(file == null ? name : file.resource(), e));
                return null;
            }
        }
        for (Key key : Key.values()) {
            String attribute = key == Key.MAX_DEGREE ? "maxDegree" : key.toString();
            if (!attributes.has(attribute) || isDefault(key, attributes)) {
                continue;
            }
            if (file != null && !OVERRIDES.contains(key)) {
                reporter.error(
                        attributes.place(attribute),
                        "Both file and " + attribute
                                + " are given; only field, order and maxDegree can go with a file");
                continue;
            }
            builder.clear(key).add(key, "");
            for (Attributes.Entry entry : attributes.entries(attribute)) {
                builder.add(key, entry.text(), entry);
            }
        }
        AnnotatedDeclaration declared = new AnnotatedDeclaration(builder.build(), attributes, file);
        for (Problem problem : declared.declaration().problems()) {
            report(problem, declared, reporter);
        }
        return declared;
    }

    // Empty generators declare the field itself, unless something else declares the algebra.
    private static boolean isDefault(Key key, Attributes attributes) {
        return switch (key) {
            case MAX_DEGREE -> attributes.number("maxDegree") == -1;
            case GENERATORS ->
                attributes.entries("generators").isEmpty()
                        && (attributes.has("arrows") || attributes.has("pbw") || attributes.has("file"));
            case ORDER, PRESET -> attributes.text(key.toString()).isEmpty();
            default -> attributes.entries(key.toString()).isEmpty();
        };
    }

    private static void report(Problem problem, AnnotatedDeclaration declared, Reporter reporter) {
        QuiverResource file = declared.file();
        if (problem.origin().orElse(null) instanceof Attributes.Entry entry) {
            reporter.error(
                    entry.place().line(problem.error().line()),
                    "In " + entry.attribute() + ", " + Reporter.quote(problem.item()) + ": "
                            + Reporter.explain(problem.error()));
        } else {
            reporter.error(
                    declared.place(),
                    file == null ? problem.error().reason() : inFile(file.resource(), problem.error()));
        }
    }

    private static String inFile(String name, InputException error) {
        String line = error.line() == 0 ? "" : ":" + error.line() + (error.column() == 0 ? "" : ":" + error.column());
        return name + line + ": " + Reporter.explain(error);
    }
}
