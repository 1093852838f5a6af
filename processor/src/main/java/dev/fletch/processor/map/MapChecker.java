package dev.fletch.processor.map;

import dev.fletch.dsl.AlgebraMap;
import dev.fletch.dsl.MatrixMap;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.internal.ExpressionParser;
import dev.fletch.engine.format.Key;
import dev.fletch.engine.format.internal.DeclarationItem;
import dev.fletch.engine.format.internal.FamilyExpander;
import dev.fletch.engine.internal.linear.RowMatrix;
import dev.fletch.engine.map.internal.ImageReader;
import dev.fletch.engine.map.internal.MatrixCodomain;
import dev.fletch.engine.map.internal.Substitution;
import dev.fletch.processor.source.Attributes;
import dev.fletch.processor.source.BoundedCheck;
import dev.fletch.processor.source.Catalog;
import dev.fletch.processor.source.Reporter;
import dev.fletch.processor.source.SourceType;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Proves declared maps. Each method reports the mistakes of a declaration, and then returns null. */
public final class MapChecker {
    private final Catalog<NamedAlgebra> algebras;

    /** A representation of a declared algebra that has been proved to be one. */
    public record DeclaredMatrices(NamedAlgebra from, Substitution<RowMatrix> images) {}

    public MapChecker(Catalog<NamedAlgebra> algebras) {
        this.algebras = algebras;
    }

    /** Checks an {@link AlgebraMap}. */
    public @Nullable DeclaredMap map(SourceType type, Reporter reporter) {
        Attributes attributes = type.attributes(AlgebraMap.class);
        NamedAlgebra from = algebras.find(attributes.type("from"), attributes.place("from"), reporter);
        NamedAlgebra to = algebras.find(attributes.type("to"), attributes.place("to"), reporter);
        if (from == null || to == null) {
            return null;
        }
        Substitution<Element> images =
                prove(attributes, from, () -> ImageReader.between(from.algebra(), to.algebra()), reporter);
        return images == null ? null : new DeclaredMap(type.simpleName(), from, to, images);
    }

    /** Checks a {@link MatrixMap}. */
    public @Nullable DeclaredMatrices matrices(SourceType type, Reporter reporter) {
        Attributes attributes = type.attributes(MatrixMap.class);
        NamedAlgebra from = algebras.find(attributes.type("from"), attributes.place("from"), reporter);
        if (from == null) {
            return null;
        }
        MatrixCodomain matrices = new MatrixCodomain(from.algebra().field());
        Substitution<RowMatrix> images =
                prove(attributes, from, () -> new ImageReader<>(from.algebra(), matrices), reporter);
        return images == null ? null : new DeclaredMatrices(from, images);
    }

    private static <T> @Nullable Substitution<T> prove(
            Attributes attributes, NamedAlgebra from, Supplier<@Nullable ImageReader<T>> start, Reporter reporter) {
        BoundedCheck check = BoundedCheck.of(attributes, reporter);
        String refusal = "This is no map from " + from.name();
        ImageReader<T> reader = check == null ? null : check.run(attributes.place(), refusal, start);
        if (check == null || reader == null) {
            return null;
        }
        boolean sound = true;
        for (Attributes.Entry entry : attributes.entries("images")) {
            String subject = "In images, " + Reporter.quote(entry.text());
            sound &= check.run(entry.place(), subject, () -> reader.read(entry.text())) != null;
        }
        return sound
                ? check.run(
                        attributes.place("images"),
                        refusal,
                        () -> reader.toMap(attributes.flag("reverses"), relation -> quote(relation, from)))
                : null;
    }

    /** Quotes a relation as the user wrote it, where it was written, and spelt out. */
    private static String quote(Element relation, NamedAlgebra from) {
        String spelt = Reporter.brief(relation);
        ExpressionParser parser = new ExpressionParser(relation.algebra());
        FamilyExpander families = new FamilyExpander();
        for (Key key : new Key[] {Key.RELATIONS, Key.COMMUTATION}) {
            for (String text : from.declaration().items(key)) {
                for (DeclarationItem item : families.members(text)) {
                    if (!item.text().equals(spelt)
                            && item.evaluate(parser, false).equals(relation)) {
                        String indices = item.indices().isEmpty() ? "" : " for " + item.indices();
                        return Reporter.quote(item.text()) + indices + ", that is " + spelt + ",";
                    }
                }
            }
        }
        return spelt;
    }
}
