package dev.fletch.engine.format.internal.read.gap;

import dev.fletch.engine.format.Key;
import dev.fletch.engine.format.internal.DeclarationEntries;
import dev.fletch.engine.format.internal.DeclarationItem;
import dev.fletch.engine.format.internal.FieldText;
import dev.fletch.engine.format.internal.read.script.FreshNames;
import dev.fletch.engine.format.internal.read.script.ScriptEvaluator;
import dev.fletch.engine.format.internal.read.script.Token;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A finitely presented monoid or group, which is declared as its algebra over Q. */
final class FpMonoid {
    /** Two words that are equal, and where the script says so. */
    record Equation(FpWord left, FpWord right, int position) {}

    final List<String> names;
    final boolean group;
    final List<Equation> equations;
    final Token place;

    /** The free group or monoid of which this is a quotient, or this itself. */
    final FpMonoid free;

    /** The order on words, if the script names one. */
    @Nullable
    DeclarationItem order;

    FpMonoid(List<String> names, boolean group, List<Equation> equations, Token place, @Nullable FpMonoid free) {
        this.names = names;
        this.group = group;
        this.equations = equations;
        this.place = place;
        this.free = free == null ? this : free;
    }

    boolean isFree() {
        return free.equals(this);
    }

    /** Returns a generator by its number from 1, as in {@code F.1}; {@link ScriptEvaluator#NOTHING} if there is none. */
    Object generator(String number) {
        int index = FieldText.isNumber(number) && number.length() < 9
                ? Integer.parseInt(number)
                : names.indexOf(number) + 1;
        return index < 1 || index > names.size() ? ScriptEvaluator.NOTHING : new FpWord(this, List.of(index));
    }

    /** Declares the generators greatest first, which is GAP's last. */
    DeclarationEntries declare(ScriptEvaluator script) {
        List<String> symbols = FreshNames.of(names, name -> name);
        DeclarationEntries entries = new DeclarationEntries();
        DeclarationItem head = script.source().saying(place.position(), "");
        List<DeclarationItem> generators = entries.open(Key.GENERATORS);
        for (int i = symbols.size() - 1; i >= 0; i--) {
            generators.add(head.saying(symbols.get(i)));
        }
        if (group && !generators.isEmpty()) {
            entries.open(Key.INVERTIBLE).addAll(generators);
        }
        if (order != null) {
            entries.open(Key.ORDER).add(order);
        }
        List<DeclarationItem> relations = entries.open(Key.RELATIONS);
        for (Equation equation : equations) {
            script.spend(
                    (equation.left().letters().size()
                                    + equation.right().letters().size())
                            / 2,
                    equation.position());
            relations.add(script.source()
                    .saying(
                            equation.position(),
                            equation.left().text(symbols) + " = "
                                    + equation.right().text(symbols)));
        }
        return entries;
    }
}
