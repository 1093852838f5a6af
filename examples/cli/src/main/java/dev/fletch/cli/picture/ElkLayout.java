package dev.fletch.cli.picture;

import dev.fletch.engine.Limits;
import dev.fletch.engine.Stop;
import dev.fletch.engine.StoppedException;
import dev.fletch.engine.format.Drawing;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.CycleBreakingStrategy;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.alg.layered.options.SelfLoopDistributionStrategy;
import org.eclipse.elk.alg.layered.options.SelfLoopOrderingStrategy;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.options.PortAlignment;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/** The positions that ELK's layered algorithm gives a drawing. The lists follow the drawing's. */
record ElkLayout(ElkNode root, List<ElkNode> nodes, List<ElkEdge> edges) {
    static final int FONT_SIZE = 14;
    static final int SMALL = 100;
    private static final double NODE_SIZE = 34;
    private static final double LABEL_HEIGHT = 15;
    private static final double EDGE_SPACING = 8;
    // As far apart as their labels, so that parallel arrows run straight.
    private static final double PORT_SPACING = LABEL_HEIGHT + EDGE_SPACING + 1;

    static {
        // Registers the options and their defaults.
        LayoutMetaDataService.getInstance();
    }

    static ElkLayout of(Drawing drawing, Limits limits) {
        // The tidiest methods are too slow for a large graph.
        boolean small = drawing.edges().size() <= SMALL;
        ElkNode root = ElkGraphUtil.createGraph();
        root.setProperty(LayeredOptions.DIRECTION, Direction.RIGHT);
        root.setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.ORTHOGONAL);
        root.setProperty(LayeredOptions.CYCLE_BREAKING_STRATEGY, CycleBreakingStrategy.MODEL_ORDER);
        root.setProperty(
                LayeredOptions.NODE_PLACEMENT_STRATEGY,
                small ? NodePlacementStrategy.NETWORK_SIMPLEX : NodePlacementStrategy.BRANDES_KOEPF);
        root.setProperty(LayeredOptions.THOROUGHNESS, small ? 7 : 1);
        root.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 22.0);
        root.setProperty(LayeredOptions.SPACING_EDGE_NODE_BETWEEN_LAYERS, 18.0);
        root.setProperty(LayeredOptions.SPACING_NODE_SELF_LOOP, 22.0);
        root.setProperty(LayeredOptions.SPACING_EDGE_EDGE, EDGE_SPACING);
        root.setProperty(LayeredOptions.SPACING_PORT_PORT, PORT_SPACING);

        // Each side of a node needs room for its edges. An edge runs left to right, from the earlier node.
        List<Integer> order = leftToRight(drawing);
        int[] left = new int[drawing.nodes().size()];
        int[] right = new int[left.length];
        int[] loops = new int[left.length];
        for (Drawing.Edge edge : drawing.edges()) {
            if (edge.source() == edge.target()) {
                loops[edge.source()]++;
            } else {
                boolean forward = order.indexOf(edge.source()) < order.indexOf(edge.target());
                right[forward ? edge.source() : edge.target()]++;
                left[forward ? edge.target() : edge.source()]++;
            }
        }
        List<ElkNode> nodes = new ArrayList<>();
        for (int i = 0; i < left.length; i++) {
            ElkNode node = ElkGraphUtil.createNode(null);
            double forLoops = (loops[i] + 1) / 2 * 44;
            node.setDimensions(
                    Math.max(
                            Math.max(NODE_SIZE, forLoops),
                            width(drawing.nodes().get(i).label()) + 20),
                    Math.max(NODE_SIZE, PORT_SPACING * Math.max(left[i], right[i]) + 2));
            node.setProperty(
                    LayeredOptions.EDGE_ROUTING_SELF_LOOP_DISTRIBUTION, SelfLoopDistributionStrategy.NORTH_SOUTH);
            node.setProperty(LayeredOptions.EDGE_ROUTING_SELF_LOOP_ORDERING, SelfLoopOrderingStrategy.SEQUENCED);
            node.setProperty(LayeredOptions.PORT_ALIGNMENT_EAST, PortAlignment.CENTER);
            node.setProperty(LayeredOptions.PORT_ALIGNMENT_WEST, PortAlignment.CENTER);
            nodes.add(node);
        }
        order.forEach(i -> nodes.get(i).setParent(root));
        List<ElkEdge> edges = new ArrayList<>();
        for (Drawing.Edge given : drawing.edges()) {
            ElkEdge edge = ElkGraphUtil.createSimpleEdge(nodes.get(given.source()), nodes.get(given.target()));
            var label = ElkGraphUtil.createLabel(given.label(), edge);
            label.setDimensions(width(given.label()) + 6, LABEL_HEIGHT);
            label.setProperty(LayeredOptions.EDGE_LABELS_INLINE, given.source() != given.target());
            edges.add(edge);
        }
        new LayeredLayoutProvider().layout(root, new Terminal(limits));
        return new ElkLayout(root, nodes, edges);
    }

    /** Orders the nodes so that edges lead forward, and keeps the given order where a cycle prevents that. */
    private static List<Integer> leftToRight(Drawing drawing) {
        int[] entering = new int[drawing.nodes().size()];
        for (Drawing.Edge edge : drawing.edges()) {
            entering[edge.target()] += edge.source() == edge.target() ? 0 : 1;
        }
        List<Integer> waiting =
                new ArrayList<>(IntStream.range(0, entering.length).boxed().toList());
        List<Integer> order = new ArrayList<>();
        while (!waiting.isEmpty()) {
            Integer next =
                    waiting.stream().filter(i -> entering[i] == 0).findFirst().orElse(waiting.get(0));
            waiting.remove(next);
            order.add(next);
            drawing.edges().stream().filter(edge -> edge.source() == next).forEach(edge -> entering[edge.target()]--);
        }
        return order;
    }

    /** The width in a fixed-width font, which needs no font to be installed. East Asian letters are wider. */
    private static double width(String text) {
        return FONT_SIZE
                * text.codePoints().mapToDouble(c -> c < 0x2E80 ? 0.61 : 1).sum();
    }

    /** Ends the layout at a limit, between two of its phases. */
    private static final class Terminal extends NullElkProgressMonitor {
        private final long start = System.nanoTime();
        private final Limits limits;

        Terminal(Limits limits) {
            this.limits = limits;
        }

        @Override
        public boolean isCanceled() {
            if (Thread.currentThread().isInterrupted()
                    || limits.cancellation().filter(test -> test.getAsBoolean()).isPresent()) {
                throw new StoppedException(Stop.CANCELLED);
            }
            Duration elapsed = Duration.ofNanos(System.nanoTime() - start);
            if (limits.timeout()
                    .filter(timeout -> elapsed.compareTo(timeout) > 0)
                    .isPresent()) {
                throw new StoppedException(Stop.TIME);
            }
            return false;
        }
    }
}
