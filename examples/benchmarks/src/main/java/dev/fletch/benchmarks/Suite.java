package dev.fletch.benchmarks;

import java.util.List;

/** A set of measurements. The suite called {@code name} is the class {@code NameSuite} of this package. */
interface Suite {
    /** Measures, and prints the results. */
    void run(List<String> arguments) throws Exception;
}
