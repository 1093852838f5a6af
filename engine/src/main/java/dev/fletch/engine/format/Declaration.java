package dev.fletch.engine.format;

import dev.fletch.engine.InputException;
import dev.fletch.engine.Limits;
import dev.fletch.engine.algebra.Algebra;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.Presentation;
import dev.fletch.engine.algebra.internal.ExpressionParser;
import dev.fletch.engine.algebra.internal.ZeroAlgebra;
import dev.fletch.engine.format.internal.DeclarationEntries;
import dev.fletch.engine.format.internal.DeclarationItem;
import dev.fletch.engine.format.internal.FamilyExpander;
import dev.fletch.engine.format.internal.ModuleText;
import dev.fletch.engine.format.internal.QuiverWriter;
import dev.fletch.engine.format.internal.SourceText;
import dev.fletch.engine.homology.Homology;
import dev.fletch.engine.homology.RightModule;
import dev.fletch.engine.internal.Excerpts;
import dev.fletch.engine.internal.Names;
import dev.fletch.engine.internal.Spelling;
import dev.fletch.engine.module.Ideal;
import dev.fletch.engine.module.RelationBasis;
import dev.fletch.engine.pbw.PbwAlgebra;
import dev.fletch.engine.quiver.Arrow;
import dev.fletch.engine.quiver.Quiver;
import dev.fletch.engine.quiver.Vertex;
import dev.fletch.engine.quotient.PresentedAlgebra;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * An algebra as a user wrote it, in a file, an annotation or a builder: text under {@link Key}s, each piece with its
 * place. It is checked once, when first asked, in time linear in its length with its families written out. Immutable and thread-safe.
 */
public final class Declaration {
    private final DeclarationEntries entries;
    private @Nullable DeclarationResolver resolved;

    Declaration(DeclarationEntries entries) {
        this.entries = entries;
    }

    /** Starts an empty declaration. */
    public static Builder builder() {
        return new Builder(new DeclarationEntries());
    }

    /**
     * Reads a file in UTF-8, UTF-16 or Windows-1252. Its extension, or else its text, tells its {@link Format}.
     *
     * @throws InputException if the text cannot be sorted under keys; other mistakes are {@link #problems}
     */
    public static Declaration read(Path file) throws IOException {
        try (InputStream in = open(file)) {
            return read(in, file.toString());
        }
    }

    /** Reads a script, and takes the algebra or the ideal with a name, as {@link Format#parse(String, String)} does. */
    public static Declaration readNamed(Path file, String name) throws IOException {
        try (InputStream in = open(file)) {
            return readNamed(in, file.toString(), name);
        }
    }

    private static InputStream open(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new InputException(file + " is a folder; expected a file");
        }
        SourceText.requireSize(Files.size(file));
        return Files.newInputStream(file);
    }

    /** Reads a stream to its end, as {@link #read(Path)} reads a file of this name. */
    public static Declaration read(InputStream in, String fileName) throws IOException {
        String text = SourceText.read(in);
        return Format.of(fileName, text).parse(text);
    }

    /** Reads a stream to its end, as {@link #readNamed(Path, String)} reads a file of this name. */
    public static Declaration readNamed(InputStream in, String fileName, String name) throws IOException {
        String text = SourceText.read(in);
        return Format.of(fileName, text).parse(text, name);
    }

    /**
     * Reads the text of a {@code .quiver} file.
     *
     * @throws InputException if the text cannot be sorted under keys; other mistakes are {@link #problems}
     */
    public static Declaration parse(String text) {
        return Format.QUIVER.parse(text);
    }

    /** Returns the declaration of a presentation, in canonical text. */
    public static Declaration of(Presentation given) {
        Presentation presentation = given.algebra().quiver().hasInverses() ? InvertibleArrows.declarable(given) : given;
        Quiver quiver = presentation.algebra().quiver();
        Builder builder =
                builder().add(Key.FIELD, presentation.algebra().field().toString());
        if (quiver.isFree()) {
            builder.add(Key.GENERATORS, "");
        } else {
            for (Vertex vertex : quiver.vertices()) {
                builder.add(Key.VERTICES, vertex.name());
            }
        }
        for (Arrow arrow : quiver.arrows()) {
            if (Names.isInverse(arrow.name())) {
                builder.add(Key.INVERTIBLE, Names.inverse(arrow.name()));
            } else if (quiver.isFree()) {
                builder.add(Key.GENERATORS, arrow.name());
            } else {
                builder.add(Key.ARROWS, arrow.toString());
            }
        }
        builder.add(Key.ORDER, presentation.algebra().order().toString());
        for (Element relation : presentation.relations()) {
            builder.add(Key.RELATIONS, relation.toString());
        }
        return builder.build();
    }

    /** Returns what the user should know of how a script was read, such as which of several algebras was taken. */
    public List<String> notes() {
        return List.copyOf(entries.notes());
    }

    /**
     * Returns this, unless it was read from a script about a one-sided ideal or a submodule. Its generators are the
     * plain list of elements, which a question about the algebra would leave out.
     *
     * @throws InputException with the line of that ideal
     */
    public Declaration requireAlgebra() {
        DeclarationItem oneSided = entries.oneSided();
        if (oneSided != null) {
            throw oneSided.error(oneSided.text());
        }
        return this;
    }

    /** Returns a builder that starts with these entries. */
    public Builder toBuilder() {
        return new Builder(entries.copy());
    }

    /** Returns the items under a key, as written: a family is one item. */
    public List<String> items(Key key) {
        List<String> texts = new ArrayList<>();
        for (DeclarationItem item : entries.get(key)) {
            texts.add(item.text());
        }
        return List.copyOf(texts);
    }

    /**
     * Returns whether this declares a G-algebra, by the key {@code pbw}.
     *
     * @deprecated {@link #ambient}, {@link #ideal} and {@link #algebra} serve both kinds.
     */
    @Deprecated(since = "0.2.0")
    public boolean isPbw() {
        return entries.has(Key.PBW);
    }

    /**
     * Returns the mistakes, up to 100 of them; empty if this is sound. Relations are checked only if the field and
     * the names are sound, and lists of elements only when they are evaluated.
     */
    public List<Problem> problems() {
        return List.copyOf(resolved().problems.found);
    }

    /**
     * Returns the path algebra and its relations.
     *
     * @throws InputException for the first of the {@link #problems}, or if this declares a G-algebra
     */
    public Presentation presentation() {
        Presentation presentation = sound().presentation;
        if (presentation == null) {
            String reason = "Expected a path algebra, declared by arrows or generators, but pbw declares a G-algebra";
            List<DeclarationItem> variables = entries.get(Key.PBW);
            throw variables.isEmpty()
                    ? new InputException(reason)
                    : variables.get(0).error(reason);
        }
        return presentation;
    }

    /**
     * Returns the G-algebra of {@code pbw} and {@code commutation}, without the relations.
     *
     * @throws InputException for the first of the {@link #problems}, or unless this declares a G-algebra
     */
    public PbwAlgebra pbwAlgebra() {
        PbwAlgebra algebra = sound().pbwAlgebra;
        if (algebra == null) {
            throw new InputException("Expected a G-algebra, declared by pbw, but this declares a path algebra");
        }
        return algebra;
    }

    /**
     * Returns the relations as elements of {@link #pbwAlgebra}, for {@link PbwAlgebra#quotient(List)}; none for a path
     * algebra.
     *
     * @throws InputException for the first of the {@link #problems}
     * @deprecated Use the generators of {@link #ideal}.
     */
    @Deprecated(since = "0.2.0")
    public List<Element> pbwRelations() {
        return sound().pbwRelations;
    }

    /**
     * Returns the algebra without the relations: kQ, or the G-algebra.
     *
     * @throws InputException for the first of the {@link #problems}
     */
    public Algebra ambient() {
        return entries.has(Key.PBW) ? pbwAlgebra() : presentation().algebra();
    }

    /**
     * Returns the ideal of the {@link #ambient} algebra whose generators are the relations as written.
     *
     * @throws InputException for the first of the {@link #problems}
     */
    public Ideal ideal() {
        return entries.has(Key.PBW) ? Ideal.of(pbwAlgebra(), sound().pbwRelations) : Ideal.of(presentation());
    }

    /**
     * Completes the relations as far as the limits allow. If they have no degree, {@link #maxDegree} is taken.
     *
     * @throws InputException for the first of the {@link #problems}
     */
    public RelationBasis complete(Limits limits) {
        boolean declared = limits.maxDegree().isEmpty() && maxDegree().isPresent();
        return ideal().complete(declared ? limits.withMaxDegree(maxDegree().getAsInt()) : limits);
    }

    /**
     * Returns the declared algebra, of either kind: the {@link RelationBasis#algebra} of what {@link #complete} gives.
     *
     * @throws InputException for the first of the {@link #problems}
     * @throws dev.fletch.engine.StoppedException at a limit, unless the relations are homogeneous ones of a path algebra
     */
    public PresentedAlgebra algebra(Limits limits) {
        return complete(limits).algebra();
    }

    /**
     * Returns the value of {@code max-degree}, if it is given.
     *
     * @throws InputException for the first of the {@link #problems}
     */
    public OptionalInt maxDegree() {
        int degree = sound().maxDegree;
        return degree < 0 ? OptionalInt.empty() : OptionalInt.of(degree);
    }

    /** Returns the names of the lists of elements, in order. The plain key {@code elements} has the empty name. */
    public List<String> listNames() {
        return List.copyOf(entries.lists().keySet());
    }

    /** Returns whether a list holds a row: a whole item in square brackets. */
    public boolean hasRows(String list) {
        for (DeclarationItem item : list(list)) {
            if (item.withoutClauses().isRow()) {
                return true;
            }
        }
        return false;
    }

    /**
     * Evaluates a list of elements in an algebra on the declared names, such as the quotient.
     *
     * @throws InputException with its place, for a faulty expression or a row; or if there is no such list
     */
    public List<Element> elements(String list, Algebra algebra) {
        ExpressionParser parser = new ExpressionParser(algebra);
        List<Element> elements = new ArrayList<>();
        for (DeclarationItem item : members(list)) {
            if (item.isRow()) {
                throw item.error("Expected an element, but found the row " + Excerpts.brief(item.text())
                        + (item.text().contains(",")
                                ? "; put round brackets round a commutator that stands alone"
                                : ""));
            }
            elements.add(item.evaluate(parser, false));
        }
        return List.copyOf(elements);
    }

    /**
     * Evaluates a list of rows of one length. An element without brackets is a row of length 1.
     *
     * @throws InputException with its place, for a faulty expression or length; or if there is no such list
     */
    public List<List<Element>> rows(String list, Algebra algebra) {
        List<List<Element>> rows = new ArrayList<>();
        forEachRow(
                list,
                algebra,
                new Consumer<>() { // no lambda, for a quick start
                    @Override
                    public void accept(List<Element> row) {
                        rows.add(row);
                    }
                });
        return List.copyOf(rows);
    }

    /** Hands over each of the {@link #rows} as soon as it is evaluated, so that an interrupt loses none. */
    public void forEachRow(String list, Algebra algebra, Consumer<List<Element>> action) {
        ExpressionParser parser = new ExpressionParser(algebra);
        int length = -1;
        for (DeclarationItem item : members(list)) {
            List<Element> row = new ArrayList<>();
            for (DeclarationItem cell : item.cells()) {
                row.add(cell.evaluate(parser, false));
            }
            if (length >= 0 && row.size() != length) {
                throw item.error("This row has length " + row.size() + ", but the first has length " + length);
            }
            length = row.size();
            action.accept(List.copyOf(row));
        }
    }

    /**
     * Looks for mistakes in a list without evaluating it, so that none turns up only after a long completion.
     *
     * @throws InputException as {@link #rows} would in any quotient, or for the first of the {@link #problems}
     */
    public void checkElements(String list) {
        List<List<Element>> unused = rows(list, new ZeroAlgebra(ambient()));
    }

    /** Returns the names of the {@code module} sections, in order. */
    public List<String> moduleNames() {
        return List.copyOf(entries.modules().keySet());
    }

    /**
     * Reads the {@code module} sections, in order, as modules over an algebra on the declared quiver.
     *
     * @throws InputException with its place, for a faulty matrix, or for matrices that break a relation
     */
    public Map<String, RightModule> modules(Homology homology) {
        Map<String, RightModule> modules = new LinkedHashMap<>();
        for (Map.Entry<String, List<DeclarationItem>> module : entries.modules().entrySet()) {
            modules.put(module.getKey(), ModuleText.read(module.getKey(), module.getValue(), homology));
        }
        return Collections.unmodifiableMap(modules);
    }

    private List<DeclarationItem> members(String list) {
        FamilyExpander families = new FamilyExpander();
        List<DeclarationItem> members = new ArrayList<>();
        for (DeclarationItem item : list(list)) {
            members.addAll(families.members(item));
        }
        return members;
    }

    private List<DeclarationItem> list(String name) {
        List<DeclarationItem> items = entries.lists().get(name);
        if (items == null) {
            throw new InputException("Expected a list under the key '" + (Key.ELEMENTS + " " + name).strip()
                    + ":', but there is none" + Spelling.suggestion(name, listNames()));
        }
        return items;
    }

    private synchronized DeclarationResolver resolved() {
        if (resolved == null) {
            resolved = new DeclarationResolver(entries);
        }
        return resolved;
    }

    private DeclarationResolver sound() {
        DeclarationResolver resolver = resolved();
        if (resolver.problems.size() > 0) {
            throw resolver.problems.found.get(0).error();
        }
        return resolver;
    }

    /** Returns the text of a {@code .quiver} file with these items, which {@link #parse} reads back. */
    @Override
    public String toString() {
        return QuiverWriter.write(entries);
    }

    /**
     * Collects entries. An entry is text with any number of items, separated by commas or line ends, and with comments
     * after {@code #}. Nothing is checked until the declaration is used.
     */
    public static final class Builder {
        private final DeclarationEntries entries;

        private Builder(DeclarationEntries entries) {
            this.entries = entries;
        }

        /** Adds an entry under a key. Even an empty one makes the key count as given. */
        public Builder add(Key key, String text) {
            return split(text, null, entries.open(key), key);
        }

        /** Adds an entry, with any object by which a {@link Problem} will point back to it. */
        public Builder add(Key key, String text, Object origin) {
            return split(text, origin, entries.open(key), key);
        }

        /** Adds one line whose errors give no line number, such as an option's value among a file's entries. */
        public Builder addUnplaced(Key key, String text) {
            DeclarationItem.ofLine(SourceText.withLineFeeds(text).replace('\n', ','), 0, null)
                    .uncommented()
                    .splitInto(entries.open(key), key);
            return this;
        }

        /** Drops the entries under a key. */
        public Builder clear(Key key) {
            entries.remove(key);
            return this;
        }

        /** Adds elements or rows to the list of this name. */
        public Builder addElements(String list, String text) {
            if (!list.isEmpty() && !Names.isName("_" + list)) {
                throw new InputException(Excerpts.quote(list) + " cannot name a list: use letters and digits");
            }
            return split(text, null, entries.openList(list), Key.ELEMENTS);
        }

        /** Adds a {@code module} section with the matrices of a module, in place of any of that name. */
        public Builder addModule(String name, RightModule module) {
            if (name.isEmpty() || !Names.isName("_" + name)) {
                throw new InputException(Excerpts.quote(name) + " cannot name a module: use letters and digits");
            }
            List<DeclarationItem> lines = entries.openModule(name, DeclarationItem.ofLine(name, 0, null));
            for (String line : ModuleText.lines(module)) {
                lines.add(DeclarationItem.ofLine(line, 0, null));
            }
            return this;
        }

        /** Returns the declaration so far. */
        public Declaration build() {
            return new Declaration(entries.copy());
        }

        private Builder split(String entry, @Nullable Object origin, List<DeclarationItem> items, Key key) {
            DeclarationItem.splitEntry(entry, origin, key, items);
            return this;
        }
    }
}
