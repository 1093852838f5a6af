package dev.fletch.cli;

import dev.fletch.engine.field.Rational;
import dev.fletch.engine.homology.HomologicalDimension;
import dev.fletch.engine.representation.AlgebraInvariants;
import dev.fletch.engine.representation.Representations;
import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Prints the classes that the algebra belongs to, and its numbers. */
final class InvariantsCommand implements Command {
    private static final Option LENGTH =
            Option.value("--length", "N", "Resolve this far for the dominant and the Gorenstein dimension.");

    @Override
    public String summary() {
        return "Tell whether the algebra is self-injective, gentle and so on, and give its numerical invariants.";
    }

    @Override
    public List<Option> options() {
        return List.of(LENGTH);
    }

    @Override
    public void check(Arguments arguments) {
        if (arguments.has(LENGTH)) {
            arguments.integer(LENGTH, 0);
        }
    }

    @Override
    public void run(Job job) throws IOException {
        Report report = job.report();
        RepresentationJobs.unknown(report, "selfInjective", "symmetric", "nakayama", "gentle", "specialBiserial");
        RepresentationJobs.unknown(report, "loewyLength", "centre", "dominantDimension", "gorensteinDimension");
        RepresentationJobs.unknown(report, "coxeterPolynomial");
        Representations representations = RepresentationJobs.start(job);
        AlgebraInvariants found = job.arguments().has(LENGTH)
                ? representations.invariants(job.arguments().integer(LENGTH, 0))
                : representations.invariants();
        RepresentationJobs.put(report, "selfInjective", "Self-injective", found.isSelfInjective());
        RepresentationJobs.put(report, "symmetric", "Symmetric", found.isSymmetric());
        RepresentationJobs.put(report, "nakayama", "Nakayama", found.isNakayama());
        RepresentationJobs.put(report, "gentle", "Gentle", found.isGentle());
        RepresentationJobs.put(report, "specialBiserial", "Special biserial", found.isSpecialBiserial());
        report.put("loewyLength", "Loewy length", found.loewyLength());
        report.put("centre", "Dimension of the centre", found.centreDimension());
        put(report, "dominantDimension", "Dominant dimension", found.dominantDimension());
        put(report, "gorensteinDimension", "Gorenstein dimension", found.gorensteinDimension());
        if (found.coxeterPolynomial().isPresent()) {
            List<Object> coefficients = new ArrayList<>();
            for (Rational c : found.coxeterPolynomial().get()) {
                coefficients.add(c.denominator().equals(BigInteger.ONE) ? c.numerator() : c);
            }
            report.data("coxeterPolynomial", coefficients);
            report.showBriefly("Coxeter polynomial, from the constant term up", coefficients);
        } else {
            report.show("Coxeter polynomial", "none, since the Cartan matrix is singular");
        }
        if (found.stop().isPresent()) {
            report.stopped(found.stop().get());
        }
    }

    private static void put(Report report, String field, String label, HomologicalDimension dimension) {
        if (dimension instanceof HomologicalDimension.Infinite infinite) {
            report.data(field, "infinite");
            report.show(label, "infinite, since " + infinite.proof());
        } else {
            report.data(field, dimension instanceof HomologicalDimension.Finite finite ? finite.value() : null);
            report.show(label, dimension);
        }
    }
}
