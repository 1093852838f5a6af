package dev.fletch.processor;

import dev.fletch.engine.algebra.internal.FamilyNames;
import dev.fletch.engine.algebra.internal.FamilyReader;
import dev.fletch.engine.format.Declaration;
import dev.fletch.engine.format.Key;
import dev.fletch.engine.internal.Names;
import dev.fletch.engine.internal.Spaces;
import dev.fletch.engine.quiver.Path;
import dev.fletch.engine.quiver.Quiver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * Vertices or arrows that were declared with indices, as by {@code s[1..4]}. Names that only look alike make no family,
 * so that the class of such a declaration gains no method.
 *
 * @param members those with one number of indices; at least one
 */
record DeclaredFamily(String stem, List<Member> members) {
    /** A vertex or an arrow, and its indices. */
    record Member(Path path, List<Integer> indices) {}

    static List<DeclaredFamily> of(Declaration declaration, Quiver quiver) {
        List<String> symbols = new ArrayList<>();
        if (!quiver.isFree()) {
            quiver.vertices().forEach(vertex -> symbols.add(vertex.symbol()));
        }
        quiver.arrows().forEach(arrow -> symbols.add(arrow.name()));
        List<DeclaredFamily> families = new ArrayList<>();
        for (String stem : stems(declaration, symbols)) {
            Map<Integer, List<Member>> byRank = new TreeMap<>();
            for (String symbol : symbols) {
                List<Integer> indices =
                        Arrays.stream(FamilyNames.indices(stem, symbol)).boxed().toList();
                if (!indices.isEmpty()) {
                    byRank.computeIfAbsent(indices.size(), rank -> new ArrayList<>())
                            .add(new Member(quiver.find(symbol).orElseThrow(), indices));
                }
            }
            byRank.values().forEach(members -> families.add(new DeclaredFamily(stem, members)));
        }
        return families;
    }

    private static Set<String> stems(Declaration declaration, List<String> symbols) {
        Set<String> stems = new LinkedHashSet<>();
        if (!declaration.items(Key.PRESET).isEmpty()) {
            symbols.forEach(symbol -> stems.add(symbol.replaceFirst("\\d+$", "")));
        }
        for (Key key : List.of(Key.VERTICES, Key.ARROWS, Key.GENERATORS, Key.PBW)) {
            for (String item : declaration.items(key)) {
                for (int open = item.indexOf('['); open >= 0; open = item.indexOf('[', open + 1)) {
                    stems.add(wordBefore(item, open));
                }
                if ((key == Key.VERTICES || key == Key.ARROWS) && FamilyReader.hasRange(item)) {
                    stems.add("v"); // that of numbered vertices
                }
            }
        }
        return stems;
    }

    private static String wordBefore(String text, int position) {
        int end = Spaces.skipBack(text, 0, position);
        int start = end;
        while (start > 0 && Names.isPart(text.codePointBefore(start))) {
            start = text.offsetByCodePoints(start, -1);
        }
        return text.substring(start, end);
    }

    /** Returns the number of indices. */
    int rank() {
        return members.get(0).indices().size();
    }

    /** Returns text such as {@code x[1..2, 1..3]}. */
    @Override
    public String toString() {
        return FamilyNames.describe(
                stem,
                members.stream()
                        .map(member ->
                                member.indices().stream().mapToInt(i -> i).toArray())
                        .toList());
    }
}
