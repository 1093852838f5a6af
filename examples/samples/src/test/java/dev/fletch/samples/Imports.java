package dev.fletch.samples;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Supplies the imports that a sample leaves to the reader's IDE. */
final class Imports {
    private static final Set<String> GENERATED = Set.of("Path", "Arrow", "Element", "Vertex");
    private static final Map<String, String> TYPES = publicTypes();

    private Imports() {}

    static String missing(Set<String> imports, String body) {
        boolean typed = imports.stream().anyMatch(line -> line.matches("import (static app\\.|dev.fletch.dsl.\\*).*"));
        StringBuilder lines = new StringBuilder("import java.util.*; import java.util.stream.*; import java.math.*;"
                + " import java.util.function.*; import java.util.concurrent.atomic.*; import java.time.Duration;"
                + " import java.nio.file.Files;\n");
        Set<String> names = new TreeSet<>();
        Pattern.compile("\\b[A-Z]\\w+")
                .matcher(body)
                .results()
                .map(MatchResult::group)
                .forEach(names::add);
        for (String name : names) {
            boolean taken = imports.stream().anyMatch(line -> line.endsWith("." + name + ";"))
                    || Pattern.compile("(class|interface|record|enum) " + name + "\\b")
                            .matcher(body)
                            .find();
            String type = TYPES.get((typed && GENERATED.contains(name) ? "dsl " : "") + name);
            if (type != null && !taken) {
                lines.append("import ").append(type).append(";\n");
            }
        }
        return lines.toString();
    }

    /** Maps a simple name, and that name after its module's, to the full one. The engine's types win. */
    private static Map<String, String> publicTypes() {
        Map<String, String> types = new HashMap<>();
        for (String module : List.of("dsl", "engine")) {
            String folder = module + "/src/main/java";
            for (Path file : Repository.files(folder, ".java")) {
                String type = Repository.ROOT
                        .resolve(folder)
                        .relativize(file)
                        .toString()
                        .replaceFirst("\\.java$", "")
                        .replace('/', '.');
                if (!type.contains(".internal.") && Repository.read(file).contains("\npublic ")) {
                    String name = type.substring(type.lastIndexOf('.') + 1);
                    types.put(name, type);
                    types.put(module + " " + name, type);
                }
            }
        }
        return types;
    }
}
