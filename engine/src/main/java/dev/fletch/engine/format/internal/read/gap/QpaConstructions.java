package dev.fletch.engine.format.internal.read.gap;

import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.format.internal.read.gap.QpaAlgebra.Origin;
import dev.fletch.engine.format.internal.read.gap.QpaQuiver.Edge;
import dev.fletch.engine.format.internal.read.script.CallArguments;
import dev.fletch.engine.format.internal.read.script.ElementExpander;
import dev.fletch.engine.format.internal.read.script.LazyElement;
import dev.fletch.engine.format.internal.read.script.Token;
import dev.fletch.engine.internal.InputLimits;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One call of a constructor of QPA. The vertices and arrows get the names and the places that they have there. */
final class QpaConstructions {
    /** A finite poset: its names in GAP's order, and for each the ones strictly above it. */
    private record Poset(List<String> names, List<BitSet> above) {}

    private final GapEvaluator script;
    private final CallArguments call;
    private final Token place;
    private final int at;

    QpaConstructions(GapEvaluator script, CallArguments call) {
        this.script = script;
        this.call = call;
        place = call.name();
        at = call.position();
    }

    /** Returns the value of the call, or null if the function is not one of these. */
    @Nullable
    Object make() {
        GapFindings findings = script.findings;
        return switch (call.signature()) {
            case "DynkinQuiver/3" -> dynkin();
            case "OppositeQuiver/1" -> opposite(quiverAt(0));
            case "DoubleQuiver/1" -> doubled(quiverAt(0));
            case "QuiverProduct/2" -> product(quiverAt(0), quiverAt(1));
            case "Poset/2" -> poset();
            case "TruncatedPathAlgebra/3" -> {
                QpaQuiver quiver = quiverAt(1);
                List<List<Integer>> walks = quiver.walks(call.integer(2, 1, InputLimits.EXPONENT), place);
                yield findings.made(algebra(
                        fieldAt(0),
                        quiver,
                        walks.stream().map(walk -> quiver.word(walk, at)).toList()));
            }
            case "KroneckerAlgebra/2" -> {
                List<Edge> arrows = QpaQuiver.numbered("a", call.integer(1, 2, InputLimits.NAMES)).stream()
                        .map(name -> new Edge(name, 0, 1))
                        .toList();
                yield findings.made(hereditary(fieldAt(0), quiver(QpaQuiver.numbered("v", 2), arrows)));
            }
            case "NakayamaAlgebra/2" -> findings.made(nakayama(call.get(0) instanceof GapList ? 1 : 0));
            case "CanonicalAlgebra/2", "CanonicalAlgebra/3" -> findings.made(canonical());
            case "PosetAlgebra/2" -> findings.made(incidence(call.get(1, Poset.class, "a poset")));
            case "PreprojectiveAlgebra/1" -> findings.derived(preprojective(algebraAt(0)));
            case "OppositeAlgebra/1", "OppositePathAlgebra/1" -> findings.derived(opposite(algebraAt(0)));
            case "TensorProductOfAlgebras/2" -> findings.derived(tensor(algebraAt(0), algebraAt(1)));
            case "EnvelopingAlgebra/1" -> findings.derived(tensor(opposite(algebraAt(0)), algebraAt(0)));
            default -> null;
        };
    }

    private QpaQuiver dynkin() {
        String type = GapList.text(script, call.get(0), place);
        if (!Set.of("A", "D", "E").contains(type)) {
            throw call.fail("Expected the type \"A\", \"D\" or \"E\" of a Dynkin quiver");
        }
        int rank =
                type.equals("E") ? call.integer(1, 6, 8) : call.integer(1, type.equals("D") ? 4 : 1, InputLimits.NAMES);
        List<Object> directions = GapList.entries(call.get(2), place);
        if (directions.size() != rank - 1) {
            throw call.fail("Expected a direction for each of the " + (rank - 1) + " arrows");
        }
        List<Edge> arrows = new ArrayList<>();
        for (int i = 0; i < rank - 1; i++) {
            boolean branch = type.equals("E") && i == rank - 2;
            int from = branch ? 2 : i;
            int to = type.equals("D") && i == 0 ? 2 : i + 1;
            String direction = GapList.text(script, directions.get(i), place);
            boolean forward = direction.equals(branch ? "u" : "r");
            if (!forward && !direction.equals(branch ? "d" : "l")) {
                throw call.fail(
                        "Expected " + (branch ? "\"u\" or \"d\"" : "\"r\" or \"l\"") + " for the arrow " + (i + 1));
            }
            arrows.add(new Edge("a_" + (i + 1), forward ? from : to, forward ? to : from));
        }
        return quiver(QpaQuiver.numbered("", rank), arrows);
    }

    private QpaAlgebra nakayama(int fieldIndex) {
        int[] lengths = numbers(1 - fieldIndex, 1);
        int count = lengths.length;
        boolean linear = lengths[count - 1] == 1;
        List<Edge> arrows = new ArrayList<>();
        for (int i = 0; i < count - (linear ? 1 : 0); i++) {
            if (lengths[i] < 2 || lengths[(i + 1) % count] < lengths[i] - 1) {
                throw call.fail("These are not the lengths of the projective modules of a Nakayama algebra");
            }
            arrows.add(new Edge("a" + (i + 1), i, (i + 1) % count));
        }
        QpaQuiver quiver = quiver(QpaQuiver.numbered("v", count), arrows);
        List<LazyElement> relations = new ArrayList<>();
        for (int i = 0; i < arrows.size(); i++) {
            // Otherwise the path ends in the next relation, or runs off the line.
            if (lengths[(i + 1) % count] >= lengths[i]) {
                relations.add(quiver.word(
                        IntStream.range(i, i + lengths[i])
                                .mapToObj(a -> a % count)
                                .toList(),
                        at));
            }
        }
        return algebra(fieldAt(fieldIndex), quiver, relations);
    }

    private QpaAlgebra canonical() {
        int[] weights = numbers(1, 2);
        List<Object> slopes = call.size() == 2 ? List.of() : GapList.entries(call.get(2), place);
        if (slopes.size() != weights.length - 2) {
            throw call.fail("Expected at least two weights, and a coefficient for each further one");
        }
        long inner = Arrays.stream(weights).mapToLong(weight -> weight - 1L).sum();
        script.spend(inner, at);
        List<String> vertices = new ArrayList<>(List.of("v"));
        List<Edge> arrows = new ArrayList<>();
        List<List<Integer>> arms = new ArrayList<>();
        for (int i = 1; i <= weights.length; i++) {
            int first = arrows.size();
            for (int j = 1; j < weights[i - 1]; j++) {
                arrows.add(new Edge(j == 1 ? "a" + i : "a" + i + j, j == 1 ? 0 : vertices.size() - 1, vertices.size()));
                vertices.add("v" + i + (j + 1));
            }
            arrows.add(new Edge("b" + i, vertices.size() - 1, (int) inner + 1));
            arms.add(IntStream.range(first, arrows.size()).boxed().toList());
        }
        vertices.add("w");
        QpaQuiver quiver = quiver(vertices, arrows);
        List<LazyElement> relations = new ArrayList<>();
        for (int i = 2; i < weights.length; i++) {
            LazyElement scaled = script.formula(slopes.get(i - 2), place).times(quiver.word(arms.get(0), at), at);
            relations.add(quiver.word(arms.get(i), at)
                    .minus(quiver.word(arms.get(1), at), at)
                    .plus(scaled, at));
        }
        return algebra(fieldAt(0), quiver, relations);
    }

    private Poset poset() {
        List<Object> points = new ArrayList<>(GapList.entries(call.get(0), place));
        points.sort((a, b) -> script.operators.compare(a, b, place));
        script.spend((long) points.size() * points.size() * (1 + points.size() / 1024), at);
        List<BitSet> above = Stream.generate(BitSet::new).limit(points.size()).toList();
        for (Object relation : GapList.entries(call.get(1), place)) {
            int least = -1;
            for (Object point : GapList.entries(relation, place)) {
                int index = script.operators.position(points, point, place) - 1;
                if (index < 0) {
                    throw call.fail("A relation of this poset names what is not among its elements");
                } else if (least < 0) {
                    least = index;
                } else {
                    above.get(least).set(index);
                }
            }
        }
        for (int via = 0; via < points.size(); via++) {
            for (BitSet upper : above) {
                if (upper.get(via)) {
                    upper.or(above.get(via));
                }
            }
        }
        if (IntStream.range(0, points.size()).anyMatch(i -> above.get(i).get(i))) {
            throw call.fail("The relations of this poset have a cycle");
        }
        return new Poset(
                points.stream()
                        .map(point -> point instanceof BigInteger
                                ? script.text(script.formula(point, place))
                                : GapList.text(script, point, place))
                        .toList(),
                above);
    }

    private QpaAlgebra incidence(Poset poset) {
        List<String> names = poset.names();
        script.spend((long) names.size() * names.size(), at);
        List<Edge> arrows = new ArrayList<>();
        for (int x = 0; x < names.size(); x++) {
            BitSet covers = (BitSet) poset.above().get(x).clone();
            poset.above().get(x).stream()
                    .forEach(y -> covers.andNot(poset.above().get(y)));
            for (int y : covers.stream().toArray()) {
                arrows.add(new Edge(names.get(x) + "_" + names.get(y), x, y));
            }
        }
        QpaQuiver quiver = quiver(names, arrows);
        // By induction all paths from x to y are equal, once one for each first arrow is.
        List<LazyElement> relations = new ArrayList<>();
        for (int x = 0; x < names.size(); x++) {
            for (int y : poset.above().get(x).stream().toArray()) {
                List<Integer> starts = towards(poset, quiver, x, y);
                for (int start : starts.subList(1, starts.size())) {
                    relations.add(route(poset, quiver, start, y).minus(route(poset, quiver, starts.get(0), y), at));
                }
            }
        }
        return algebra(fieldAt(0), quiver, relations);
    }

    private List<Integer> towards(Poset poset, QpaQuiver quiver, int from, int to) {
        script.spend(quiver.arrowsFrom(from).size(), at);
        return quiver.arrowsFrom(from).stream()
                .filter(a -> quiver.arrows.get(a).target() == to
                        || poset.above().get(quiver.arrows.get(a).target()).get(to))
                .toList();
    }

    private LazyElement route(Poset poset, QpaQuiver quiver, int first, int to) {
        List<Integer> walk = new ArrayList<>(List.of(first));
        for (int end = quiver.arrows.get(first).target();
                end != to;
                end = quiver.arrows.get(walk.get(walk.size() - 1)).target()) {
            walk.add(towards(poset, quiver, end, to).get(0));
        }
        return quiver.word(walk, at);
    }

    private QpaQuiver doubled(QpaQuiver quiver) {
        List<Edge> arrows = new ArrayList<>();
        for (Edge arrow : quiver.arrows) {
            arrows.add(arrow);
            arrows.add(arrow.reversed("bar"));
        }
        return quiver(quiver.vertices, arrows);
    }

    private QpaAlgebra preprojective(QpaAlgebra hereditary) {
        if (!hereditary.relations.isEmpty()) {
            throw call.fail("Expected a path algebra without relations at " + place.shown());
        }
        QpaQuiver quiver = doubled(hereditary.quiver);
        List<LazyElement> relations = new ArrayList<>();
        for (int v = 0; v < quiver.vertices.size(); v++) {
            quiver.arrowsFrom(v).stream()
                    .map(a -> a % 2 == 0
                            ? quiver.word(List.of(a, a + 1), at)
                            : quiver.word(List.of(a, a - 1), at).negated(at))
                    .reduce((sum, term) -> sum.plus(term, at))
                    .ifPresent(relations::add);
        }
        return algebra(hereditary.field, quiver, relations);
    }

    private QpaQuiver opposite(QpaQuiver quiver) {
        QpaQuiver opposite = quiver.opposite;
        if (opposite == null) {
            opposite = quiver(
                    quiver.vertices.stream().map(name -> name + "_op").toList(),
                    quiver.arrows.stream().map(a -> a.reversed("_op")).toList());
            opposite.opposite = quiver;
            quiver.opposite = opposite;
        }
        return opposite;
    }

    private QpaAlgebra opposite(QpaAlgebra algebra) {
        QpaQuiver quiver = opposite(algebra.quiver);
        List<LazyElement> relations = new ArrayList<>();
        for (LazyElement relation : algebra.relations) {
            relations.add(carried(algebra.expand(relation), quiver, v -> v, a -> a, true));
        }
        return relations.isEmpty() ? hereditary(algebra.field, quiver) : algebra(algebra.field, quiver, relations);
    }

    private QpaQuiver product(QpaQuiver left, QpaQuiver right) {
        script.spend((long) left.names().size() * right.names().size(), at);
        int width = right.vertices.size();
        List<String> vertices = new ArrayList<>();
        List<Edge> arrows = new ArrayList<>();
        for (int u = 0; u < left.vertices.size(); u++) {
            String stem = left.vertices.get(u) + "_";
            right.vertices.forEach(name -> vertices.add(stem + name));
            for (Edge b : right.arrows) {
                arrows.add(new Edge(stem + b.name(), u * width + b.source(), u * width + b.target()));
            }
        }
        for (Edge a : left.arrows) {
            for (int v = 0; v < width; v++) {
                arrows.add(new Edge(
                        a.name() + "_" + right.vertices.get(v), a.source() * width + v, a.target() * width + v));
            }
        }
        return quiver(vertices, arrows);
    }

    private QpaAlgebra tensor(QpaAlgebra left, QpaAlgebra right) {
        if (!left.field.equals(right.field)) {
            throw call.fail("Expected two algebras over one field at " + place.shown());
        }
        QpaQuiver quiver = product(left.quiver, right.quiver);
        int width = right.quiver.vertices.size();
        int across = right.quiver.arrows.size();
        int offset = left.quiver.vertices.size() * across;
        List<LazyElement> relations = new ArrayList<>();
        for (int a = 0; a < left.quiver.arrows.size(); a++) {
            for (int b = 0; b < across; b++) {
                Edge first = left.quiver.arrows.get(a);
                Edge second = right.quiver.arrows.get(b);
                relations.add(quiver.word(
                                List.of(offset + a * width + second.source(), first.target() * across + b), at)
                        .minus(
                                quiver.word(
                                        List.of(first.source() * across + b, offset + a * width + second.target()), at),
                                at));
            }
        }
        for (LazyElement relation : left.relations) {
            IntStream.range(0, width)
                    .forEach(v -> relations.add(carried(
                            left.expand(relation), quiver, u -> u * width + v, a -> offset + a * width + v, false)));
        }
        for (LazyElement relation : right.relations) {
            IntStream.range(0, left.quiver.vertices.size())
                    .forEach(u -> relations.add(
                            carried(right.expand(relation), quiver, v -> u * width + v, b -> u * across + b, false)));
        }
        return algebra(left.field, quiver, relations);
    }

    /** Returns the image of an element under a map of quivers, or under one that reverses the arrows. */
    private LazyElement carried(
            Element f, QpaQuiver to, UnaryOperator<Integer> vertex, UnaryOperator<Integer> arrow, boolean reverse) {
        return ElementExpander.rewritten(script, f, null, at, path -> {
            List<Integer> walk = new ArrayList<>(
                    Arrays.stream(path.arrowIndices()).mapToObj(arrow::apply).toList());
            if (reverse) {
                Collections.reverse(walk);
            }
            return walk.isEmpty()
                    ? LazyElement.name(to.symbol(vertex.apply(path.source().index())), null, false, at)
                    : to.word(walk, at);
        });
    }

    private int[] numbers(int index, int least) {
        List<Object> entries = GapList.entries(call.get(index), place);
        if (entries.isEmpty()) {
            throw call.fail("Expected a list of numbers that is not empty at " + place.shown());
        }
        return entries.stream()
                .mapToInt(entry -> CallArguments.integer(entry, place, least, InputLimits.NAMES))
                .toArray();
    }

    private QpaQuiver quiver(List<String> vertices, List<Edge> arrows) {
        return new QpaQuiver(script, place, vertices, arrows);
    }

    private QpaAlgebra hereditary(GapField field, QpaQuiver quiver) {
        return algebra(field, quiver, List.of());
    }

    private QpaAlgebra algebra(GapField field, QpaQuiver quiver, List<LazyElement> relations) {
        return new QpaAlgebra(script, field, quiver, relations, Origin.FINISHED, place, List.of());
    }

    private GapField fieldAt(int index) {
        return call.get(index, GapField.class, "Rationals or GF(q)");
    }

    private QpaQuiver quiverAt(int index) {
        return call.get(index, QpaQuiver.class, "a quiver");
    }

    private QpaAlgebra algebraAt(int index) {
        QpaAlgebra algebra = call.get(index, QpaAlgebra.class, "a path algebra");
        if (algebra.root().origin == Origin.FREE) {
            throw call.notUnderstood().reached();
        }
        return algebra;
    }
}
