package dev.fletch.engine.groebner.internal.tables;

import dev.fletch.engine.groebner.internal.rules.Alphabet;
import dev.fletch.engine.groebner.internal.rules.Rule;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The Horner forms of the rules, made on first use and shared by all primes. Thread-safe. */
final class Forms {
    private final Alphabet alphabet;
    private final Map<Rule, Horner> tails = new ConcurrentHashMap<>();

    Forms(Alphabet alphabet) {
        this.alphabet = alphabet;
    }

    /** Returns the form of the tail of a rule that has one. */
    Horner tail(Rule rule) {
        Horner form = tails.get(rule);
        if (form == null) {
            form = Horner.of(rule.element(), 1, alphabet);
            tails.put(rule, form);
        }
        return form;
    }
}
