package dev.fletch.benchmarks;

import java.util.Arrays;
import java.util.stream.Collectors;

/** A Markdown table that prints each row as soon as it is measured. */
final class Table {
    Table(String... headings) {
        row((Object[]) headings);
        System.out.println("|" + "---|".repeat(headings.length));
    }

    void row(Object... cells) {
        System.out.println(Arrays.stream(cells).map(String::valueOf).collect(Collectors.joining(" | ", "| ", " |")));
    }
}
