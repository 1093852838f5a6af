package dev.fletch.processor.formula;

import com.palantir.javapoet.TypeSpec;
import dev.fletch.dsl.Formula;
import dev.fletch.dsl.Formulas;
import dev.fletch.dsl.Span;
import dev.fletch.engine.InputException;
import dev.fletch.engine.algebra.internal.OpenExpression;
import dev.fletch.engine.format.internal.DeclarationItem;
import dev.fletch.processor.map.DeclaredMap;
import dev.fletch.processor.source.Attributes;
import dev.fletch.processor.source.BoundedCheck;
import dev.fletch.processor.source.Catalog;
import dev.fletch.processor.source.Place;
import dev.fletch.processor.source.Reporter;
import dev.fletch.processor.source.SourceMethod;
import dev.fletch.processor.source.SourceType;
import dev.fletch.processor.source.TypeUse;
import dev.fletch.processor.straightline.NumberType;
import dev.fletch.processor.straightline.Program;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks one interface of {@link Formulas}: its types, then each formula, then the identities. */
public final class FormulaChecker {
    private final SourceType type;
    private final Attributes attributes;
    private final Catalog<ValueType> spans;
    private final Catalog<DeclaredMap> maps;
    private final Reporter reporter;
    private final Map<Signature, FormulaWriter> methods = new HashMap<>();
    private boolean sound = true;

    public FormulaChecker(SourceType type, Catalog<ValueType> spans, Catalog<DeclaredMap> maps, Reporter reporter) {
        this.type = type;
        this.spans = spans;
        this.maps = maps;
        this.reporter = reporter;
        attributes = type.attributes(Formulas.class);
    }

    /** Returns the class to write, or reports the mistakes and returns null. */
    public @Nullable TypeSpec check() {
        if (!type.isInterface()) {
            reporter.error(attributes.place(), "@Formulas needs an interface");
            return null;
        }
        BoundedCheck check = BoundedCheck.of(attributes, reporter);
        FormulaScope scope = new FormulaScope(signatures(), maps());
        if (check == null || !sound) {
            return null;
        }
        proveFormulas(scope, check);
        List<String> identities = proveIdentities(scope, check);
        return sound
                ? FormulaWriter.write(
                        type,
                        scope.formulas.stream()
                                .map(formula -> Objects.requireNonNull(methods.get(formula)))
                                .toList(),
                        identities)
                : null;
    }

    private void refuse(Place place, String message) {
        reporter.error(place, message);
        sound = false;
    }

    private Map<String, DeclaredMap> maps() {
        Map<String, DeclaredMap> byName = new LinkedHashMap<>();
        for (SourceType listed : attributes.types("maps")) {
            DeclaredMap map = maps.find(listed, attributes.place("maps"), reporter);
            if (map == null) {
                sound = false;
            } else if (byName.put(map.name(), map) != null
                    || type.methods().stream().anyMatch(method -> method.name().equals(map.name()))) {
                refuse(attributes.place("maps"), "Two maps or formulas here are named " + map.name());
            }
        }
        return byName;
    }

    private List<Signature> signatures() {
        List<Signature> signatures = new ArrayList<>();
        for (SourceMethod method : type.methods()) {
            Attributes formula = method.attributes(Formula.class);
            if (!formula.isPresent()) {
                if (method.isAbstract()) {
                    refuse(method.place(), "The method " + method.name() + " has no @Formula");
                }
                continue;
            }
            Map<String, ValueType> parameters = new LinkedHashMap<>();
            for (SourceMethod.Parameter parameter : method.parameters()) {
                ValueType found = valueType(parameter.type(), "The parameter " + parameter.name(), method);
                if (found != null) {
                    parameters.put(parameter.name(), found);
                }
            }
            ValueType result = valueType(method.returnType(), "The result", method);
            if (result != null) {
                signatures.add(new Signature(
                        method.name(), formula.text("value"), formula.place("value"), parameters, result));
            }
        }
        return signatures;
    }

    private @Nullable ValueType valueType(TypeUse use, String role, SourceMethod method) {
        NumberType number = NumberType.of(use.text());
        if (number != null) {
            return ValueType.of(number);
        }
        SourceType span = use.declared();
        String subject = role + " of " + method.name() + " has the type " + use.text();
        if (span == null || !span.attributes(Span.class).isPresent()) {
            refuse(method.place(), subject + "; expected a type with @Span, or double, float, int or long");
            return null;
        }
        if (span.visibility() == SourceType.Visibility.PRIVATE) {
            refuse(method.place(), subject + ", which is private, so that the generated class cannot use it");
            return null;
        }
        ValueType found = spans.find(span, method.place(), reporter);
        sound &= found != null;
        return found;
    }

    /** Proves each formula after those that it calls. One that calls a faulty formula adds no error. */
    private void proveFormulas(FormulaScope scope, BoundedCheck check) {
        Set<Signature> started = new HashSet<>();
        for (Signature next : scope.formulas) {
            Deque<Signature> waiting = new ArrayDeque<>();
            if (started.add(next)) {
                waiting.push(next);
            }
            while (!waiting.isEmpty()) {
                Signature formula = waiting.getFirst();
                String subject = "In " + formula.name() + ", " + Reporter.quote(formula.text());
                try {
                    sound &= check.run(formula.place(), subject, () -> prove(formula, scope)) != null;
                } catch (FormulaScope.Unproved e) {
                    if (started.add(e.callee)) {
                        waiting.push(e.callee);
                        continue;
                    }
                    if (waiting.contains(e.callee)) {
                        refuse(formula.place(), subject + ": " + e.callee.name() + " would call itself");
                    }
                }
                waiting.pop();
            }
        }
    }

    private OpenExpression prove(Signature formula, FormulaScope scope) {
        DeclarationItem text = DeclarationItem.ofLine(formula.text(), 0, null);
        return scope.evaluate(text, formula.parameters().keySet(), formula.types(), (body, evaluation) -> {
            if (formula.text().contains("=")) {
                throw new InputException("A formula is an expression; an equation belongs under identities");
            }
            Program program = ProgramSearch.find(formula, body, evaluation, evaluation.result(body, formula));
            methods.put(formula, new FormulaWriter(formula, evaluation.variables.field(), program));
            scope.proved(formula, body);
            return body;
        });
    }

    private List<String> proveIdentities(FormulaScope scope, BoundedCheck check) {
        Identities identities = new Identities(scope);
        List<String> proved = new ArrayList<>();
        for (Attributes.Entry entry : attributes.entries("identities")) {
            List<Identities.Claim> claims = check.run(
                    entry.place(),
                    "In identities, " + Reporter.quote(entry.text()),
                    () -> identities.claims(entry.text()));
            sound &= claims != null;
            for (Identities.Claim claim : claims == null ? List.<Identities.Claim>of() : claims) {
                String subject = "In identities, " + Reporter.quote(claim.item().text());
                try {
                    String text = check.run(entry.place(), subject, () -> identities.prove(claim));
                    if (text == null) {
                        sound = false;
                        break;
                    }
                    proved.add(text);
                } catch (FormulaScope.Unproved reportedWithThatFormula) {
                    sound = false;
                }
            }
        }
        return proved;
    }
}
