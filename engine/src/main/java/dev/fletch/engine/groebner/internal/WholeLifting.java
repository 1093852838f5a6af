package dev.fletch.engine.groebner.internal;

import dev.fletch.engine.Stop;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.PathAlgebra;
import dev.fletch.engine.algebra.internal.Elements;
import dev.fletch.engine.algebra.internal.TermSum;
import dev.fletch.engine.field.Fields;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.groebner.internal.linear.Prime;
import dev.fletch.engine.groebner.internal.linear.Reconstruction;
import dev.fletch.engine.groebner.internal.linear.UnluckyPrimeException;
import dev.fletch.engine.groebner.internal.rules.Setting;
import dev.fletch.engine.internal.linear.BatchEchelon;
import dev.fletch.engine.internal.linear.ResidueVector;
import dev.fletch.engine.internal.linear.ScalarVector;
import dev.fletch.engine.quiver.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Completes over Q by whole runs modulo primes, lifting only the final basis. With inhomogeneous relations the rounds
 * on the way can have coefficients of millions of digits, where the basis has small ones.
 *
 * <p>Runs are grouped by the paths in their bases, so an unlucky one does no harm. A lifted basis is accepted when two
 * runs modulo fresh primes give its images.
 */
final class WholeLifting {
    private final Setting setting;
    private final Method method;
    private final Map<List<List<Path>>, Group> groups = new HashMap<>();
    private boolean reported;
    private int checks;

    private final class Group {
        final List<Prime> moduli = new ArrayList<>();
        final List<List<ResidueVector>> images = new ArrayList<>();
        Reconstruction reconstruction = new Reconstruction(1, setting.budget);
        int nextAttempt = 1;
    }

    WholeLifting(Setting setting, Method method) {
        this.setting = setting;
        this.method = method;
    }

    /** Returns the basis, complete or up to the degree limit. Any other limit throws. */
    Outcome complete() {
        for (int i = 0; true; i++) {
            setting.budget.check();
            Prime prime = setting.primes.lifting(i);
            Outcome image = run(prime);
            List<Element> lifted = image == null ? null : add(prime, image.elements());
            if (image != null && lifted != null) {
                return new Outcome(lifted, image.stop(), image.degree(), false);
            }
        }
    }

    private @Nullable List<Element> add(Prime prime, List<Element> basis) {
        List<List<Path>> support = new ArrayList<>();
        List<ResidueVector> rows = new ArrayList<>();
        for (Element element : basis) {
            support.add(List.copyOf(element.terms().keySet()));
            rows.add(new ResidueVector(BatchEchelon.all(element.size()), residues(element, prime)));
        }
        Group group = groups.computeIfAbsent(support, key -> new Group());
        group.moduli.add(prime);
        group.images.add(rows);
        if (group.moduli.size() < group.nextAttempt) {
            return null;
        }
        group.nextAttempt += 1 + group.nextAttempt / 4;
        List<ScalarVector> candidate = group.reconstruction.attempt(group.moduli, group.images);
        if (candidate == null) {
            return null;
        }
        List<Element> lifted = new ArrayList<>();
        for (int i = 0; i < candidate.size(); i++) {
            Path[] paths = support.get(i).toArray(new Path[0]);
            lifted.add(Elements.ofSorted(setting.algebra, paths, candidate.get(i).values));
        }
        group.reconstruction = new Reconstruction(1, setting.budget);
        int check = checks++;
        return agrees(lifted, setting.primes.probing(check)) && agrees(lifted, setting.primes.checking(check))
                ? lifted
                : null;
    }

    private boolean agrees(List<Element> lifted, Prime prime) {
        Outcome fresh = run(prime);
        return fresh != null && fresh.elements().equals(images(lifted, prime));
    }

    /** Returns null if the prime divides a denominator of the relations. */
    private @Nullable Outcome run(Prime prime) {
        List<Element> relations = images(setting.relations, prime);
        if (relations == null) {
            return null;
        }
        relations.removeIf(Element::isZero);
        Run run = new Run(new Setting(algebra(prime), relations, setting.primes, setting.budget), method, !reported);
        reported = true;
        return run.outcome(run.advance(setting.budget.maxDegree(), null) ? null : Stop.DEGREE);
    }

    private @Nullable List<Element> images(List<Element> elements, Prime prime) {
        PathAlgebra algebra = algebra(prime);
        List<Element> images = new ArrayList<>();
        try {
            for (Element element : elements) {
                int[] residues = residues(element, prime);
                TermSum image = new TermSum();
                for (int k = 0; k < residues.length; k++) {
                    image.add(element.path(k), algebra.field().of(residues[k]));
                }
                images.add(image.toElement(algebra));
            }
        } catch (UnluckyPrimeException e) {
            return null;
        }
        return images;
    }

    private static int[] residues(Element element, Prime prime) {
        return prime.residues(element.terms().values().toArray(new Scalar[0]));
    }

    private PathAlgebra algebra(Prime prime) {
        return PathAlgebra.of(Fields.gf(prime.value()), setting.algebra.quiver(), setting.algebra.order());
    }
}
