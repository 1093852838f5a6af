package dev.fletch.engine.format.internal;

import dev.fletch.engine.InputException;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.PathAlgebra;
import dev.fletch.engine.algebra.internal.ExpressionParser;
import dev.fletch.engine.algebra.internal.Indices;
import dev.fletch.engine.field.Field;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.homology.Homology;
import dev.fletch.engine.homology.RightModule;
import dev.fletch.engine.internal.Excerpts;
import dev.fletch.engine.internal.Spaces;
import dev.fletch.engine.internal.Spelling;
import dev.fletch.engine.quiver.Arrow;
import dev.fletch.engine.quiver.Path;
import dev.fletch.engine.quiver.Quiver;
import dev.fletch.engine.quotient.QuotientAlgebra;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The lines of a {@code module} section: a dimension vector, then {@code arrow = matrix}. Brackets may span lines. */
public final class ModuleText {
    private static final int MAX_LONG_DIGITS = 18;
    private static final int MAX_DIMENSION = 1_000_000;

    private final String name;
    private final List<DeclarationItem> lines;
    private final Quiver quiver;
    private final Field field;
    private @Nullable ExpressionParser scalars;
    private int line = 1;
    private int at;

    private ModuleText(String name, List<DeclarationItem> lines, QuotientAlgebra algebra) {
        this.name = name;
        this.lines = lines;
        quiver = algebra.quiver();
        field = algebra.field();
    }

    /** Returns the module of a section, whose first item is its heading. */
    public static RightModule read(String name, List<DeclarationItem> lines, Homology homology) {
        return new ModuleText(name, lines, homology.algebra()).module(homology);
    }

    /** Returns the lines that read back as a module. */
    public static List<String> lines(RightModule module) {
        List<String> lines = new ArrayList<>(List.of(module.dimensionVector().toString()));
        for (Arrow arrow : module.algebra().quiver().arrows()) {
            List<List<Scalar>> matrix = module.matrix(arrow.name());
            if (!matrix.stream().flatMap(List::stream).allMatch(Scalar::isZero)) {
                lines.add(arrow.name() + " = " + matrix);
            }
        }
        return lines;
    }

    private RightModule module(Homology homology) {
        int[] dimensions = dimensions();
        RightModule.Builder builder = homology.module(dimensions);
        Map<Arrow, DeclarationItem> given = new HashMap<>();
        while (skip(",;")) {
            DeclarationItem head = word("=[");
            Arrow arrow = arrow(head);
            DeclarationItem earlier = given.put(arrow, head);
            if (earlier != null) {
                throw head.error("The module " + name + " already has a matrix for " + arrow.name() + ", on line "
                        + earlier.line());
            }
            expect('=', "after the arrow " + arrow.name());
            builder.arrow(arrow.name(), matrix(arrow, head, dimensions));
        }
        try {
            return builder.build();
        } catch (InputException e) {
            throw lines.get(0).error("In the module " + name + ": " + e.reason());
        }
    }

    private int[] dimensions() {
        if (!skip("") || next() != '[') {
            throw error("Expected the dimension vector of the module " + name + ", such as [1, 2, 1]");
        }
        DeclarationItem start = lines.get(line).part(at, at + 1);
        List<DeclarationItem> cells = row("the dimension vector of " + name);
        if (cells.size() != quiver.vertices().size()) {
            throw start.error("The dimension vector of the module " + name + " has length " + cells.size()
                    + ", but needs " + quiver.vertices().size() + ": one entry for each vertex");
        }
        int[] dimensions = new int[cells.size()];
        long total = 0;
        for (int v = 0; v < dimensions.length; v++) {
            String text = cells.get(v).text();
            if (!FieldText.isNumber(text)) {
                throw cells.get(v)
                        .error("Expected a whole number, 0 or more, as a dimension of the module " + name
                                + ", but found " + Excerpts.quote(text));
            }
            if (text.length() > MAX_LONG_DIGITS || total + Long.parseLong(text) > MAX_DIMENSION) {
                throw cells.get(v)
                        .error("The dimension of the module " + name + " is past the limit of " + MAX_DIMENSION);
            }
            dimensions[v] = Integer.parseInt(text);
            total += dimensions[v];
        }
        return dimensions;
    }

    private Arrow arrow(DeclarationItem head) {
        if (head.text().isEmpty()) {
            throw head.error("Expected an arrow, = and its matrix in the module " + name);
        }
        Path found = quiver.find(head.text()).orElse(null);
        if (found == null || found.length() != 1) {
            List<String> names = quiver.arrows().stream().map(Arrow::name).toList();
            throw head.error("Unknown arrow " + Excerpts.brief(head.text()) + " in the module " + name
                    + Spelling.suggestion(head.text(), names));
        }
        return found.arrows().get(0);
    }

    private List<List<Scalar>> matrix(Arrow arrow, DeclarationItem head, int[] dimensions) {
        int height = dimensions[arrow.source().index()];
        int width = dimensions[arrow.target().index()];
        String what = "the matrix of " + arrow.name();
        String shape = "In the module " + name + ", the matrix of " + arrow + " must be " + height + " by " + width
                + ", with a row for each dimension at its source, but ";
        expect('[', "at the start of " + what);
        List<List<Scalar>> rows = new ArrayList<>();
        DeclarationItem misfit = null;
        int found = width;
        while (hasItem(rows.isEmpty(), what)) {
            DeclarationItem start = lines.get(line).part(at, at + 1);
            List<Scalar> row = new ArrayList<>();
            for (DeclarationItem cell : row("a row of " + what)) {
                row.add(scalar(cell, what));
            }
            if (misfit == null && row.size() != width) {
                misfit = start;
                found = row.size();
            }
            rows.add(row);
        }
        if (height * (long) width == 0 && rows.stream().allMatch(List::isEmpty)) {
            return Collections.nCopies(height, List.of());
        }
        if (rows.size() != height) {
            throw head.error(shape + "it has " + rows.size() + (rows.size() == 1 ? " row" : " rows"));
        }
        if (misfit != null) {
            throw misfit.error(shape + "this row has length " + found);
        }
        return rows;
    }

    private List<DeclarationItem> row(String what) {
        expect('[', "at the start of " + what);
        List<DeclarationItem> cells = new ArrayList<>();
        while (hasItem(cells.isEmpty(), what)) {
            cells.add(word(",[]"));
        }
        return cells;
    }

    /** Moves to the next item of a list, or past the list's end. */
    private boolean hasItem(boolean first, String what) {
        if (skip("") && !first && next() != ']') {
            expect(',', "or ] in " + what);
        }
        if (!skip("")) {
            throw error("Expected ] at the end of " + what);
        }
        boolean closed = next() == ']';
        at += closed ? 1 : 0;
        return !closed;
    }

    private Scalar scalar(DeclarationItem cell, String what) {
        String text = cell.text();
        String digits = text.startsWith("-") ? text.substring(1) : text;
        if (digits.length() <= MAX_LONG_DIGITS && FieldText.isNumber(digits)) {
            return field.of(Long.parseLong(text));
        }
        if (scalars == null) {
            scalars = new ExpressionParser(PathAlgebra.of(field, Quiver.free()));
        }
        try {
            Element value = scalars.parse(text, Indices.NONE, false);
            return value.isZero() ? field.zero() : value.tipCoefficient();
        } catch (InputException e) {
            throw cell.error(
                    "Expected a number of " + field + " in " + what + ": " + e.reason(), Math.max(0, e.column() - 1));
        }
    }

    /** Returns the text up to one of some characters, or to the end of the line. */
    private DeclarationItem word(String ends) {
        String text = lines.get(line).text();
        int from = at;
        while (at < text.length() && ends.indexOf(text.charAt(at)) < 0) {
            at++;
        }
        return lines.get(line).part(from, at);
    }

    /** Moves past spaces, line ends and some other characters, and returns whether any text is left. */
    private boolean skip(String others) {
        for (; line < lines.size(); line++, at = 0) {
            for (String text = lines.get(line).text(); at < text.length(); at++) {
                if (!Spaces.isSpace(text.charAt(at))
                        && text.charAt(at) != '\n'
                        && others.indexOf(text.charAt(at)) < 0) {
                    return true;
                }
            }
        }
        return false;
    }

    private char next() {
        return lines.get(line).text().charAt(at);
    }

    private void expect(char c, String where) {
        if (!skip("") || next() != c) {
            throw error("Expected " + (c == ',' ? "a comma" : c) + " " + where);
        }
        at++;
    }

    private InputException error(String reason) {
        DeclarationItem last = lines.get(lines.size() - 1);
        return line < lines.size()
                ? lines.get(line).error(reason, at)
                : last.error(reason, last.text().length());
    }
}
