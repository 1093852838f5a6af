package dev.fletch.dsl;

import dev.fletch.engine.InputException;
import dev.fletch.engine.Limits;
import dev.fletch.engine.format.Declaration;
import dev.fletch.engine.format.Key;
import dev.fletch.engine.format.Problem;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** What a builder has been told so far: entries that are not yet checked, and limits. */
final class DeclarationDraft {
    private final Declaration.Builder entries;
    private @Nullable Limits limits;

    DeclarationDraft(Declaration.Builder entries) {
        this.entries = entries;
    }

    DeclarationDraft copy() {
        DeclarationDraft copy = new DeclarationDraft(entries.build().toBuilder());
        copy.limits = limits;
        return copy;
    }

    /** Adds entries. The key counts as given even if there are none. */
    void add(Key key, Iterable<String> texts) {
        entries.add(key, "");
        for (String text : texts) {
            entries.add(key, text);
        }
    }

    void set(Key key, String text) {
        entries.clear(key).add(key, text);
    }

    void limit(Limits limits) {
        this.limits = Objects.requireNonNull(limits, "limits");
    }

    Declaration unchecked() {
        return entries.build();
    }

    /** Returns the declaration, or throws its first mistake with the others suppressed, so that one run shows all. */
    Declaration checked() {
        Declaration declaration = entries.build();
        List<Problem> problems = declaration.problems();
        if (problems.isEmpty()) {
            return declaration;
        }
        InputException first = problems.get(0).error();
        for (Problem problem : problems.subList(1, problems.size())) {
            first.addSuppressed(problem.error());
        }
        throw first;
    }

    /** Returns the limits under the declaration's degree, or empty if the engine's defaults apply. */
    Optional<Limits> limitsFor(Declaration declaration) {
        OptionalInt declared = declaration.maxDegree();
        if (declared.isEmpty()) {
            return Optional.ofNullable(limits);
        }
        Limits given = limits == null ? Limits.standard() : limits;
        return Optional.of(given.withMaxDegree(
                Math.min(declared.getAsInt(), given.maxDegree().orElse(Integer.MAX_VALUE))));
    }
}
