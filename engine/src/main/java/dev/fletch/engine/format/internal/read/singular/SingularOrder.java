package dev.fletch.engine.format.internal.read.singular;

import dev.fletch.engine.format.internal.DeclarationItem;
import dev.fletch.engine.format.internal.read.OrderText;
import dev.fletch.engine.format.internal.read.script.ScriptEvaluator;
import dev.fletch.engine.format.internal.read.script.Token;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/** Translates one of Singular's global orderings. */
final class SingularOrder {
    /** A block of an ordering, such as {@code dp(2)} or {@code Wp(1, 4, 2)}. */
    record Block(Token name, List<Integer> numbers) {
        /** Returns the ordering with one block for all variables. */
        static List<Block> only(String name, Token place) {
            return List.of(new Block(place.saying(name), List.of()));
        }
    }

    private static final Set<String> PLAIN = Set.of("dp", "Dp", "lp", "rp");
    private static final Set<String> WEIGHTED = Set.of("wp", "Wp", "a", "M");

    private final ScriptEvaluator script;
    private final List<Block> blocks = new ArrayList<>();
    private final int count;
    private final DeclarationItem place;
    private final List<int[]> rows = new ArrayList<>();

    SingularOrder(ScriptEvaluator script, List<Block> ordering, int count, DeclarationItem head) {
        this.script = script;
        this.count = count;
        for (Block block : ordering) {
            String name = block.name().text();
            if (PLAIN.contains(name) || WEIGHTED.contains(name)) {
                blocks.add(block);
            } else if (!name.equalsIgnoreCase("c")) {
                throw script.refusal(
                        block.name(),
                        "Expected a global ordering, one of dp, Dp, lp, rp, wp, Wp, a and M," + " but found "
                                + block.name().shown());
            }
        }
        if (blocks.isEmpty()) {
            throw head.error("Expected an ordering of the variables, such as dp");
        }
        place = script.source().saying(blocks.get(0).name().position(), "");
    }

    /** Returns whether Letterplace takes the last variable for the greatest. */
    boolean reversesWords() {
        return blocks.size() == 1 && blocks.get(0).name().is("rp");
    }

    /** Returns the order of Letterplace, where dp compares words from the right and lp counts each variable. */
    DeclarationItem onWords() {
        Block last = blocks.get(blocks.size() - 1);
        String name = last.name().text();
        if (blocks.size() == 1 && PLAIN.contains(name) && !name.equals("rp")) {
            return place.saying(name.equals("lp") ? "totallex" : name.equals("dp") ? "degrightlex" : "deglex");
        }
        if (reversesWords()) {
            for (int i = 0; i < count; i++) {
                row(i, List.of(1), last);
            }
            return place.saying(OrderText.weighted(rows, true));
        }
        for (Block block : blocks.subList(0, blocks.size() - 1)) {
            if (!block.name().is("a")) {
                throw script.refusal(block.name(), "Letterplace takes one block, after any number of a(...)");
            }
            row(0, block.numbers(), block);
        }
        if (!name.equalsIgnoreCase("dp") && !name.equalsIgnoreCase("wp")) {
            throw script.refusal(last.name(), "Expected dp, Dp, wp or Wp as the last block for Letterplace");
        }
        requireCovered(weights(last, count).size());
        row(0, weights(last, count), last);
        if (name.equals("wp") && last.numbers().stream().distinct().count() > 1) {
            // At equal weight the shorter word is the greater.
            row(0, last.numbers().stream().map(weight -> weight - 1).toList(), last);
        }
        return place.saying(OrderText.weighted(rows, Character.isLowerCase(name.charAt(0))));
    }

    /** Returns the order of a commutative ring or a G-algebra. */
    DeclarationItem onMonomials() {
        String only = blocks.size() == 1 ? blocks.get(0).name().text() : "";
        if (PLAIN.contains(only) && !only.equals("rp")) {
            return place.saying(only.equals("lp") ? "lex" : only.equals("dp") ? "degrevlex" : "deglex");
        }
        int from = 0;
        for (int b = 0; b < blocks.size(); b++) {
            from += addRows(blocks.get(b), from, b == blocks.size() - 1);
        }
        requireCovered(from);
        return place.saying(OrderText.weighted(rows, false));
    }

    /** Adds the rows of a block that starts at a variable, and returns how many variables it orders. */
    private int addRows(Block block, int from, boolean last) {
        String name = block.name().text();
        if (name.equals("a")) {
            row(from, block.numbers(), block);
            return 0;
        }
        if (name.equals("M")) {
            int size = (int) Math.sqrt(block.numbers().size());
            if (size * size != block.numbers().size()) {
                throw script.refusal(block.name(), "Expected a square matrix in the ordering M");
            }
            for (int i = 0; i < size; i++) {
                row(from, block.numbers().subList(i * size, (i + 1) * size), block);
            }
            return size;
        }
        List<Integer> weights = weights(block, last ? Math.max(0, count - from) : 1);
        int size = weights.size();
        if (name.equals("dp") || name.equals("wp")) {
            // At equal weight, less of the last variable is more of all the others.
            for (int i = size; i > 0; i--) {
                row(from, weights.subList(0, i), block);
            }
            return size;
        }
        boolean graded = name.equals("Dp") || name.equals("Wp");
        if (graded) {
            row(from, weights, block);
        }
        // A weighted order ends with lex by itself.
        for (int i = 0; i < size && !(graded && last); i++) {
            row(from + (name.equals("rp") ? size - 1 - i : i), List.of(1), block);
        }
        return size;
    }

    private List<Integer> weights(Block block, int usualSize) {
        if (WEIGHTED.contains(block.name().text())) {
            return block.numbers();
        }
        int size = block.numbers().isEmpty() ? usualSize : block.numbers().get(0);
        return Collections.nCopies(Math.max(0, Math.min(size, count + 1)), 1);
    }

    private void row(int from, List<Integer> weights, Block block) {
        if (from + weights.size() > count) {
            throw script.refusal(block.name(), "This ordering has more than the ring's " + count + " variables");
        }
        OrderText.requireRoom(rows.size() + 1L, count, place);
        script.spend(count / 8, block.name().position());
        int[] row = new int[count];
        for (int i = 0; i < weights.size(); i++) {
            row[from + i] = weights.get(i);
        }
        rows.add(row);
    }

    private void requireCovered(int ordered) {
        if (ordered != count) {
            throw place.error("This ordering is for " + ordered + " variables, but the ring has " + count);
        }
    }
}
