package dev.fletch.engine.format;

import dev.fletch.engine.InputException;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.PathAlgebra;
import dev.fletch.engine.algebra.Presentation;
import dev.fletch.engine.algebra.internal.ExpressionParser;
import dev.fletch.engine.field.Field;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.format.internal.DeclarationEntries;
import dev.fletch.engine.format.internal.DeclarationItem;
import dev.fletch.engine.format.internal.FieldText;
import dev.fletch.engine.homology.Constructions;
import dev.fletch.engine.homology.Quivers;
import dev.fletch.engine.internal.Excerpts;
import dev.fletch.engine.internal.InputLimits;
import dev.fletch.engine.internal.Spelling;
import dev.fletch.engine.quiver.Arrow;
import dev.fletch.engine.quiver.Quiver;
import dev.fletch.engine.quiver.Vertex;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The value of the key {@code preset}: a call of one of the {@link Constructions}, such as {@code clifford(3, 0, 1)}. */
final class Preset {
    private static final List<String> USAGES = List.of(
            "clifford(3, 0, 1)",
            "coxeter(B3)",
            "exterior(4)",
            "fermions(4)",
            "hecke(q, B3)",
            "pauli(4)",
            "polynomial(4)",
            "preprojective(D4)",
            "temperleyLieb(q, 4)",
            "weyl(4)");

    private final DeclarationItem item;
    private final Field field;
    private final DeclarationItem name;
    private final List<DeclarationItem> arguments = new ArrayList<>();

    private Preset(DeclarationItem item, Field field) {
        this.item = item;
        this.field = field;
        String text = item.text();
        int open = text.indexOf('(');
        name = item.part(0, open < 0 ? text.length() : open);
        if (open >= 0 && text.endsWith(")")) {
            item.part(open + 1, text.length() - 1).splitInto(arguments, Key.PRESET);
        }
    }

    /**
     * Returns the entries with the preset written out, and its relations before the others.
     *
     * @throws InputException at its place
     */
    static DeclarationEntries writtenOut(DeclarationEntries given, DeclarationItem item, Field field) {
        for (Key key : List.of(Key.VERTICES, Key.ARROWS, Key.GENERATORS, Key.PBW)) {
            if (!given.get(key).isEmpty()) {
                throw item.error("Both preset and " + key + " are given, but a preset has its own");
            }
        }
        Presentation presentation = new Preset(item, field).presentation();
        Quiver quiver = presentation.algebra().quiver();
        DeclarationEntries entries = given.copy();
        for (Key key : List.of(Key.VERTICES, Key.ARROWS, Key.GENERATORS, Key.PBW)) {
            entries.remove(key);
        }
        for (Vertex vertex : quiver.isFree() ? List.<Vertex>of() : quiver.vertices()) {
            entries.open(Key.VERTICES).add(item.saying(vertex.name()));
        }
        List<DeclarationItem> arrows = entries.open(quiver.isFree() ? Key.GENERATORS : Key.ARROWS);
        for (Arrow arrow : quiver.arrows()) {
            arrows.add(item.saying(quiver.isFree() ? arrow.name() : arrow.toString()));
        }
        List<DeclarationItem> relations = new ArrayList<>();
        for (Element relation : presentation.relations()) {
            relations.add(item.saying(relation.toString()));
        }
        entries.open(Key.RELATIONS).addAll(0, relations);
        return entries;
    }

    private Presentation presentation() {
        String key = name.text().toLowerCase(Locale.ROOT).replaceAll("[-–_ ]", "");
        String usage = usage(key);
        int most = usage.split(",", -1).length;
        if (arguments.size() > most || arguments.size() < (key.equals("clifford") ? 1 : most)) {
            throw item.error("Expected arguments as in " + usage + ", but found " + Excerpts.quote(item.text()));
        }
        try {
            return switch (key) {
                case "clifford" -> Constructions.clifford(field, number(0), number(1), number(2));
                case "coxeter" -> Constructions.coxeter(field, matrix(0));
                case "exterior" -> Constructions.exterior(field, size(0));
                case "fermions" -> Constructions.fermions(field, number(0));
                case "hecke" -> Constructions.hecke(scalar(0), matrix(1));
                case "pauli" -> Constructions.pauli(field, number(0));
                case "polynomial" -> Constructions.polynomial(field, size(0));
                case "preprojective" -> Constructions.preprojective(field, dynkin(0));
                case "temperleylieb" -> Constructions.temperleyLieb(scalar(0), number(1));
                default -> Constructions.weyl(field, number(0));
            };
        } catch (InputException e) {
            throw item.place(e);
        }
    }

    private String usage(String key) {
        List<String> names = new ArrayList<>();
        for (String usage : USAGES) {
            names.add(usage.substring(0, usage.indexOf('(')));
            if (usage.toLowerCase(Locale.ROOT).startsWith(key + "(")) {
                return usage;
            }
        }
        throw name.error("Unknown preset " + Excerpts.quote(name.text()) + "; expected one of "
                + String.join(", ", names) + Spelling.suggestion(name.text(), names));
    }

    private int number(int position) {
        return position < arguments.size() ? number(arguments.get(position)) : 0;
    }

    private static int number(DeclarationItem written) {
        if (!FieldText.isNumber(written.text())) {
            throw written.error("Expected a whole number, 0 or more, but found " + Excerpts.quote(written.text()));
        }
        if (written.text().length() > 9) {
            throw written.error("This number is past the limit of " + InputLimits.INDEX);
        }
        return Integer.parseInt(written.text());
    }

    private int size(int position) {
        return limited(number(position));
    }

    private static int limited(int size) {
        if (size > InputLimits.PRESET_GENERATORS) {
            throw new InputException("The size " + size + " is past the limit of " + InputLimits.PRESET_GENERATORS);
        }
        return size;
    }

    private Quiver dynkin(int position) {
        DeclarationItem type = arguments.get(position);
        DeclarationItem rank = type.part(1, type.text().length());
        int unused = FieldText.isNumber(rank.text()) ? limited(number(rank)) : 0;
        return Quivers.dynkin(type.text());
    }

    private Scalar scalar(int position) {
        Element value =
                arguments.get(position).evaluate(new ExpressionParser(PathAlgebra.of(field, Quiver.free())), true);
        return value.isZero() ? field.zero() : value.tipCoefficient();
    }

    private int[][] matrix(int position) {
        DeclarationItem written = arguments.get(position);
        if (!written.isRow()) {
            return Constructions.coxeterMatrix(written.text());
        }
        return written.cells().stream()
                .map(row -> row.cells().stream().mapToInt(Preset::number).toArray())
                .toArray(int[][]::new);
    }
}
