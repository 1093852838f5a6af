package dev.fletch.cli;

import dev.fletch.engine.InputException;
import dev.fletch.engine.module.Ideal;
import dev.fletch.engine.module.Row;
import dev.fletch.engine.module.Submodule;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Prints the reduced basis of the intersection of what the named lists generate. */
final class IntersectCommand implements Command {
    private static final Option LIST =
            Option.repeated("--list", "NAME", "Take the list 'elements NAME', in place of all. May be repeated.");

    @Override
    public String summary() {
        return "Intersect the ideals or submodules that the named lists of elements generate.";
    }

    @Override
    public List<Option> options() {
        return List.of(Option.SIDE, LIST);
    }

    @Override
    public void check(Arguments arguments) {
        SubmoduleOptions.check(arguments);
    }

    @Override
    public void run(Job job) throws IOException {
        List<String> lists = job.arguments().has(LIST)
                ? job.arguments().all(LIST)
                : job.declaration().listNames().stream()
                        .filter(name -> !name.isEmpty())
                        .toList();
        if (lists.size() < 2) {
            throw new InputException("An intersection needs at least two named lists, such as 'elements F:' and"
                    + " 'elements G:', but there is " + (lists.isEmpty() ? "none" : "only " + lists.get(0)));
        }
        boolean asRows = false;
        for (String list : lists) {
            asRows |= job.declaration().hasRows(list);
        }
        job.report().data("basis", List.of());
        if (SubmoduleOptions.isBoth(job)) {
            intersectIdeals(job, lists);
        } else {
            SubmoduleOptions.putBasis(job, intersectSubmodules(job, lists), asRows);
        }
    }

    private static void intersectIdeals(Job job, List<String> lists) throws IOException {
        List<Ideal> ideals = new ArrayList<>();
        for (String list : lists) {
            ideals.add(SubmoduleOptions.ideal(job, list));
        }
        Ideal common = ideals.get(0);
        for (Ideal ideal : ideals.subList(1, ideals.size())) {
            common = SubmoduleOptions.noted(job, common.intersect(ideal, job.limits()));
        }
        SubmoduleOptions.putBasis(job, common.generators());
    }

    private static List<Row> intersectSubmodules(Job job, List<String> lists) throws IOException {
        List<List<Row>> all = new ArrayList<>();
        String first = null;
        int rank = 1;
        for (String list : lists) {
            List<Row> rows = SubmoduleOptions.rows(job, list);
            all.add(rows);
            if (!rows.isEmpty() && first == null) {
                first = list;
                rank = rows.get(0).size();
            } else if (!rows.isEmpty() && rows.get(0).size() != rank) {
                throw new InputException("The rows of the list " + list + " have length "
                        + rows.get(0).size() + ", but those of " + first + " have length " + rank);
            }
        }
        Submodule common = SubmoduleOptions.submodule(job, rank, all.get(0));
        for (List<Row> rows : all.subList(1, all.size())) {
            common = SubmoduleOptions.noted(
                    job, common.intersect(SubmoduleOptions.submodule(job, rank, rows), job.limits()));
        }
        List<Row> basis = SubmoduleOptions.noted(job, common.basis(job.limits()));
        // With no time left for a basis, the members that were found are still worth having.
        return basis.isEmpty() ? common.generators() : basis;
    }
}
