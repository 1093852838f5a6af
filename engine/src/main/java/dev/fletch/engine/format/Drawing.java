package dev.fletch.engine.format;

import dev.fletch.engine.automaton.Automaton;
import dev.fletch.engine.quiver.Arrow;
import dev.fletch.engine.quiver.Quiver;
import dev.fletch.engine.quiver.Vertex;
import java.util.ArrayList;
import java.util.List;

/** A labelled graph to be drawn, with no positions yet. Immutable. */
public final class Drawing {
    /**
     * A vertex or a state.
     *
     * @param label its text
     * @param start whether it is a vertex, where paths start
     * @param marked whether it lies on a remaining cycle of an automaton
     */
    public record Node(String label, boolean start, boolean marked) {}

    /**
     * An arrow or a transition.
     *
     * @param source the index of the node that it leaves
     * @param target the index of the node that it enters
     * @param label its text
     * @param marked whether it lies on a remaining cycle of an automaton
     */
    public record Edge(int source, int target, String label, boolean marked) {}

    private static final String MARK = ", color=\"#c2410c\", penwidth=2";

    private final String title;
    private final List<Node> nodes;
    private final List<Edge> edges;

    private Drawing(String title, List<Node> nodes, List<Edge> edges) {
        this.title = title;
        this.nodes = List.copyOf(nodes);
        this.edges = List.copyOf(edges);
    }

    /** Returns the drawing of a quiver. A free algebra's one vertex is labelled 1. */
    public static Drawing of(Quiver quiver) {
        List<Node> nodes = new ArrayList<>();
        for (Vertex vertex : quiver.vertices()) {
            nodes.add(new Node(quiver.isFree() ? "1" : vertex.name(), true, false));
        }
        List<Edge> edges = new ArrayList<>();
        for (Arrow arrow : quiver.arrows()) {
            edges.add(new Edge(arrow.source().index(), arrow.target().index(), arrow.name(), false));
        }
        return new Drawing("Quiver", nodes, edges);
    }

    /** Returns the drawing of an automaton of normal paths, with everything that lies on a cycle marked. */
    public static Drawing of(Automaton automaton) {
        List<Node> nodes = new ArrayList<>();
        List<Edge> edges = new ArrayList<>();
        for (int state = 0; state < automaton.size(); state++) {
            var path = automaton.state(state);
            nodes.add(new Node(path.toString(), path.length() == 0, automaton.isOnCycle(state)));
            for (Automaton.Transition step : automaton.transitionsFrom(state)) {
                edges.add(new Edge(state, step.target(), step.arrow().name(), step.onCycle()));
            }
        }
        return new Drawing("Automaton of normal paths", nodes, edges);
    }

    /** Returns what is drawn, in a few words. */
    public String title() {
        return title;
    }

    /** Returns the nodes, in the order of the vertices or states. */
    public List<Node> nodes() {
        return nodes;
    }

    /** Returns the edges. */
    public List<Edge> edges() {
        return edges;
    }

    /** Returns the drawing in Graphviz's DOT language. Names appear only in quoted labels. */
    public String toDot() {
        StringBuilder out = new StringBuilder("digraph " + quoted(title) + " {\n");
        out.append("  rankdir=LR;\n  node [shape=box, style=rounded];\n");
        for (int i = 0; i < nodes.size(); i++) {
            Node node = nodes.get(i);
            out.append("  n").append(i).append(" [label=").append(quoted(node.label()));
            out.append(node.start() ? ", shape=ellipse" : "");
            out.append(node.marked() ? MARK : "").append("];\n");
        }
        for (Edge edge : edges) {
            out.append("  n").append(edge.source()).append(" -> n").append(edge.target());
            out.append(" [label=").append(quoted(edge.label()));
            out.append(edge.marked() ? MARK : "").append("];\n");
        }
        return out.append("}\n").toString();
    }

    private static String quoted(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("&", "&amp;") + '"';
    }
}
