package dev.fletch.cli;

import dev.fletch.engine.algebra.Algebra;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.format.Declaration;
import dev.fletch.engine.groebner.PartialBasis;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Prints normal forms. */
final class ReduceCommand implements Command {
    @Override
    public String summary() {
        return "Give the normal forms of the file's elements, or of each -e EXPR.";
    }

    @Override
    public List<Option> options() {
        return List.of(Option.ELEMENT);
    }

    @Override
    public void run(Job job) throws IOException {
        Declaration declaration = job.declaration();
        declaration.checkElements("");
        boolean rows = declaration.hasRows("");
        job.report().data("normalForms", null);
        if (job.basis().completion().orElse(null) instanceof PartialBasis partial) {
            reduce(partial, job.rows(partial.presentation().algebra()), rows, job.report());
        } else {
            Algebra quotient = job.basis().algebra();
            job.report().put("normalForms", "Normal forms", rows ? job.rows(quotient) : job.elements(quotient));
        }
    }

    private static void reduce(PartialBasis partial, List<List<Element>> given, boolean rows, Report report) {
        List<@Nullable Object> forms = new ArrayList<>();
        List<Object> remainders = new ArrayList<>();
        for (List<Element> row : given) {
            List<Element> reduced = new ArrayList<>();
            boolean proved = true;
            for (Element f : row) {
                Element remainder = partial.remainder(f);
                proved &= partial.normalForm(remainder).isPresent();
                reduced.add(remainder);
            }
            Object value = rows ? reduced : reduced.get(0);
            remainders.add(value);
            forms.add(proved ? value : null);
        }
        report.put("normalForms", "Normal forms", forms);
        if (forms.contains(null)) {
            report.put("remainders", "Remainders by the partial basis", remainders);
        }
    }
}
