package dev.fletch.cli.picture;

import dev.fletch.engine.representation.AuslanderReitenQuiver;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Places an Auslander–Reiten quiver so that arrows go one column to the right and the translate two to the left. Each
 * orbit lies in one row. Where a cycle is cut open, a module is shown a second time.
 */
final class MeshLayout {
    // From the row of a neighbour: onwards, back, and then between the rows, as for the short arm of E6.
    private static final double[] ROWS = {1, -1, 0.42, -0.42};
    private static final int MAX_CUTS = 16;
    private static final double LEAST_ROW_GAP = 0.4;

    /** A place where a module is shown. Rows count upwards. */
    record Spot(int module, int column, double row, boolean repeat) {}

    private static final class Orbit {
        final List<Integer> modules = new ArrayList<>();
        final List<Orbit> children = new ArrayList<>();
        boolean periodic;
        boolean reached;
        int height;
        int first;
        double row;
        int direction = 1;

        int last() {
            return first + 2 * (modules.size() - (periodic ? 0 : 1));
        }
    }

    final List<Spot> spots = new ArrayList<>();
    private final List<AuslanderReitenQuiver.Node> nodes;
    private final List<List<Integer>> predecessors = new ArrayList<>();
    private final Orbit[] orbitOf;
    private final @Nullable Spot[] homes;
    private double floor;

    MeshLayout(List<AuslanderReitenQuiver.Node> nodes) {
        this.nodes = nodes;
        orbitOf = new Orbit[nodes.size()];
        homes = new Spot[nodes.size()];
        nodes.forEach(node -> predecessors.add(new ArrayList<>()));
        for (int m = 0; m < nodes.size(); m++) {
            for (int next : nodes.get(m).successors()) {
                predecessors.get(next).add(m);
            }
        }
        List<Orbit> orbits = orbits();
        orbits.sort(Comparator.comparingDouble(orbit -> orbit.modules.stream()
                .mapToInt(m -> nodes.get(m).module().dimension())
                .average()
                .orElseThrow()));
        for (Orbit orbit : orbits) {
            if (!orbit.reached) {
                component(orbit);
            }
        }
    }

    private List<Orbit> orbits() {
        int[] next = new int[nodes.size()];
        Arrays.fill(next, -1);
        for (int m = 0; m < next.length; m++) {
            if (nodes.get(m).translate().isPresent()) {
                next[nodes.get(m).translate().getAsInt()] = m;
            }
        }
        List<Orbit> orbits = new ArrayList<>();
        for (boolean periodic : new boolean[] {false, true}) {
            for (int start = 0; start < next.length; start++) {
                if (orbitOf[start] == null
                        && (periodic || nodes.get(start).translate().isEmpty())) {
                    Orbit orbit = new Orbit();
                    orbit.periodic = periodic;
                    for (int m = start; m >= 0 && orbitOf[m] == null; m = next[m]) {
                        orbitOf[m] = orbit;
                        orbit.modules.add(m);
                    }
                    orbits.add(orbit);
                }
            }
        }
        return orbits;
    }

    // The orbits form a tree, or nearly. Its longest branch goes straight up from the root.
    private void component(Orbit root) {
        List<Orbit> tree = new ArrayList<>(List.of(root));
        root.reached = true;
        for (int i = 0; i < tree.size(); i++) {
            for (int m : tree.get(i).modules) {
                for (List<Integer> neighbours : List.of(nodes.get(m).successors(), predecessors.get(m))) {
                    for (int other : neighbours) {
                        if (!orbitOf[other].reached) {
                            orbitOf[other].reached = true;
                            tree.get(i).children.add(orbitOf[other]);
                            tree.add(orbitOf[other]);
                        }
                    }
                }
            }
        }
        for (int i = tree.size() - 1; i >= 0; i--) {
            Orbit orbit = tree.get(i);
            orbit.children.sort(Comparator.comparingInt(child -> -child.height));
            orbit.height = orbit.children.isEmpty() ? 0 : 1 + orbit.children.get(0).height;
        }
        // A periodic root can be cut anywhere, and the best cut repeats the fewest modules.
        List<Spot> shown = arrange(tree);
        for (int turn = 1; root.periodic && turn < Math.min(root.modules.size(), MAX_CUTS); turn++) {
            Collections.rotate(root.modules, 1);
            List<Spot> other = arrange(tree);
            shown = other.size() < shown.size() ? other : shown;
        }
        int left = shown.stream().mapToInt(Spot::column).min().orElseThrow();
        double shift = floor - shown.stream().mapToDouble(Spot::row).min().orElseThrow();
        for (Spot spot : shown) {
            spots.add(new Spot(spot.module, spot.column - left, spot.row + shift, spot.repeat));
            floor = Math.max(floor, spot.row + shift + 1);
        }
    }

    private List<Spot> arrange(List<Orbit> tree) {
        Orbit root = tree.get(0);
        tree.forEach(orbit -> orbit.modules.forEach(m -> homes[m] = null));
        List<Orbit> placed = new ArrayList<>();
        List<Spot> shown = new ArrayList<>();
        settle(root, placed, shown);
        Deque<Orbit> open = new ArrayDeque<>(List.of(root));
        while (!open.isEmpty()) {
            Orbit parent = open.pop();
            for (Orbit child : parent.children) {
                align(child, root);
                stack(child, parent, placed);
                settle(child, placed, shown);
            }
            for (int i = parent.children.size() - 1; i >= 0; i--) {
                open.push(parent.children.get(i));
            }
        }
        repeatEnds(shown);
        return shown;
    }

    /** Chooses the columns, and where to cut a periodic orbit, so that most arrows to the placed modules fit. */
    private void align(Orbit orbit, Orbit root) {
        int size = orbit.modules.size();
        int bestTurn = 0;
        double best = Double.NEGATIVE_INFINITY;
        for (int turn = 0; turn < (orbit.periodic ? size : 1); turn++) {
            Map<Integer, Integer> votes = new TreeMap<>();
            for (int i = 0; i < size; i++) {
                int m = orbit.modules.get((i + turn) % size);
                vote(votes, predecessors.get(m), 1 - 2 * i);
                vote(votes, nodes.get(m).successors(), -1 - 2 * i);
            }
            for (Map.Entry<Integer, Integer> vote : votes.entrySet()) {
                // Among equals, the one that lies over the root gives a strip with straight sides.
                double offset = vote.getKey() + size - (root.first + root.modules.size() + 0.5);
                double score = vote.getValue() - Math.abs(offset) / (4 * nodes.size());
                if (score > best) {
                    best = score;
                    bestTurn = turn;
                    orbit.first = vote.getKey();
                }
            }
        }
        Collections.rotate(orbit.modules, -bestTurn);
    }

    private void vote(Map<Integer, Integer> votes, List<Integer> neighbours, int shift) {
        for (int other : neighbours) {
            Spot home = homes[other];
            if (home != null) {
                votes.merge(home.column + shift, 1, Integer::sum);
            }
        }
    }

    private static void stack(Orbit orbit, Orbit parent, List<Orbit> placed) {
        for (int attempt = 0; ; attempt++) {
            double step = ROWS[attempt % ROWS.length];
            double row =
                    parent.row + parent.direction * (step + Math.signum(step) * Math.floorDiv(attempt, ROWS.length));
            if (placed.stream()
                    .noneMatch(other -> Math.abs(other.row - row) < LEAST_ROW_GAP
                            && other.first <= orbit.last() + 1
                            && orbit.first <= other.last() + 1)) {
                orbit.row = row;
                orbit.direction = row > parent.row ? 1 : -1;
                return;
            }
        }
    }

    private void settle(Orbit orbit, List<Orbit> placed, List<Spot> shown) {
        placed.add(orbit);
        for (int i = 0; i < orbit.modules.size(); i++) {
            Spot home = new Spot(orbit.modules.get(i), orbit.first + 2 * i, orbit.row, false);
            homes[home.module] = home;
            shown.add(home);
        }
        if (orbit.periodic) {
            shown.add(new Spot(orbit.modules.get(0), orbit.last(), orbit.row, true));
        }
    }

    /** Shows a module again wherever an arrow to it would not otherwise be drawn. */
    private void repeatEnds(List<Spot> shown) {
        for (Spot from : List.copyOf(shown)) {
            for (int end :
                    from.repeat ? List.<Integer>of() : nodes.get(from.module).successors()) {
                int column = from.column + 1;
                if (shown.stream().anyMatch(spot -> spot.module == end && spot.column == column)) {
                    continue;
                }
                double own = orbitOf[end].row;
                double near =
                        Math.abs(own - from.row) > LEAST_ROW_GAP && Math.abs(own - from.row) < 1.5 ? own : from.row + 1;
                for (int attempt = 0; ; attempt++) {
                    double row = near + (attempt % 2 == 0 ? -1 : 1) * Math.floorDiv(attempt + 1, 2) * 0.5;
                    if (Math.abs(row - from.row) > LEAST_ROW_GAP && isFree(shown, column, row)) {
                        shown.add(new Spot(end, column, row, true));
                        break;
                    }
                }
            }
        }
    }

    private static boolean isFree(List<Spot> shown, int column, double row) {
        return shown.stream()
                .noneMatch(spot -> Math.abs(spot.column - column) <= 1 && Math.abs(spot.row - row) < LEAST_ROW_GAP);
    }
}
