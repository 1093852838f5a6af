package dev.fletch.cli.picture;

import static dev.fletch.cli.picture.Markup.escape;
import static dev.fletch.cli.picture.Markup.format;

import dev.fletch.engine.InputException;
import dev.fletch.engine.homology.RightModule;
import dev.fletch.engine.quiver.Quiver;
import dev.fletch.engine.quiver.Vertex;
import dev.fletch.engine.representation.AuslanderReitenQuiver;
import dev.fletch.engine.representation.Representations;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** Draws an Auslander–Reiten quiver as SVG, in the places that {@link MeshLayout} gives. */
final class MeshPicture {
    static final int MAX_MODULES = 2000;

    private static final int MAX_VECTOR_LENGTH = 12;
    private static final int MAX_STACKED_DIMENSION = 12;
    private static final double CHARACTER = 7.9;
    private static final double LINE = 13;
    private static final double MARGIN = 16;
    private static final double HEAD = 7;
    private static final String INK = "#334155";
    private static final String FAINT = "#94a3b8";

    private final List<AuslanderReitenQuiver.Node> nodes;
    private final List<List<String>> labels = new ArrayList<>();
    private final List<MeshLayout.Spot> spots;
    private final StringBuilder out = new StringBuilder();
    private final double columnWidth;
    private final double rowHeight;
    private final double left;
    private final double bottom;
    private final boolean stacked;

    private MeshPicture(AuslanderReitenQuiver quiver, Representations basic) {
        nodes = quiver.nodes();
        // Dimension vectors are the usual labels, as long as they tell the modules apart.
        stacked = Set.copyOf(quiver.dimensionVectors()).size() < nodes.size()
                && nodes.stream().allMatch(node -> node.module().dimension() <= MAX_STACKED_DIMENSION);
        double widest = 0;
        double tallest = 0;
        for (int m = 0; m < nodes.size(); m++) {
            RightModule module = nodes.get(m).module();
            labels.add(stacked ? layers(module, basic) : List.of(vector(module)));
            widest = Math.max(widest, 2 * halfWidth(m));
            tallest = Math.max(tallest, 2 * halfHeight(m));
        }
        spots = new MeshLayout(nodes).spots;
        boolean halves = spots.stream().anyMatch(spot -> Math.abs(spot.row() - Math.rint(spot.row())) > 0.1);
        columnWidth = Math.max(48, halves ? widest + 22 : 0.5 * widest + 30);
        rowHeight = halves ? 2.4 * tallest + 32 : Math.max(52, 0.8 * tallest + 22);
        left = MARGIN + widest / 2;
        double rows = spots.stream().mapToDouble(MeshLayout.Spot::row).max().orElse(0);
        bottom = MARGIN + tallest / 2 + rows * rowHeight;
    }

    static String of(AuslanderReitenQuiver quiver, Representations representations) {
        if (quiver.nodes().size() > MAX_MODULES) {
            throw new InputException(
                    "The picture has " + quiver.nodes().size() + " modules, past the limit of " + MAX_MODULES);
        }
        return new MeshPicture(quiver, representations.basic()).draw();
    }

    /** Returns the composition factors in each radical layer, from the top down. */
    static List<String> layers(RightModule module, Representations basic) {
        return basic.radicalLayers(module).stream()
                .map(layer -> factors(module.algebra().quiver(), layer))
                .toList();
    }

    static String name(Quiver quiver, Vertex vertex) {
        return quiver.isFree() ? "1" : vertex.name();
    }

    private static String factors(Quiver quiver, List<Integer> dimensions) {
        StringJoiner text = new StringJoiner(" ");
        for (Vertex vertex : quiver.vertices()) {
            int copies = dimensions.get(vertex.index());
            String name = name(quiver, vertex);
            if (copies > 0) {
                text.add(copies > 3 ? name + "^" + copies : String.join(" ", Collections.nCopies(copies, name)));
            }
        }
        return text.toString();
    }

    private static String vector(RightModule module) {
        List<Integer> dimensions = module.dimensionVector();
        if (dimensions.size() > MAX_VECTOR_LENGTH) {
            return factors(module.algebra().quiver(), dimensions);
        }
        return dimensions.stream()
                .map(Object::toString)
                .collect(Collectors.joining(Collections.max(dimensions) > 9 ? "," : ""));
    }

    private double halfWidth(int module) {
        return 5
                + CHARACTER
                        * labels.get(module).stream()
                                .mapToInt(String::length)
                                .max()
                                .orElse(0)
                        / 2;
    }

    private double halfHeight(int module) {
        return 2 + LINE * labels.get(module).size() / 2;
    }

    private double x(MeshLayout.Spot spot) {
        return left + spot.column() * columnWidth;
    }

    private double y(MeshLayout.Spot spot) {
        return bottom - spot.row() * rowHeight;
    }

    private String draw() {
        Map<Integer, List<MeshLayout.Spot>> byColumn =
                spots.stream().collect(Collectors.groupingBy(MeshLayout.Spot::column));
        double width = 0;
        double height = 0;
        for (MeshLayout.Spot spot : spots) {
            for (MeshLayout.Spot next : byColumn.getOrDefault(spot.column() + 1, List.of())) {
                int arrows = Collections.frequency(nodes.get(spot.module()).successors(), next.module());
                for (int a = 0; a < arrows && (!spot.repeat() || Math.abs(spot.row() - next.row()) < 1.1); a++) {
                    arrow(spot, next, 6 * a - 3 * (arrows - 1), false);
                }
            }
            for (MeshLayout.Spot before : byColumn.getOrDefault(spot.column() - 2, List.of())) {
                if (nodes.get(spot.module()).translate().orElse(-1) == before.module()
                        && Math.abs(spot.row() - before.row()) < 0.1) {
                    arrow(spot, before, 0, true);
                }
            }
            label(spot);
            width = Math.max(width, x(spot) + left + (nodes.get(spot.module()).complete() ? 0 : MARGIN));
            height = Math.max(height, y(spot) + halfHeight(spot.module()) + MARGIN);
        }
        List<String> legend = new ArrayList<>(List.of(
                (stacked ? "Radical layers" : "Dimensions at the vertices") + "; τ is dashed.",
                "Bars: projective on the left, injective on the right."));
        if (spots.size() > nodes.size()) {
            legend.add("Grey modules are shown a second time.");
        }
        for (String line : legend) {
            height += LINE;
            width = Math.max(width, 2 * MARGIN + 6.7 * line.length());
            out.append(format(
                    "<text x=\"%.0f\" y=\"%.1f\" font-size=\"11\" text-anchor=\"start\" fill=\"#64748b\">%s</text>\n",
                    MARGIN, height, line));
        }
        return Markup.svg(width, height + MARGIN, (int) LINE, "Auslander–Reiten quiver") + out + "</svg>\n";
    }

    private void label(MeshLayout.Spot spot) {
        AuslanderReitenQuiver.Node node = nodes.get(spot.module());
        List<String> lines = labels.get(spot.module());
        String colour = spot.repeat() ? FAINT : "#0f172a";
        double reach = halfHeight(spot.module());
        double side = halfWidth(spot.module()) - 2;
        for (int i = 0; i < lines.size(); i++) {
            text(x(spot), y(spot) - reach + LINE * (i + 1), colour, lines.get(i));
        }
        if (!node.complete()) {
            text(x(spot) + side + LINE, y(spot) + 2, FAINT, "…");
        }
        for (int sign = -1; sign <= 1; sign += 2) {
            if ((sign < 0 ? node.projective() : node.injective()).isPresent()) {
                out.append(format(
                        "<path d=\"M%.1f,%.1f v%.1f\" stroke=\"%s\" stroke-width=\"1.6\"/>\n",
                        x(spot) + sign * side, y(spot) - reach, 2 * reach, colour));
            }
        }
    }

    private void text(double x, double y, String colour, String text) {
        out.append(format("<text x=\"%.1f\" y=\"%.1f\" fill=\"%s\">%s</text>\n", x, y, colour, escape(text)));
    }

    /** Draws an arrow between the edges of two labels, moved sideways by an offset. */
    private void arrow(MeshLayout.Spot from, MeshLayout.Spot to, double offset, boolean dashed) {
        double length = Math.hypot(x(to) - x(from), y(to) - y(from));
        double dx = (x(to) - x(from)) / length;
        double dy = (y(to) - y(from)) / length;
        double start = clearance(from, dx, dy);
        double end = length - clearance(to, dx, dy);
        String colour = dashed ? FAINT : INK;
        out.append(format(
                "<g transform=\"translate(%.1f %.1f) rotate(%.1f)\"><path d=\"M%.1f,%.1f H%.1f\" stroke=\"%s\"%s/>"
                        + "<path d=\"M%.1f,%.1f l-%.0f,-2.8 v5.6 z\" fill=\"%s\"/></g>\n",
                x(from),
                y(from),
                Math.toDegrees(Math.atan2(dy, dx)),
                start,
                offset,
                end - HEAD,
                colour,
                dashed ? " stroke-dasharray=\"4 3\"" : "",
                end,
                offset,
                HEAD,
                colour));
    }

    private double clearance(MeshLayout.Spot spot, double dx, double dy) {
        return 3 + Math.min(halfWidth(spot.module()) / Math.abs(dx), halfHeight(spot.module()) / Math.abs(dy));
    }
}
