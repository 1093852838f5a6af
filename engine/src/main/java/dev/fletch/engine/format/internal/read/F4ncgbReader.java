package dev.fletch.engine.format.internal.read;

import dev.fletch.engine.format.Key;
import dev.fletch.engine.format.internal.DeclarationEntries;
import dev.fletch.engine.format.internal.DeclarationItem;
import dev.fletch.engine.format.internal.FieldText;
import dev.fletch.engine.format.internal.SourceText;
import dev.fletch.engine.internal.Excerpts;
import dev.fletch.engine.internal.Names;
import dev.fletch.engine.internal.Spaces;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** Reads the input of f4ncgb: variables, least first and a line for each block; the characteristic; polynomials. */
public final class F4ncgbReader {
    private F4ncgbReader() {}

    /** Returns whether a line is the one that ends the variables. */
    public static boolean isCharacteristic(String line) {
        return FieldText.isNumber(line);
    }

    /** Reads text whose lines end in line feeds. */
    public static DeclarationEntries read(String text) {
        IndexedText source = new IndexedText(text);
        List<List<DeclarationItem>> blocks = new ArrayList<>();
        for (int from = 0; from < text.length(); from = SourceText.lineEnd(text, from) + 1) {
            int to = SourceText.lineEnd(text, from);
            int first = Spaces.skip(text, from, to);
            if (first == to || text.charAt(first) == '#') {
                continue;
            }
            DeclarationItem line = source.item(from, to);
            if (isCharacteristic(line.text()) && !blocks.isEmpty()) {
                DeclarationEntries entries = new DeclarationEntries();
                entries.open(Key.FIELD).add(line.saying(OrderText.primeField(line.text())));
                variables(blocks, entries);
                source.split(to, text.length(), entries.open(Key.RELATIONS));
                requireCommas(entries.get(Key.RELATIONS));
                return entries;
            }
            List<DeclarationItem> block = new ArrayList<>();
            source.split(from, to, block);
            for (DeclarationItem variable : block) {
                if (!Names.isName(variable.text())) {
                    throw variable.error("Expected a variable" + (blocks.isEmpty() ? "" : " or the characteristic")
                            + ", but found " + Excerpts.quote(variable.text()));
                }
            }
            if (!block.isEmpty()) {
                blocks.add(0, block);
            }
            if (blocks.size() > OrderText.MOST_ROWS) {
                throw line.error("There are more blocks of variables than the limit of " + OrderText.MOST_ROWS);
            }
        }
        throw source.error(
                Spaces.skipBack(text, 0, text.length()),
                "Expected a line of variables and a line with the characteristic, but the file ends");
    }

    // The order counts the variables of the last block, then of the one before it, and so on.
    private static void variables(List<List<DeclarationItem>> blocks, DeclarationEntries entries) {
        List<DeclarationItem> generators = entries.open(Key.GENERATORS);
        for (List<DeclarationItem> block : blocks) {
            Collections.reverse(block);
            generators.addAll(block);
        }
        if (blocks.size() > 1) {
            OrderText.requireRoom(blocks.size(), generators.size(), generators.get(0));
            List<int[]> rows = new ArrayList<>();
            int from = 0;
            for (List<DeclarationItem> block : blocks) {
                int[] row = new int[generators.size()];
                Arrays.fill(row, from, from + block.size(), 1);
                from += block.size();
                rows.add(row);
            }
            entries.open(Key.ORDER).add(generators.get(0).saying(OrderText.weighted(rows, false)));
        }
    }

    // Without this, two polynomials on two lines would be read as one product.
    private static void requireCommas(List<DeclarationItem> polynomials) {
        for (DeclarationItem polynomial : polynomials) {
            String text = polynomial.text();
            for (int at = text.indexOf('\n'); at >= 0; ) {
                int end = Spaces.skipBack(text, 0, at);
                int next = Spaces.skip(text, at, text.length());
                if ("+-−*/^(".indexOf(text.charAt(end - 1)) < 0 && "+-−*/^)".indexOf(text.charAt(next)) < 0) {
                    throw polynomial.error("Expected a comma between two polynomials", end);
                }
                at = text.indexOf('\n', next);
            }
        }
    }
}
