package dev.fletch.cli;

import dev.fletch.engine.InputException;
import dev.fletch.engine.Stop;
import dev.fletch.engine.StoppedException;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.automaton.HilbertSeries;
import dev.fletch.engine.pbw.Cofactor;
import dev.fletch.engine.pbw.NormalMonomials;
import dev.fletch.engine.pbw.PbwAlgebra;
import dev.fletch.engine.pbw.PbwBasis;
import dev.fletch.engine.pbw.PbwSubmodule;
import dev.fletch.engine.quiver.Arrow;
import dev.fletch.engine.quiver.Path;
import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What each command does with a file that declares a G-algebra. The fields of the answers are the usual ones. */
final class PbwCommands {
    private final Job job;
    private final Report report;
    private final PbwAlgebra ambient;
    private @Nullable PbwAlgebra quotient;

    PbwCommands(Job job) throws IOException {
        this.job = job;
        report = job.report();
        ambient = job.declaration().pbwAlgebra();
    }

    void basis() throws IOException {
        boolean sided = job.arguments().has(Option.SIDE);
        boolean asRows = sided && job.declaration().hasRows("");
        PbwSubmodule module = sided ? submodule("") : relations();
        try {
            putBasis(noted(module.basis(job.limits())).rows(), asRows);
        } catch (StoppedException e) {
            if (e.stop() != Stop.DEGREE) {
                throw e;
            }
            report.stopped(Stop.DEGREE);
            putBasis(module.partialBasis(job.limits().withCertification(true)), asRows);
        }
    }

    void info(int longest) throws IOException {
        NormalMonomials monomials = quotient().normalMonomials();
        HilbertSeries series = monomials.hilbertSeries(job.limits());
        Optional<Path> witness = monomials.witness();
        BigInteger sum = series.numerator().stream().reduce(BigInteger.ZERO, BigInteger::add);
        report.put("dimension", "Dimension", witness.isPresent() ? "infinite" : sum);
        report.put("growth", "Growth", series.denominator().size() - 1);
        report.put("hilbert", "Normal monomials by degree", series.coefficients(longest));
        if (witness.isPresent()) {
            report.put("witness", "Witness, whose powers are all normal", witness.get());
        } else {
            report.data("cartan", List.of(List.of(sum)));
        }
        report.put("hilbertSeries", "Hilbert series", series);
    }

    void reduce() throws IOException {
        boolean asRows = job.declaration().hasRows("");
        report.put("normalForms", "Normal forms", asRows ? job.rows(quotient()) : job.elements(quotient()));
    }

    void prove() throws IOException {
        List<@Nullable Object> certificates = new ArrayList<>();
        List<String> lines = new ArrayList<>();
        for (Element f : job.elements(ambient)) {
            try {
                Optional<List<Cofactor>> found = relations().certificate(List.of(f), job.limits());
                certificates.add(found.map(PbwCommands::triples).orElse(null));
                lines.add(f + found.map(cofactors -> " = " + sum(cofactors)).orElse(" is not in the ideal"));
            } catch (StoppedException e) {
                report.stopped(e.stop());
                certificates.add("unknown");
                lines.add(f + ": unknown");
            }
        }
        report.data("certificates", certificates);
        report.show("Relations (r0, r1, ...)", job.declaration().pbwRelations());
        report.show("Certificates", lines);
    }

    private static List<List<Object>> triples(List<Cofactor> cofactors) {
        return cofactors.stream()
                .map(c -> List.<Object>of(c.left(), c.generator(), c.right()))
                .toList();
    }

    private static String sum(List<Cofactor> cofactors) {
        return cofactors.isEmpty()
                ? "0"
                : cofactors.stream()
                        .map(c -> ("(" + c.left() + ")*r" + c.generator() + "*(" + c.right() + ")")
                                .replace("(1)*", "")
                                .replace("*(1)", ""))
                        .collect(Collectors.joining(" + "));
    }

    void syzygies() throws IOException {
        if (Sides.isBoth(job)) {
            throw new InputException("Syzygies in a G-algebra need --side left or --side right");
        }
        putRows("syzygies", "Syzygies", submodule("").syzygies(job.limits()));
    }

    void intersect(List<String> lists, boolean asRows) throws IOException {
        List<List<List<Element>>> all = new ArrayList<>();
        int rank = 1;
        for (String list : lists) {
            List<List<Element>> rows = rows(list);
            rank = rows.isEmpty() ? rank : rows.get(0).size();
            all.add(rows);
        }
        List<List<Element>> common = all.get(0);
        for (List<List<Element>> rows : all.subList(1, all.size())) {
            common = noted(submodule(rank, common).intersect(submodule(rank, rows), job.limits()))
                    .rows();
        }
        putBasis(common, asRows);
    }

    /** Solves M*x = 0, and M*x = b for each row b of the list {@code rightSides}, if there is one. */
    void solve(@Nullable String rightSides) throws IOException {
        List<List<Element>> rows = rows("");
        if (rows.isEmpty()) {
            throw new InputException("The list under 'elements:' is empty, but a system needs at least one row");
        }
        List<List<Element>> columns = IntStream.range(0, rows.get(0).size())
                .mapToObj(j -> rows.stream().map(row -> row.get(j)).toList())
                .toList();
        PbwSubmodule image = quotient().rightSubmodule(rows.size(), columns);
        if (rightSides != null) {
            List<@Nullable Object> found = new ArrayList<>();
            for (List<Element> b : rows(rightSides)) {
                List<Element> x = new ArrayList<>(
                        Collections.nCopies(columns.size(), quotient().zero()));
                Optional<List<Cofactor>> cofactors = image.certificate(b, job.limits());
                cofactors.orElse(List.of()).forEach(c -> x.set(c.generator(), c.right()));
                found.add(cofactors.isPresent() ? x : null);
            }
            report.data("particular", found);
            report.show(
                    "A solution of M*x = b, for each b",
                    found.stream().map(x -> x == null ? "none" : x).toList());
        }
        putRows("solutions", "Solutions of M*x = 0", image.syzygies(job.limits()));
    }

    void eliminate(List<String> variables) throws IOException {
        boolean sided = job.arguments().has(Option.SIDE);
        PbwBasis basis = noted((sided ? submodule("") : relations()).eliminate(variables, job.limits()));
        List<String> left = ambient.quiver().arrows().stream()
                .map(Arrow::name)
                .filter(name -> !variables.contains(name))
                .toList();
        report.data("arrows", left);
        report.show("Variables left", left.isEmpty() ? "none" : String.join(", ", left));
        putBasis(basis.rows(), sided && job.declaration().hasRows(""));
    }

    private PbwSubmodule relations() throws IOException {
        return ambient.ideal(job.declaration().pbwRelations());
    }

    private PbwAlgebra quotient() throws IOException {
        if (quotient == null) {
            quotient = ambient.quotient(job.declaration().pbwRelations(), job.limits());
            report.certified(quotient.isCertified());
        }
        return quotient;
    }

    private List<List<Element>> rows(String list) throws IOException {
        Sides.requireList(job, list);
        return job.declaration().rows(list, quotient());
    }

    private PbwSubmodule submodule(String list) throws IOException {
        List<List<Element>> rows = rows(list);
        return submodule(rows.isEmpty() ? 1 : rows.get(0).size(), rows);
    }

    private PbwSubmodule submodule(int rank, List<List<Element>> rows) throws IOException {
        if (!Sides.isBoth(job)) {
            return Sides.choice(job.arguments()).equals("left")
                    ? quotient().leftSubmodule(rank, rows)
                    : quotient().rightSubmodule(rank, rows);
        }
        if (rank != 1 || rows.stream().anyMatch(row -> row.size() != 1)) {
            throw new InputException("Rows need --side left or --side right; a two-sided ideal takes elements");
        }
        return quotient().ideal(rows.stream().map(row -> row.get(0)).toList());
    }

    private PbwBasis noted(PbwBasis basis) {
        report.certified(basis.isCertified());
        return basis;
    }

    private void putBasis(List<List<Element>> rows, boolean asRows) {
        Sides.putBasis(job, rows.stream().map(row -> asRows ? row : row.get(0)).toList());
    }

    private void putRows(String field, String label, PbwBasis basis) {
        int size = noted(basis).rows().size();
        report.put(field, label + " (" + size + (size == 1 ? " generator)" : " generators)"), basis.rows());
    }
}
