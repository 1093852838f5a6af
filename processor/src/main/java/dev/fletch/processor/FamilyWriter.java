package dev.fletch.processor;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.fletch.engine.quiver.Path;
import dev.fletch.engine.quiver.Vertex;
import dev.fletch.processor.DeclaredFamily.Member;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;

/** Writes the methods that give a family's constants by index, as in {@code s(3)}. */
final class FamilyWriter {
    // Members times indices in one method. The JIT leaves a much longer one to the interpreter.
    private static final int CASES = 300;

    private final GeneratedTypes types;
    private final Set<String> signatures = new HashSet<>();
    private final List<MethodSpec> methods = new ArrayList<>();

    private FamilyWriter(GeneratedTypes types) {
        this.types = types;
    }

    static List<MethodSpec> write(AlgebraModel model, GeneratedTypes types) {
        FamilyWriter writer = new FamilyWriter(types);
        DeclaredFamily.of(model.declared().declaration(), model.algebra().quiver())
                .forEach(writer::write);
        return writer.methods;
    }

    private void write(DeclaredFamily family) {
        List<Member> members = family.members();
        List<String> indices = new ArrayList<>();
        for (int i = 0; i < family.rank(); i++) {
            // No index ends in a digit, so none hides a member's constant.
            indices.add("ijk".substring(i % 3, i % 3 + 1).repeat(i / 3 + 1));
        }
        TypeName type = type(members);
        String name = claim(JavaNames.familyMethod(family.stem()), family);
        MethodSpec.Builder method = GeneratedTypes.function(
                name,
                type,
                "Returns a member of " + family + "; throws {@code IndexOutOfBoundsException} if there is none.");
        int step = Math.max(1, CASES / family.rank());
        for (int from = 0; from < members.size(); from += step) {
            for (String index : indices) {
                method.addParameter(int.class, index);
            }
            method.addCode(cases(members.subList(from, Math.min(members.size(), from + step)), indices, 0));
            if (from + step < members.size()) {
                String next = claim(name + "$" + from / step, family);
                methods.add(method.addStatement("return $L($L)", next, String.join(", ", indices))
                        .build());
                method = MethodSpec.methodBuilder(next)
                        .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
                        .returns(type);
            }
        }
        methods.add(method.addStatement(
                        "throw new $T($S + $L + $S)",
                        IndexOutOfBoundsException.class,
                        family.stem() + "[",
                        String.join(" + \", \" + ", indices),
                        "] is out of range: the family is " + family)
                .build());
    }

    private String claim(String wanted, DeclaredFamily family) {
        return signatures.add(wanted + " " + family.rank()) ? wanted : claim(wanted + "_", family);
    }

    private CodeBlock cases(List<Member> members, List<String> indices, int position) {
        Map<Integer, List<Member>> byIndex = members.stream()
                .collect(Collectors.groupingBy(
                        member -> member.indices().get(position), TreeMap::new, Collectors.toList()));
        CodeBlock.Builder code = CodeBlock.builder().beginControlFlow("switch ($L)", indices.get(position));
        byIndex.forEach((index, group) -> {
            if (position + 1 == indices.size()) {
                code.addStatement(
                        "case $L: return $L", index, constant(group.get(0).path()));
            } else {
                code.add("case $L:\n$>$Lbreak;\n$<", index, cases(group, indices, position + 1));
            }
        });
        return code.addStatement("default: break").endControlFlow().build();
    }

    private String constant(Path path) {
        return path.length() == 0
                ? types.names.constant(path.source())
                : types.names.constant(path.arrows().get(0));
    }

    /** Returns the narrowest type of all members: an end that they share stays in it. */
    private TypeName type(List<Member> members) {
        if (!types.typed) {
            return types.arrow;
        }
        TypeName source = end(members, Path::source);
        if (members.stream().allMatch(member -> member.path().length() == 0)) {
            return types.of(types.vertex, source);
        }
        boolean arrows = members.stream().allMatch(member -> member.path().length() > 0);
        return types.of(arrows ? types.arrow : types.path, source, end(members, Path::target));
    }

    private TypeName end(List<Member> members, Function<Path, Vertex> end) {
        List<Vertex> ends =
                members.stream().map(Member::path).map(end).distinct().toList();
        return ends.size() == 1 ? types.outer.nestedClass(types.names.marker(ends.get(0))) : GeneratedTypes.ANY;
    }
}
