package dev.fletch.engine.format.internal.read.gap;

import dev.fletch.engine.format.internal.read.script.CallArguments;
import dev.fletch.engine.format.internal.read.script.Opaque;
import dev.fletch.engine.format.internal.read.script.ScriptEvaluator;
import dev.fletch.engine.format.internal.read.script.Token;
import dev.fletch.engine.internal.InputLimits;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** GAP's functions on lists and strings. */
final class GapListFunctions {
    private static final Set<String> CHANGERS = Set.of("Add", "Append", "Remove", "Sort", "AddSet");

    private final GapEvaluator script;

    GapListFunctions(GapEvaluator script) {
        this.script = script;
    }

    /** Returns whether one of the functions that are followed changes a list in place. */
    static boolean changesItsArgument(String name) {
        return CHANGERS.contains(name);
    }

    /** Returns the value of a call, or null if the function is not one of these. */
    @Nullable
    Object call(CallArguments call) {
        Token name = call.name();
        return switch (name.is("Concatenation") || name.is("Cartesian") || name.is("Union")
                ? name.text()
                : call.signature()) {
            case "Length/1", "Size/1", "Number/1" ->
                BigInteger.valueOf(dense(call, 0).size());
            case "IsEmpty/1" -> entries(call, 0).isEmpty();
            case "Add/2" -> {
                call.get(0, GapList.class, "a list").edited(script).add(call.get(1));
                yield ScriptEvaluator.NOTHING;
            }
            case "Add/3" -> {
                int index = call.integer(2, 1, entries(call, 0).size() + 1);
                edited(call).add(index - 1, call.get(1));
                yield ScriptEvaluator.NOTHING;
            }
            case "Append/2" -> append(call.get(0, GapList.class, "a list"), call.get(1), name);
            case "Remove/1", "Remove/2" -> {
                int size = dense(call, 0).size();
                int index =
                        CallArguments.integer(call.size() == 1 ? BigInteger.valueOf(size) : call.get(1), name, 1, size);
                yield edited(call).remove(index - 1);
            }
            case "Sort/1", "AddSet/2" -> {
                List<Object> all = new ArrayList<>(dense(call, 0));
                all.addAll(call.all().subList(1, call.size()));
                List<Object> sorted = sorted(all, call.size() == 2, name);
                edited(call).clear();
                edited(call).addAll(sorted);
                yield ScriptEvaluator.NOTHING;
            }
            case "ShallowCopy/1", "List/1" -> call.get(0) instanceof GapList ? joined(call.all(), name) : null;
            case "Immutable/1", "StructuralCopy/1" -> copy(call.get(0), name);
            case "Concatenation" -> joined(parts(call), name);
            case "Union" -> set(joined(parts(call), name), name);
            case "Set/1", "SSortedList/1" -> set(call.get(0, GapList.class, "a list"), name);
            case "SortedList/1" -> list(sorted(dense(call, 0), false, name), call);
            case "Flat/1" -> flat(call.get(0), new GapList(script, List.of(), name), name);
            case "Reversed/1" -> {
                GapList reversed = list(dense(call, 0), call);
                Collections.reverse(reversed.entries);
                yield reversed;
            }
            case "Unique/1", "DuplicateFreeList/1" -> {
                List<Object> kept = new ArrayList<>();
                dense(call, 0).stream()
                        .filter(entry -> script.operators.position(kept, entry, name) == 0)
                        .forEachOrdered(kept::add);
                yield list(kept, call);
            }
            case "Difference/2" ->
                list(
                        sorted(dense(call, 0), true, name).stream()
                                .filter(entry -> script.operators.position(dense(call, 1), entry, name) == 0)
                                .toList(),
                        call);
            case "Position/2" -> {
                int position = script.operators.position(dense(call, 0), call.get(1), name);
                yield position == 0 ? GapOperators.FAIL : BigInteger.valueOf(position);
            }
            case "Maximum/1", "Maximum/2", "Minimum/1", "Minimum/2" -> {
                List<Object> sorted = sorted(parts(call), false, name);
                yield sorted.isEmpty() ? null : sorted.get(name.is("Minimum") ? 0 : sorted.size() - 1);
            }
            case "ListWithIdenticalEntries/2" ->
                list(Collections.nCopies(call.integer(0, 0, InputLimits.NAMES), call.get(1)), call);
            case "NullMat/2", "NullMat/3" -> matrix(call, call.integer(1, 0, InputLimits.NAMES), false);
            case "IdentityMat/1", "IdentityMat/2" -> matrix(call, call.integer(0, 0, InputLimits.NAMES), true);
            case "Cartesian" -> cartesian(parts(call), name);
            case "Tuples/2" ->
                cartesian(
                        Collections.nCopies(call.integer(1, 0, 64), list(sorted(dense(call, 0), true, name), call)),
                        name);
            case "Combinations/2" -> combinations(call);
            case "String/1" ->
                call.get(0) instanceof QpaElement element
                        ? GapList.string(script, element.generatorName(name), name)
                        : GapList.isString(call.get(0))
                                ? joined(call.all(), name)
                                : GapList.string(script, script.text(script.formula(call.number(0), name)), name);
            default -> withFunction(call);
        };
    }

    private @Nullable Object withFunction(CallArguments call) {
        Token name = call.name();
        return switch (call.signature()) {
            case "List/2", "Perform/2" -> list(mapped(call), call);
            case "Set/2" -> set(list(mapped(call), call), name);
            case "Filtered/2" -> list(filtered(call), call);
            case "Number/2" -> BigInteger.valueOf(filtered(call).size());
            case "First/2" -> first(call, true).orElse(GapOperators.FAIL);
            case "ForAny/2" -> first(call, true).isPresent();
            case "ForAll/2" -> first(call, false).isEmpty();
            case "Sum/1", "Sum/2", "Product/1", "Product/2" -> {
                Token sign = name.saying(name.is("Sum") ? "+" : "*");
                List<Object> terms = call.size() == 1 ? dense(call, 0) : mapped(call);
                yield terms.stream()
                        .reduce((a, b) -> script.operators.infix(sign, a, b))
                        .orElse(name.is("Sum") ? BigInteger.ZERO : BigInteger.ONE);
            }
            default -> null;
        };
    }

    /** Sets an entry of a list, which grows with holes if need be. */
    void put(Object whole, Object index, Object value, Token place) {
        int size = GapList.entries(whole, place).size();
        int at = CallArguments.integer(index, place, 1, size + InputLimits.NAMES);
        List<Object> entries = ((GapList) whole).edited(script);
        script.spend(Math.max(0, at - size), place.position());
        while (entries.size() < at) {
            entries.add(ScriptEvaluator.NOTHING);
        }
        Object old = entries.set(at - 1, value);
        if (script.doubt() != null) {
            entries.add(old);
        }
        while (!entries.isEmpty() && entries.get(entries.size() - 1).equals(ScriptEvaluator.NOTHING)) {
            entries.remove(entries.size() - 1);
        }
    }

    private Object append(GapList list, Object more, Token place) {
        GapList added = CallArguments.as(GapList.class, more, place, "a list");
        script.spend(1 + added.entries.size() / 4, place.position());
        list.edited(script).addAll(added.generators());
        list.inexact = list.inexact == null ? added.inexact : list.inexact;
        return ScriptEvaluator.NOTHING;
    }

    private GapList joined(List<Object> parts, Token place) {
        GapList all = new GapList(script, List.of(), place);
        for (Object part : parts) {
            GapList list = CallArguments.as(GapList.class, part, place, "a list");
            script.spend(1 + list.entries.size() / 4, place.position());
            all.entries.addAll(list.generators());
            all.inexact = all.inexact == null ? list.inexact : all.inexact;
        }
        return all;
    }

    private Object copy(Object value, Token place) {
        if (value instanceof GapRecord) {
            throw Opaque.notUnderstood(place, "A copy of a record").reached();
        } else if (!(value instanceof GapList)) {
            return value;
        }
        GapList copy = joined(List.of(value), place);
        copy.entries.replaceAll(entry -> script.operators.deeper(place, () -> copy(entry, place)));
        return copy;
    }

    private GapList flat(Object value, GapList all, Token place) {
        script.spend(1, place.position());
        if (value instanceof GapList || value instanceof Opaque) {
            GapList list = CallArguments.as(GapList.class, value, place, "a list");
            all.inexact = all.inexact == null ? list.inexact : all.inexact;
            for (Object entry : list.generators()) {
                GapList unused = script.operators.deeper(place, () -> flat(entry, all, place));
            }
        } else if (!value.equals(ScriptEvaluator.NOTHING)) {
            all.entries.add(value);
        }
        return all;
    }

    // A set of elements generates the same ideal, however GAP sorts it.
    private GapList set(GapList list, Token place) {
        if (list.generators().stream().noneMatch(entry -> entry instanceof QpaElement || entry instanceof FpWord)) {
            return new GapList(script, sorted(GapList.entries(list, place), true, place), place);
        }
        GapList set = joined(List.of(list), place);
        set.inexact = Opaque.notUnderstood(place, "The order of this set");
        return set;
    }

    private List<Object> sorted(List<Object> entries, boolean distinct, Token place) {
        List<Object> sorted = new ArrayList<>(entries);
        sorted.sort((a, b) -> script.operators.compare(a, b, place));
        List<Object> kept = new ArrayList<>();
        for (Object entry : sorted) {
            if (!distinct || kept.isEmpty() || !script.operators.equal(kept.get(kept.size() - 1), entry, place)) {
                kept.add(entry);
            }
        }
        return kept;
    }

    private GapList matrix(CallArguments call, int columns, boolean diagonal) {
        List<Object> rows = new ArrayList<>();
        boolean plain = call.size() == (diagonal ? 1 : 2);
        GapField field = plain ? new GapField(0) : call.get(call.size() - 1, GapField.class, "a field");
        for (int i = 0; i < call.integer(0, 0, InputLimits.NAMES); i++) {
            GapList row = list(Collections.nCopies(columns, field.element(BigInteger.ZERO, call.position())), call);
            if (diagonal) {
                row.entries.set(i, field.element(BigInteger.ONE, call.position()));
            }
            rows.add(row);
        }
        return list(rows, call);
    }

    private GapList cartesian(List<Object> factors, Token place) {
        List<GapList> tuples = List.of(new GapList(script, List.of(), place));
        for (Object factor : factors) {
            List<GapList> longer = new ArrayList<>();
            for (GapList tuple : tuples) {
                for (Object entry : GapList.entries(factor, place)) {
                    GapList next = new GapList(script, tuple.entries, place);
                    next.entries.add(entry);
                    longer.add(next);
                }
            }
            tuples = longer;
        }
        return new GapList(script, tuples, place);
    }

    private @Nullable GapList combinations(CallArguments call) {
        List<Object> set = sorted(dense(call, 0), true, call.name());
        if (set.size() != dense(call, 0).size()) {
            return null;
        }
        GapList all = list(List.of(), call);
        choose(set, call.integer(1, 0, 64), new ArrayList<>(), all, call);
        return all;
    }

    private void choose(List<Object> rest, int count, List<Object> chosen, GapList all, CallArguments call) {
        if (count == 0) {
            all.entries.add(list(chosen, call));
        }
        for (int i = 0; count > 0 && i + count <= rest.size(); i++) {
            script.spend(1, call.position());
            chosen.add(rest.get(i));
            choose(rest.subList(i + 1, rest.size()), count - 1, chosen, all, call);
            chosen.remove(chosen.size() - 1);
        }
    }

    private List<Object> mapped(CallArguments call) {
        List<Object> images = new ArrayList<>();
        for (Object entry : dense(call, 0)) {
            images.add(image(call, entry));
        }
        return images;
    }

    private List<Object> filtered(CallArguments call) {
        return dense(call, 0).stream().filter(entry -> holds(call, entry)).toList();
    }

    private Optional<Object> first(CallArguments call, boolean wanted) {
        return dense(call, 0).stream()
                .filter(entry -> holds(call, entry) == wanted)
                .findFirst();
    }

    private boolean holds(CallArguments call, Object entry) {
        return CallArguments.as(Boolean.class, image(call, entry), call.name(), "true or false");
    }

    private Object image(CallArguments call, Object entry) {
        script.spend(1, call.position());
        return script.apply(call.get(1), List.of(entry), call.name());
    }

    // Several functions take their parts either as arguments or in one list.
    private List<Object> parts(CallArguments call) {
        return call.size() == 1 ? dense(call, 0) : call.all();
    }

    private List<Object> edited(CallArguments call) {
        GapList list = call.get(0, GapList.class, "a list");
        script.spend(list.entries.size() / 64, call.position());
        return list.edited(script);
    }

    private static List<Object> entries(CallArguments call, int index) {
        return GapList.entries(call.get(index), call.name());
    }

    /** Returns a copy of the entries of a list without holes. */
    private List<Object> dense(CallArguments call, int index) {
        List<Object> entries = entries(call, index);
        if (call.name().is("Length") || call.name().is("Size")) {
            return entries;
        }
        script.spend(entries.size() / 16, call.position());
        if (entries.contains(ScriptEvaluator.NOTHING)) {
            throw call.fail("Expected a list without holes at " + call.name().shown());
        }
        return List.copyOf(entries);
    }

    private GapList list(List<?> entries, CallArguments call) {
        return new GapList(script, entries, call.name());
    }
}
