package dev.fletch.engine.format.internal.write;

import dev.fletch.engine.InputException;
import dev.fletch.engine.format.Declaration;
import dev.fletch.engine.format.Key;
import dev.fletch.engine.format.internal.QuiverWriter;
import dev.fletch.engine.internal.Excerpts;
import dev.fletch.engine.internal.Spaces;
import dev.fletch.engine.pbw.PbwAlgebra;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;

/** Writes an interface with a {@code @QuiverAlgebra} annotation. */
public final class JavaWriter {
    private static final int LONGEST_CONSTANT = 65_535;
    private static final int WIDTH = 100;

    private JavaWriter() {}

    /** Returns the source for a sound declaration. The interface's name is made from {@code name}. */
    public static String write(Declaration declaration, String name) {
        Key shape = declaration.ambient() instanceof PbwAlgebra ? Key.PBW : Key.GENERATORS;
        if (WrittenAlgebra.of(declaration).quiver().isFree()
                && declaration.items(shape).isEmpty()
                && declaration.items(Key.PRESET).isEmpty()) {
            throw new InputException("An annotation needs at least one generator, but this algebra has none");
        }
        StringJoiner attributes = new StringJoiner(",\n    ");
        for (Key key : QuiverWriter.KEYS) {
            List<String> items =
                    declaration.items(key).stream().map(JavaWriter::literal).toList();
            if (items.isEmpty()) {
                continue;
            }
            if (key == Key.MAX_DEGREE) {
                attributes.add("maxDegree = " + declaration.maxDegree().orElseThrow());
            } else if (key == Key.FIELD || key == Key.ORDER || key == Key.PRESET) {
                attributes.add(key + " = " + items.get(0));
            } else if (String.join(", ", items).length() <= WIDTH) {
                attributes.add(key + " = {" + String.join(", ", items) + "}");
            } else {
                attributes.add(key + " = {\n        " + String.join(",\n        ", items) + "\n    }");
            }
        }
        return "import dev.fletch.dsl.QuiverAlgebra;\n\n@QuiverAlgebra(\n    " + attributes + ")\ninterface "
                + typeName(name) + " {}\n";
    }

    private static String typeName(String name) {
        StringBuilder out = new StringBuilder();
        for (String word : name.split("[^\\p{L}\\p{N}]+", -1)) {
            if (!word.isEmpty()) {
                String plain = Character.isDigit(word.charAt(0)) && !out.isEmpty()
                        ? ForeignNames.ascii("x" + word).substring(1)
                        : ForeignNames.ascii(word);
                out.append(plain.isEmpty() ? "" : Character.toUpperCase(plain.charAt(0)) + plain.substring(1));
            }
        }
        // The processor would make QuiverAlgebra of Quiver.
        String type = out.toString();
        return type.isEmpty() || type.equals("Quiver") || type.equals("QuiverAlgebra") ? "Declared" + type : type;
    }

    // Escapes keep the source right under any encoding.
    private static String literal(String item) {
        if (item.getBytes(StandardCharsets.UTF_8).length > LONGEST_CONSTANT) {
            throw new InputException("The item " + Excerpts.quote(item) + " is past Java's limit on a string;"
                    + " convert to a .quiver file, and name that in the annotation's file attribute");
        }
        StringBuilder out = new StringBuilder("\"");
        for (int i = 0; i < item.length(); i++) {
            char c = item.charAt(i);
            if (c == '"' || c == '\\') {
                out.append('\\').append(c);
            } else if (c < ' ' || Spaces.isSpace(c)) {
                out.append(' ');
            } else {
                out.append(c < 0x7f ? String.valueOf(c) : String.format(Locale.ROOT, "\\u%04x", (int) c));
            }
        }
        return out.append('"').toString();
    }
}
