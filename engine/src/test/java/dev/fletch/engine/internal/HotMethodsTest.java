package dev.fletch.engine.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the methods that break up the JIT's work above the size that HotSpot inlines. */
class HotMethodsTest {
    private static final int LONGEST_INLINED = 325;

    @ParameterizedTest
    @CsvSource({
        "groebner/internal/tables/GradedActionTable, fill",
        "groebner/internal/tables/ResidueStack, sum",
        "groebner/internal/tables/FractionStack, sum",
        "groebner/internal/f4/HeapTracer, addColumn",
        "groebner/internal/f4/NarrowTracer, queue",
        "groebner/internal/f4/PagedTracer, addColumn",
        "internal/Lehmer, gcd"
    })
    void isTooLongToInline(String type, String method) {
        StringWriter listing = new StringWriter();
        String file = String.valueOf(Lehmer.class.getResource("/dev/fletch/engine/" + type + ".class"));
        PrintWriter out = new PrintWriter(listing, true);
        assertThat(ToolProvider.findFirst("javap").orElseThrow().run(out, out, "-p", "-c", file))
                .isZero();
        String code =
                listing.toString().split("(?m)^  \\S.* " + method + "\\(")[1].split("\\R\\R")[0];
        int last = Pattern.compile("(?m)^ +(\\d+): [a-z]")
                .matcher(code)
                .results()
                .mapToInt(instruction -> Integer.parseInt(instruction.group(1)))
                .max()
                .orElseThrow();
        assertThat(last).isGreaterThanOrEqualTo(LONGEST_INLINED);
    }
}
