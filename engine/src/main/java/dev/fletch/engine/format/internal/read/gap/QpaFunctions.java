package dev.fletch.engine.format.internal.read.gap;

import dev.fletch.engine.format.internal.FieldText;
import dev.fletch.engine.format.internal.read.gap.QpaAlgebra.Origin;
import dev.fletch.engine.format.internal.read.gap.QpaQuiver.Edge;
import dev.fletch.engine.format.internal.read.script.CallArguments;
import dev.fletch.engine.format.internal.read.script.LazyElement;
import dev.fletch.engine.format.internal.read.script.Opaque;
import dev.fletch.engine.format.internal.read.script.ScriptEvaluator;
import dev.fletch.engine.format.internal.read.script.Token;
import dev.fletch.engine.internal.Excerpts;
import dev.fletch.engine.internal.InputLimits;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The functions of QPA on quivers, paths, relations and algebras. */
final class QpaFunctions {
    private final GapEvaluator script;

    QpaFunctions(GapEvaluator script) {
        this.script = script;
    }

    /** Returns the value of a call, or null if the function is not one of these. */
    @Nullable
    Object call(CallArguments call) {
        Object result = onQuivers(call);
        result = result != null ? result : onAlgebras(call);
        return result != null ? result : new QpaConstructions(script, call).make();
    }

    private @Nullable Object onQuivers(CallArguments call) {
        Token name = call.name();
        return switch (call.signature()) {
            case "Quiver/1" -> fromMatrix(call);
            case "Quiver/2" -> fromLists(call);
            case "VerticesOfQuiver/1" ->
                generators(quiver(call), null, 0, quiver(call).vertices.size(), name);
            case "ArrowsOfQuiver/1" ->
                generators(
                        quiver(call),
                        null,
                        quiver(call).vertices.size(),
                        quiver(call).names().size(),
                        name);
            case "GeneratorsOfQuiver/1" ->
                generators(quiver(call), null, 0, quiver(call).names().size(), name);
            case "NumberOfVertices/1" ->
                BigInteger.valueOf(quiver(call).vertices.size());
            case "NumberOfArrows/1" -> BigInteger.valueOf(quiver(call).arrows.size());
            case "PathsOfLengthTwo/1" -> paths(quiver(call), null, quiver(call).walks(2, name), name);
            case "LengthOfPath/1" -> BigInteger.valueOf(path(call).arrows(name).size());
            case "IsZeroPath/1" ->
                path(call).formula().is("0") ? (Object) true : path(call).walk() == null ? null : (Object) false;
            case "WalkOfPath/1" ->
                paths(
                        path(call).quiver(),
                        null,
                        path(call).arrows(name).stream().map(List::of).toList(),
                        name);
            case "SourceOfPath/1", "TargetOfPath/1" -> {
                QpaElement path = path(call);
                List<Integer> unused = path.arrows(name);
                yield QpaElement.generator(
                        path.quiver(), null, name.is("SourceOfPath") ? path.source() : path.target(), call.position());
            }
            case "OutgoingArrowsOfVertex/1", "IncomingArrowsOfVertex/1" -> {
                QpaElement vertex = path(call);
                List<Edge> arrows = vertex.quiver().arrows;
                script.spend(arrows.size() / 8, call.position());
                List<List<Integer>> walks = IntStream.range(0, arrows.size())
                        .filter(a -> vertex.source()
                                == (name.text().startsWith("Out")
                                        ? arrows.get(a).source()
                                        : arrows.get(a).target()))
                        .mapToObj(List::of)
                        .toList();
                yield vertex.arrows(name).isEmpty() ? paths(vertex.quiver(), null, walks, name) : null;
            }
            default -> null;
        };
    }

    private @Nullable Object onAlgebras(CallArguments call) {
        Token name = call.name();
        if (name.is("FreeAssociativeAlgebraWithOne")) {
            List<Edge> loops = script.groups.generatorNames(call, 1, "x.").stream()
                    .map(letter -> new Edge(letter, 0, 0))
                    .toList();
            QpaQuiver rose = new QpaQuiver(script, name, List.of("<identity>"), loops);
            return script.findings.made(
                    new QpaAlgebra(script, field(call), rose, List.of(), Origin.FREE, name, List.of()));
        }
        return switch (call.signature()) {
            case "PathAlgebra/2" ->
                script.findings.made(new QpaAlgebra(
                        script,
                        field(call),
                        call.get(1, QpaQuiver.class, "a quiver"),
                        List.of(),
                        Origin.PATHS,
                        name,
                        List.of()));
            case "LeftActingDomain/1" -> algebra(call, 0).field;
            case "QuiverOfPathAlgebra/1", "QuiverOfPathRing/1" -> algebra(call, 0).quiver;
            case "OriginalPathAlgebra/1" -> {
                QpaAlgebra root = algebra(call, 0).root();
                yield root.relations.isEmpty()
                        ? root
                        : new QpaAlgebra(script, root.field, root.quiver, List.of(), Origin.PATHS, name, List.of());
            }
            case "GeneratorsOfAlgebra/1", "GeneratorsOfAlgebraWithOne/1" -> generators(algebra(call, 0), name);
            case "AssignGeneratorVariables/1" -> assignGenerators(call);
            case "One/1", "Identity/1", "Zero/1" -> constant(call.get(0), name.is("Zero") ? 0 : 1, call.position());
            case "IsZero/1" ->
                call.get(0) instanceof QpaElement element
                        ? element.isEqualTo(
                                QpaElement.constant(element.quiver(), element.algebra(), 0, call.position()), name)
                        : null;
            case "ElementOfPathAlgebra/2" ->
                element(algebra(call, 0), call.get(1), name).in(algebra(call, 0));
            case "NthPowerOfArrowIdeal/2" -> power(call, 1);
            case "AddNthPowerToRelations/3" -> {
                try {
                    call.get(1, GapList.class, "a list").edited(script).addAll(power(call, 2).entries);
                } catch (Opaque.Reached unknown) {
                    script.spoil(List.of(call.get(1)), unknown.value());
                }
                yield call.get(1);
            }
            case "Ideal/2", "TwoSidedIdeal/2", "IdealByGenerators/2", "TwoSidedIdealByGenerators/2" ->
                ideal(algebra(call, 0), call.get(1), name);
            case "GBNPGroebnerBasis/2", "GBNPGroebnerBasisNC/2", "HighLevelGroebnerBasis/2" -> {
                QpaIdeal unused = ideal(algebra(call, 1), call.get(0), name);
                GapList basis =
                        new GapList(script, call.get(0, GapList.class, "a list").generators(), name);
                basis.inexact = Opaque.notUnderstood(name, "A single element of this basis");
                yield basis;
            }
            case "GroebnerBasis/2" -> declareBasis(call);
            case "RelatorsOfFpAlgebra/1", "RelationsOfAlgebra/1" ->
                relators(algebra(call, 0), algebra(call, 0).relations, name);
            case "GeneratorsOfIdeal/1", "GeneratorsOfTwoSidedIdeal/1" -> {
                QpaIdeal ideal = call.get(0, QpaIdeal.class, "an ideal");
                yield relators(ideal.algebra, ideal.generators, name);
            }
            case "RightModuleOverPathAlgebra/2", "RightModuleOverPathAlgebra/3" -> QpaModule.of(script, call);
            default -> null;
        };
    }

    /** Returns a vertex or an arrow by its name, as in {@code kQ.a}. */
    Object component(Object owner, Token name) {
        QpaAlgebra algebra = owner instanceof QpaAlgebra known ? known : null;
        QpaQuiver quiver = algebra != null
                ? algebra.quiver
                : CallArguments.as(QpaQuiver.class, owner, name, "an algebra or a record");
        int number = quiver.find(name.text());
        if (number < 0 && algebra != null && algebra.root().origin == Origin.FREE && FieldText.isNumber(name.text())) {
            number = CallArguments.integer(script.number(name), name, 1, quiver.arrows.size());
        }
        return number < 0
                ? Opaque.unknownName(name, quiver::names)
                : QpaElement.generator(quiver, algebra, number, name.position());
    }

    QpaAlgebra quotient(QpaAlgebra algebra, Object by, Token place) {
        List<LazyElement> relations = new ArrayList<>(algebra.relations);
        if (by instanceof QpaIdeal ideal) {
            if (ideal.doubt != null || !ideal.algebra.quiver.equals(algebra.quiver)) {
                throw (ideal.doubt != null ? ideal.doubt : Opaque.because(place, "This ideal lies in another algebra"))
                        .reached();
            }
            relations.addAll(ideal.generators);
        } else {
            relations.addAll(formulas(algebra, by, place));
        }
        return new QpaAlgebra(
                script, algebra.field, algebra.quiver, relations, Origin.FINISHED, place, List.of(algebra, by));
    }

    private QpaIdeal ideal(QpaAlgebra algebra, Object generators, Token place) {
        QpaIdeal ideal = new QpaIdeal(algebra, formulas(algebra, generators, place), place);
        script.findings.sawIdeal(ideal);
        return ideal;
    }

    // QPA takes the list for a basis of the ideal without a check, and computes with the list from then on.
    private Object declareBasis(CallArguments call) {
        QpaIdeal ideal = call.get(0, QpaIdeal.class, "an ideal");
        ideal.doubt = Opaque.because(call.name(), "This basis is not seen to come from the generators of its ideal");
        if (texts(formulas(ideal.algebra, call.get(1), call.name())).equals(texts(ideal.generators))) {
            ideal.doubt = null;
        }
        return call.notUnderstood().holding(List.of(), true);
    }

    private Set<String> texts(List<LazyElement> formulas) {
        return formulas.stream().map(script::text).collect(Collectors.toSet());
    }

    private List<LazyElement> formulas(QpaAlgebra algebra, Object list, Token place) {
        List<LazyElement> formulas = new ArrayList<>();
        for (Object entry : CallArguments.as(GapList.class, list, place, "a list of relations, or an ideal,")
                .generators()) {
            boolean scalar = entry instanceof BigInteger || entry instanceof LazyElement;
            formulas.add(
                    scalar
                            ? script.formula(entry, place)
                            : element(algebra, entry, place).formula());
        }
        script.spend(formulas.size() / 4, place.position());
        return formulas;
    }

    private static QpaElement element(QpaAlgebra algebra, Object value, Token place) {
        QpaElement element = CallArguments.as(QpaElement.class, value, place, "an element of the algebra");
        QpaAlgebra home = element.algebra();
        if (!element.quiver().equals(algebra.quiver) || (home != null && !home.field.equals(algebra.field))) {
            throw Opaque.because(place, "An element at " + place.shown() + " lies in another algebra")
                    .reached();
        }
        return element;
    }

    private GapList relators(QpaAlgebra algebra, List<LazyElement> relations, Token place) {
        GapList list = new GapList(
                script,
                relations.stream()
                        .map(f -> new QpaElement(algebra.quiver, algebra.root(), f.bracketed(), -1, -1, 2, null))
                        .toList(),
                place);
        list.inexact = Opaque.notUnderstood(place, "A single one of these generators");
        return list;
    }

    private static @Nullable Object constant(Object owner, int value, int position) {
        if (owner instanceof QpaAlgebra algebra) {
            return QpaElement.constant(algebra.quiver, algebra, value, position);
        } else if (owner instanceof QpaElement element) {
            return QpaElement.constant(element.quiver(), element.algebra(), value, position);
        }
        return owner instanceof QpaQuiver quiver && value == 0 ? QpaElement.constant(quiver, null, 0, position) : null;
    }

    private @Nullable Object assignGenerators(CallArguments call) {
        Object owner = call.get(0);
        QpaQuiver quiver =
                owner instanceof QpaAlgebra algebra ? algebra.quiver : owner instanceof QpaQuiver known ? known : null;
        if (quiver == null) {
            // Any name may now be one of its generators.
            Opaque reason = owner instanceof Opaque opaque ? opaque : call.notUnderstood();
            script.spend(script.globals.size(), call.position());
            script.globals.replaceAll(
                    (name, value) -> value instanceof QpaElement || value instanceof FpWord ? reason : value);
            return null;
        }
        for (String name : quiver.names()) {
            script.globals.put(
                    name,
                    Objects.requireNonNullElse(
                            script.doubt(), component(owner, call.name().saying(name))));
        }
        script.spend(quiver.names().size(), call.position());
        return ScriptEvaluator.NOTHING;
    }

    private GapList power(CallArguments call, int index) {
        QpaAlgebra algebra = algebra(call, 0);
        return paths(
                algebra.quiver,
                algebra,
                algebra.quiver.walks(call.integer(index, 1, InputLimits.EXPONENT), call.name()),
                call.name());
    }

    private GapList paths(QpaQuiver quiver, @Nullable QpaAlgebra algebra, List<List<Integer>> walks, Token place) {
        return new GapList(
                script,
                walks.stream()
                        .map(walk -> QpaElement.path(quiver, algebra, walk, place.position()))
                        .toList(),
                place);
    }

    // GAP lists the identity first for a free algebra and for a quotient, but not for a path algebra.
    private @Nullable GapList generators(QpaAlgebra algebra, Token name) {
        if (!algebra.parents.isEmpty() && !((QpaAlgebra) algebra.parents.get(0)).relations.isEmpty()) {
            return null;
        }
        boolean free = algebra.root().origin == Origin.FREE;
        GapList list = generators(
                algebra.quiver, algebra, free ? 1 : 0, algebra.quiver.names().size(), name);
        if (name.is("GeneratorsOfAlgebra") && (free || !algebra.relations.isEmpty())) {
            list.entries.add(0, QpaElement.constant(algebra.quiver, algebra, 1, name.position()));
        }
        return list;
    }

    private GapList generators(QpaQuiver quiver, @Nullable QpaAlgebra algebra, int from, int to, Token place) {
        return new GapList(
                script,
                IntStream.range(from, to)
                        .mapToObj(i -> QpaElement.generator(quiver, algebra, i, place.position()))
                        .toList(),
                place);
    }

    private QpaQuiver fromMatrix(CallArguments call) {
        List<Object> rows = GapList.entries(call.get(0), call.name());
        List<Edge> arrows = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            CallArguments row = new CallArguments(call.name(), GapList.entries(rows.get(i), call.name()));
            if (row.size() != rows.size()) {
                throw call.fail("Expected a square matrix in Quiver");
            }
            for (int j = 0; j < row.size(); j++) {
                script.spend(1L + row.integer(j, 0, InputLimits.NAMES), call.position());
                for (int k = row.integer(j, 0, InputLimits.NAMES); k > 0; k--) {
                    arrows.add(new Edge("a" + (arrows.size() + 1), i, j));
                }
            }
        }
        return new QpaQuiver(script, call.name(), QpaQuiver.numbered("v", rows.size()), arrows);
    }

    private QpaQuiver fromLists(CallArguments call) {
        Token place = call.name();
        List<String> vertices = call.get(0) instanceof GapList
                ? GapList.entries(call.get(0), place).stream()
                        .map(name -> GapList.text(script, name, place))
                        .toList()
                : QpaQuiver.numbered("v", call.integer(0, 1, InputLimits.NAMES));
        QpaQuiver points = new QpaQuiver(script, place, vertices, List.of());
        List<Edge> arrows = new ArrayList<>();
        for (Object entry : GapList.entries(call.get(1), place)) {
            List<Object> parts = GapList.entries(entry, place);
            if (parts.size() != 2 && parts.size() != 3) {
                throw call.fail("Expected each arrow of Quiver as [source, target, \"name\"]");
            }
            String name = parts.size() == 2 ? "a" + (arrows.size() + 1) : GapList.text(script, parts.get(2), place);
            arrows.add(new Edge(name, end(points, parts.get(0), name), end(points, parts.get(1), name)));
        }
        return new QpaQuiver(script, place, vertices, arrows);
    }

    private int end(QpaQuiver points, Object vertex, String arrow) {
        boolean numbered = vertex instanceof BigInteger;
        String shown = numbered
                ? script.text(script.formula(vertex, points.place))
                : GapList.text(script, vertex, points.place);
        int index = !numbered ? points.find(shown) : shown.length() < 9 ? Integer.parseInt(shown) - 1 : -1;
        if (index < 0 || index >= points.vertices.size()) {
            throw Opaque.because(
                            points.place,
                            "The arrow " + Excerpts.brief(arrow) + " has an end at " + Excerpts.brief(shown)
                                    + ", which is not among the " + points.vertices.size() + " vertices")
                    .reached();
        }
        return index;
    }

    private static GapField field(CallArguments call) {
        return call.get(0, GapField.class, "Rationals or GF(q)");
    }

    private static QpaQuiver quiver(CallArguments call) {
        return call.get(0, QpaQuiver.class, "a quiver");
    }

    private static QpaElement path(CallArguments call) {
        return call.get(0, QpaElement.class, "a path");
    }

    private static QpaAlgebra algebra(CallArguments call, int index) {
        return call.get(index, QpaAlgebra.class, "a path algebra");
    }
}
