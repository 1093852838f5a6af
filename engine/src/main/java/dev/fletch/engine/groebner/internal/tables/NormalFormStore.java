package dev.fletch.engine.groebner.internal.tables;

import dev.fletch.engine.algebra.internal.Alphabet;
import dev.fletch.engine.groebner.internal.rules.Rule;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The Horner forms of the rules, made on first use and shared by all primes. Thread-safe. */
final class NormalFormStore {
    private final Alphabet alphabet;
    private final Map<Rule, HornerScheme> tails = new ConcurrentHashMap<>();

    NormalFormStore(Alphabet alphabet) {
        this.alphabet = alphabet;
    }

    /** Returns the form of the tail of a rule that has one. */
    HornerScheme tail(Rule rule) {
        HornerScheme form = tails.get(rule);
        if (form == null) {
            form = HornerScheme.of(rule.element(), 1, alphabet);
            tails.put(rule, form);
        }
        return form;
    }
}
