package dev.fletch.cli;

import dev.fletch.engine.InputException;
import java.io.IOException;

/** Prints the outcome for each file, and flushes it. */
interface ReportPrinter {
    void print(String file, Report report) throws IOException;

    void error(String file, InputException error) throws IOException;
}
