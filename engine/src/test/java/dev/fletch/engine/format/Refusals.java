package dev.fletch.engine.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.fletch.engine.InputException;

/** Assertions about what a reader makes of a text. */
final class Refusals {
    private Refusals() {}

    static InputException refusal(Format format, String text) {
        InputException error =
                catchThrowableOfType(InputException.class, () -> ReaderFuzzer.meaning(format.parse(text)));
        assertThat(error).as("the refusal of %s", text).isNotNull();
        return error;
    }

    static void refused(Format format, String text, int line, String... words) {
        InputException error = refusal(format, text);
        assertThat(error.reason()).contains(words);
        assertThat(error.line()).as(error.getMessage()).isEqualTo(line);
    }

    static void means(Format format, String text, String quiverText) {
        assertThat(ReaderFuzzer.meaning(format.parse(text)))
                .isEqualTo(ReaderFuzzer.meaning(Declaration.parse(quiverText)));
    }
}
