package dev.fletch.cli.picture;

import static dev.fletch.cli.picture.Markup.escape;
import static dev.fletch.cli.picture.Markup.format;

import dev.fletch.engine.InputException;
import dev.fletch.engine.Limits;
import dev.fletch.engine.format.Drawing;
import dev.fletch.engine.representation.AuslanderReitenQuiver;
import dev.fletch.engine.representation.Representations;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.elk.core.math.KVector;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import org.eclipse.elk.graph.ElkShape;

/** Draws quivers and automata as SVG, laid out by Eclipse ELK. */
public final class Svg {
    private static final int MAX_NODES = 500;
    private static final int MAX_EDGES = 1000;
    private static final String INK = "#334155";
    private static final String MARK = "#c2410c";
    private static final double CORNER = 9;
    private static final double HEAD = 9;

    private Svg() {}

    /** Returns whether a drawing is small enough to lay out: at most 500 nodes and 1,000 edges. */
    public static boolean fits(Drawing drawing) {
        return drawing.nodes().size() <= MAX_NODES && drawing.edges().size() <= MAX_EDGES;
    }

    /**
     * Returns a self-contained SVG document. The same drawing always gives the same text.
     *
     * @throws InputException unless the drawing {@link #fits}
     * @throws dev.fletch.engine.StoppedException if the time runs out, or on cancellation
     */
    public static String of(Drawing drawing, Limits limits) {
        if (!fits(drawing)) {
            throw new InputException(format(
                    "The picture has %d nodes and %d edges, past the limit of %d and %d for SVG; DOT has no limit",
                    drawing.nodes().size(), drawing.edges().size(), MAX_NODES, MAX_EDGES));
        }
        ElkLayout layout = ElkLayout.of(drawing, limits);
        StringBuilder out = new StringBuilder(
                Markup.svg(layout.root().getWidth(), layout.root().getHeight(), ElkLayout.FONT_SIZE, drawing.title()));
        for (int i = 0; i < layout.edges().size(); i++) {
            line(out, layout.edges().get(i), drawing.edges().get(i).marked());
        }
        for (int i = 0; i < layout.edges().size(); i++) {
            Drawing.Edge edge = drawing.edges().get(i);
            ElkShape label = layout.edges().get(i).getLabels().get(0);
            box(out, label, "fill=\"white\"");
            text(out, label, edge.label(), edge.marked() ? MARK : INK);
        }
        for (int i = 0; i < layout.nodes().size(); i++) {
            Drawing.Node node = drawing.nodes().get(i);
            String fill = node.start() ? "#dbeafe" : "white";
            box(out, layout.nodes().get(i), "rx=\"9\" fill=\"" + fill + "\" " + stroke(node.marked()));
            text(out, layout.nodes().get(i), node.label(), "#0f172a");
        }
        return out.append("</svg>\n").toString();
    }

    /**
     * Returns an Auslander–Reiten quiver of these representations as a self-contained SVG document, in the usual layout:
     * arrows run to the right, and each orbit of the dashed translate lies in one row.
     *
     * @throws InputException if it has more than 2,000 modules
     */
    public static String knitting(AuslanderReitenQuiver quiver, Representations representations) {
        return MeshPicture.of(quiver, representations);
    }

    private static void line(StringBuilder out, ElkEdge edge, boolean marked) {
        ElkEdgeSection section = edge.getSections().get(0);
        List<KVector> points = new ArrayList<>();
        points.add(new KVector(section.getStartX(), section.getStartY()));
        section.getBendPoints().forEach(point -> points.add(new KVector(point.getX(), point.getY())));
        KVector tip = new KVector(section.getEndX(), section.getEndY());
        KVector base = towards(tip, points.get(points.size() - 1), HEAD);
        points.add(base);

        out.append("<path d=\"M").append(at(points.get(0)));
        for (int i = 1; i < points.size() - 1; i++) {
            KVector corner = points.get(i);
            KVector before = points.get(i - 1);
            KVector after = points.get(i + 1);
            double radius = Math.min(CORNER, Math.min(corner.distance(before), corner.distance(after)) / 2);
            out.append(" L").append(at(towards(corner, before, radius)));
            out.append(" Q").append(at(corner)).append(' ').append(at(towards(corner, after, radius)));
        }
        out.append(format(" L%s\" fill=\"none\" %s/>\n", at(base), stroke(marked)));
        KVector wing = new KVector(tip.y - base.y, base.x - tip.x).scale(0.45);
        out.append(format(
                "<polygon points=\"%s %s %s\" fill=\"%s\"/>\n",
                at(tip), at(base.clone().add(wing)), at(base.clone().sub(wing)), marked ? MARK : INK));
    }

    private static KVector towards(KVector from, KVector to, double distance) {
        return to.clone().sub(from).scaleToLength(distance).add(from);
    }

    private static String at(KVector point) {
        return format("%.1f,%.1f", point.x, point.y);
    }

    private static String stroke(boolean marked) {
        return format("stroke=\"%s\" stroke-width=\"%s\"", marked ? MARK : INK, marked ? "2.4" : "1.2");
    }

    private static void box(StringBuilder out, ElkShape shape, String style) {
        out.append(format(
                "<rect x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"%.1f\" %s/>\n",
                shape.getX(), shape.getY(), shape.getWidth(), shape.getHeight(), style));
    }

    private static void text(StringBuilder out, ElkShape shape, String text, String colour) {
        out.append(format(
                "<text x=\"%.1f\" y=\"%.1f\" fill=\"%s\">%s</text>\n",
                shape.getX() + shape.getWidth() / 2,
                shape.getY() + shape.getHeight() / 2 + 0.3 * ElkLayout.FONT_SIZE,
                colour,
                escape(text)));
    }
}
