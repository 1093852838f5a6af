package dev.fletch.engine.format.internal;

import dev.fletch.engine.InputException;
import dev.fletch.engine.algebra.internal.FamilyReader;
import dev.fletch.engine.algebra.internal.Indices;
import dev.fletch.engine.format.Key;
import java.util.ArrayList;
import java.util.List;

/**
 * Turns an item that is a family into its members, which keep its place. The items that one expander meets share their
 * limits. Each method throws {@link InputException} at the place of a mistake. Not thread-safe.
 */
public final class FamilyExpander {
    private final FamilyReader reader = new FamilyReader();

    /** Returns the members of all items in an entry, such as {@code 1, e[i]*e[i+1] for i in 1..3}. */
    public List<DeclarationItem> members(String entry) {
        List<DeclarationItem> items = new ArrayList<>();
        DeclarationItem.splitEntry(entry, null, Key.ELEMENTS, items);
        List<DeclarationItem> members = new ArrayList<>();
        for (DeclarationItem item : items) {
            members.addAll(members(item));
        }
        return members;
    }

    /** Returns a member for each value of the item's clauses, and for each name if it is a range of names. */
    public List<DeclarationItem> members(DeclarationItem item) {
        if (!FamilyReader.hasRange(item.text())) {
            return List.of(item);
        }
        DeclarationItem body = item.withoutClauses();
        int clauses = FamilyReader.clausesStart(item.text());
        List<Indices> values;
        try {
            values = clauses < item.text().length() ? reader.members(item.text(), clauses) : List.of(item.indices());
        } catch (InputException e) {
            throw item.place(e);
        }
        boolean names = FamilyReader.isRangeOfNames(body.text());
        List<DeclarationItem> members = new ArrayList<>();
        for (Indices indices : values) {
            DeclarationItem member = body.with(indices);
            if (names) {
                addNames(member, members);
            } else {
                members.add(member);
            }
        }
        return members;
    }

    private void addNames(DeclarationItem range, List<DeclarationItem> members) {
        try {
            for (String name : reader.rangeOfNames(range.text(), range.indices())) {
                members.add(range.saying(name));
            }
        } catch (InputException e) {
            throw range.place(e);
        }
    }

    /** Returns the members of an item of names, spelt out: {@code s1} and {@code s2} for {@code s[1..2]}. */
    public List<DeclarationItem> names(DeclarationItem item) {
        List<DeclarationItem> names = new ArrayList<>();
        for (DeclarationItem member : members(item)) {
            names.add(name(member));
        }
        return names;
    }

    /** Returns the members of an item of vertices, which may also be numbers, as in {@code 1..4} and {@code i + 1}. */
    public List<DeclarationItem> vertices(DeclarationItem item) {
        List<DeclarationItem> vertices = new ArrayList<>();
        for (DeclarationItem member : members(item)) {
            if (!FamilyReader.isNumber(member.text(), member.indices())) {
                vertices.add(name(member));
                continue;
            }
            try {
                for (String number : reader.numbers(member.text(), member.indices())) {
                    vertices.add(member.saying(number));
                }
            } catch (InputException e) {
                throw member.place(e);
            }
        }
        return vertices;
    }

    private static DeclarationItem name(DeclarationItem member) {
        try {
            String name = FamilyReader.name(member.text(), member.indices());
            return name.equals(member.text()) ? member : member.saying(name);
        } catch (InputException e) {
            throw member.place(e);
        }
    }
}
