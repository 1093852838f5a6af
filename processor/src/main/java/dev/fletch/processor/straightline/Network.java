package dev.fletch.processor.straightline;

import dev.fletch.engine.field.Field;
import dev.fletch.engine.field.Scalar;
import dev.fletch.processor.polynomial.Polynomial;
import dev.fletch.processor.polynomial.Variables;
import dev.fletch.processor.polynomial.Variables.Kind;
import dev.fletch.processor.polynomial.Variables.Variable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Polynomials that refer to each other by name. Rewriting keeps the value of every variable, and adds new ones. */
final class Network {
    private static final int NO_GROUP = -1;

    final Field field;

    /** The variables that hold the results. Nothing else refers to them. */
    final List<Integer> outputs = new ArrayList<>();

    private final List<Variable> variables;
    private final Map<Polynomial, Polynomial> byMonicValue = new HashMap<>();

    private Network(Field field, List<Variable> variables) {
        this.field = field;
        this.variables = new ArrayList<>(variables);
    }

    /** Returns the network of some results, in which the names of some groups are replaced by their values. */
    static Network of(Variables source, List<Polynomial> results, Set<Integer> expandedGroups) {
        Network network = new Network(source.field(), source.all());
        for (Polynomial result : results) {
            network.outputs.add(network.add(result));
        }
        Map<Integer, Polynomial> expansions = new HashMap<>();
        for (int name : network.names()) {
            Polynomial value = source.cancelled(network.value(name).substitute(expansions::get));
            network.set(name, value);
            if (expandedGroups.contains(network.group(name))) {
                expansions.put(name, value);
            }
        }
        network.flatten();
        return network;
    }

    Network copy() {
        Network copy = new Network(field, variables);
        copy.outputs.addAll(outputs);
        copy.byMonicValue.putAll(byMonicValue);
        return copy;
    }

    int size() {
        return variables.size();
    }

    Kind kind(int variable) {
        return variables.get(variable).kind();
    }

    int group(int variable) {
        return variables.get(variable).group();
    }

    Polynomial value(int variable) {
        return variables.get(variable).value();
    }

    void set(int name, Polynomial value) {
        variables.set(name, new Variable(Kind.NAME, value, group(name)));
    }

    private int add(Polynomial value) {
        variables.add(new Variable(Kind.NAME, value, NO_GROUP));
        return variables.size() - 1;
    }

    /** Returns an atom with this value. Proportional values share a name. */
    Polynomial name(Polynomial value) {
        if (value.isAtom()) {
            return value;
        }
        Scalar lead = value.lead().coefficient();
        return byMonicValue
                .computeIfAbsent(value.monic(), key -> {
                    Scalar content = value.content();
                    return Polynomial.variable(field, add(value.times(content.inverse())))
                            .times(content.div(lead));
                })
                .times(lead);
    }

    /** Returns whether a value, or a multiple of it, has been given a name by {@link #name}. */
    boolean hasName(Polynomial value) {
        return value.isAtom() || byMonicValue.containsKey(value.monic());
    }

    /** Returns the variables that the outputs need, each after those in its value. */
    List<Integer> needed() {
        List<Integer> order = new ArrayList<>();
        BitSet opened = new BitSet();
        BitSet listed = new BitSet();
        Deque<Integer> stack = new ArrayDeque<>(outputs);
        while (!stack.isEmpty()) {
            int variable = stack.getFirst();
            if (!opened.get(variable)) {
                opened.set(variable);
                value(variable).variables().stream().filter(v -> !opened.get(v)).forEach(stack::push);
            } else if (!listed.get(stack.pop())) {
                listed.set(variable);
                order.add(variable);
            }
        }
        return order;
    }

    /** Returns the {@link #needed} variables that are names. */
    List<Integer> names() {
        return needed().stream().filter(v -> kind(v) == Kind.NAME).toList();
    }

    /** Returns how often each variable is a factor of a term that the outputs need. */
    int[] uses() {
        int[] uses = new int[size()];
        for (int variable : needed()) {
            for (Polynomial.Summand term : value(variable).terms()) {
                for (int i = 0; i < term.product().degree(); i++) {
                    uses[term.product().factor(i)]++;
                }
            }
        }
        return uses;
    }

    /** Gives a name the negative of its value, and makes up for that wherever it is used. */
    void negate(int name) {
        Polynomial negative = Polynomial.ZERO.minus(Polynomial.variable(field, name));
        for (int user : names()) {
            if (value(user).variables().contains(name)) {
                set(user, value(user).substitute(variable -> variable == name ? negative : null));
            }
        }
        set(name, Polynomial.ZERO.minus(value(name)));
        byMonicValue.clear();
    }

    /** Writes out each name whose one use is as a term of a sum, so that coefficients can be gathered across both. */
    void flatten() {
        int[] uses = uses();
        for (int name : names()) {
            Map<Integer, Polynomial> inner = new HashMap<>();
            for (Polynomial.Summand term : value(name).terms()) {
                int variable = term.product().degree() == 1 ? term.product().factor(0) : -1;
                if (variable >= 0 && kind(variable) == Kind.NAME && uses[variable] == 1) {
                    inner.put(variable, value(variable));
                }
            }
            if (!inner.isEmpty()) {
                set(name, value(name).substitute(inner::get));
            }
        }
        // A later name for one of these values could otherwise be put inside its own definition.
        byMonicValue.clear();
    }
}
