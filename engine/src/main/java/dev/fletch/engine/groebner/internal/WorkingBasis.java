package dev.fletch.engine.groebner.internal;

import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.internal.TermSum;
import dev.fletch.engine.groebner.internal.rules.CompletionSetting;
import dev.fletch.engine.groebner.internal.rules.Rule;
import dev.fletch.engine.groebner.internal.rules.RuleIndex;
import dev.fletch.engine.quiver.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The basis so far: rules with no tip within another, and the vertices that lie in the ideal. */
final class WorkingBasis {
    private final CompletionSetting setting;
    private final BitSet deadVertices = new BitSet();
    private final List<Element> vertices = new ArrayList<>();
    private RuleIndex index;
    private int age;

    WorkingBasis(CompletionSetting setting) {
        this.setting = setting;
        index = new RuleIndex(setting.alphabet, List.of(), setting.budget);
    }

    RuleIndex index() {
        return index;
    }

    /** Returns the age that the next rule will have. */
    int age() {
        return age;
    }

    /**
     * Adds monic elements whose tips are new, all or none of them. Returns the elements, old or new, that have to be
     * reduced again because a new tip lies within theirs.
     */
    List<Element> add(List<Element> found) {
        if (found.isEmpty()) {
            return List.of();
        }
        List<Rule> rules = rules();
        List<Element> dying = new ArrayList<>();
        for (Element element : found) {
            if (element.tip().length() == 0) {
                dying.add(element);
            } else {
                rules.add(new Rule(element, age++));
            }
        }
        // A vertex can lie within any term, and is rare, so every rule is simply taken again.
        RuleIndex all = new RuleIndex(setting.alphabet, dying.isEmpty() ? rules : List.of(), setting.budget);
        List<Rule> kept = new ArrayList<>();
        List<Element> displaced = new ArrayList<>();
        for (int r = 0; r < rules.size(); r++) {
            if (dying.isEmpty() && (setting.homogeneous || all.isMinimal(r))) {
                kept.add(rules.get(r));
            } else {
                displaced.add(rules.get(r).element());
            }
        }
        index = displaced.isEmpty() ? all : new RuleIndex(setting.alphabet, kept, setting.budget);
        for (Element vertex : dying) {
            vertices.add(vertex);
            deadVertices.set(vertex.tip().source().index());
        }
        return displaced;
    }

    /** Returns the numbers of the rules that have a tip within their tails. */
    BitSet stale() {
        BitSet stale = new BitSet();
        for (int r = 0; r < index.size(); r++) {
            Element element = index.rule(r).element();
            setting.budget.spend(element.size());
            for (int k = 1; k < element.size() && !stale.get(r); k++) {
                stale.set(r, !index.isNormal(element.path(k)));
            }
        }
        return stale;
    }

    /** Puts elements in the places of the rules with the same tips. */
    void replace(List<Element> fresh) {
        Map<Path, Element> byTip = new HashMap<>();
        for (Element element : fresh) {
            byTip.put(element.tip(), element);
        }
        List<Rule> rules = rules();
        for (int r = 0; r < rules.size(); r++) {
            Element element = byTip.get(rules.get(r).element().tip());
            if (element != null) {
                rules.set(r, new Rule(element, rules.get(r).age()));
            }
        }
        index = new RuleIndex(setting.alphabet, rules, setting.budget);
    }

    /** Returns an element less the terms that pass through a vertex of the ideal. */
    Element withoutDeadTerms(Element element) {
        if (deadVertices.isEmpty()) {
            return element;
        }
        TermSum alive = new TermSum();
        for (int k = 0; k < element.size(); k++) {
            boolean dead = false;
            for (int i = 0; i <= element.path(k).length(); i++) {
                dead |= deadVertices.get(element.path(k).vertexAt(i).index());
            }
            if (!dead) {
                alive.add(element.path(k), element.coefficient(k));
            }
        }
        return alive.toElement(setting.algebra);
    }

    /** Returns whether every path of this length holds a tip. */
    boolean hasNoPathsOfLength(int length) {
        return length > 0 && vertices.isEmpty() && index.longestNormalPath() < length;
    }

    /** Returns the elements by ascending tips. */
    List<Element> elements() {
        Map<Path, Element> byTip = new TreeMap<>(setting.algebra.order());
        for (Element vertex : vertices) {
            byTip.put(vertex.tip(), vertex);
        }
        for (int r = 0; r < index.size(); r++) {
            byTip.put(index.rule(r).element().tip(), index.rule(r).element());
        }
        return new ArrayList<>(byTip.values());
    }

    private List<Rule> rules() {
        List<Rule> rules = new ArrayList<>();
        for (int r = 0; r < index.size(); r++) {
            rules.add(index.rule(r));
        }
        return rules;
    }
}
