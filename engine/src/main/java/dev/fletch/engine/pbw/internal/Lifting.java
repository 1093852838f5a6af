package dev.fletch.engine.pbw.internal;

import dev.fletch.engine.field.Fields;
import dev.fletch.engine.internal.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Finds a basis over Q from its images modulo random primes. Each worker completes in full once, and after that
 * replays only the rows that were of use. One full run is kept out of the lifting, and checks its result.
 */
final class Lifting {
    private static final int MAX_WORKERS = 4;
    private static final int MAX_MISFITS = 4;

    private final Problem problem;
    private final Budget budget;
    private final int width;
    private final Set<Integer> used = ConcurrentHashMap.newKeySet();

    Lifting(Problem problem, Budget budget) {
        this.problem = problem;
        this.budget = budget;
        width = Objects.requireNonNullElse(problem.target(), problem)
                        .structure()
                        .variables()
                + 1;
    }

    Solver.Solution solve() {
        Solver.Solution solution = attempt();
        while (solution == null) {
            solution = attempt();
        }
        return solution;
    }

    /** Returns null if a prime was unlucky. */
    private Solver.@Nullable Solution attempt() {
        int threads = Math.min(MAX_WORKERS, budget.limits().threads());
        List<Worker> workers = new ArrayList<>();
        while (workers.size() < Math.max(2, threads)) {
            workers.add(new Worker(workers.isEmpty()));
        }
        List<Image> images = onEach(workers, threads, Worker::learn);
        Image check = images.remove(images.size() - 1);
        if (!images.stream().allMatch(check::hasShapeOf)) {
            return null;
        }
        Reconstruction reconstruction = new Reconstruction(check, width, budget);
        int misfits = 0;
        while (misfits + reconstruction.refuted() < MAX_MISFITS) {
            for (Image image : images) {
                boolean fits = check.hasShapeOf(image);
                misfits = fits ? 0 : misfits + 1;
                if (fits) {
                    reconstruction.add(image);
                }
            }
            List<Terms> basis = reconstruction.advance();
            if (basis != null) {
                return new Solver.Solution(basis, workers.get(0).complete, false);
            }
            images = onEach(workers.subList(0, threads), threads, Worker::replay);
        }
        return null;
    }

    private static List<Image> onEach(List<Worker> workers, int threads, Function<Worker, Image> task) {
        List<CompletableFuture<Image>> futures = new ArrayList<>();
        for (Worker worker : workers) {
            futures.add(CompletableFuture.supplyAsync(
                    () -> task.apply(worker), threads == 1 ? Runnable::run : Lifting::startThread));
        }
        try {
            // All share one budget, so they stop together, and none outlives the call.
            CompletableFuture.allOf(futures.toArray(new CompletableFuture<?>[0]))
                    .join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
        List<Image> images = new ArrayList<>();
        for (CompletableFuture<Image> future : futures) {
            images.add(future.join());
        }
        return images;
    }

    private static void startThread(Runnable work) {
        Thread thread = new Thread(work, "fletch-pbw");
        thread.setDaemon(true);
        thread.start();
    }

    /**
     * A reduced basis modulo a prime: for each element, its monomials end to end, and its coefficients.
     */
    static final class Image {
        final int prime;
        final int[][] monomials;
        final int[][] values;

        Image(int prime, int[][] monomials, int[][] values) {
            this.prime = prime;
            this.monomials = monomials;
            this.values = values;
        }

        boolean hasShapeOf(Image other) {
            return other.prime != 0 && Arrays.deepEquals(monomials, other.monomials);
        }
    }

    private final class Worker {
        private final Monomials monomials = new Monomials(
                problem.structure().variables(), problem.structure().order());
        private final SplittableRandom random = new SplittableRandom();
        private final boolean reporting;
        private @Nullable List<Completion.Round> trace;
        private int prime;
        boolean complete;

        Worker(boolean reporting) {
            this.reporting = reporting;
        }

        Image learn() {
            Completion<int[]> completion = start();
            completion.run(reporting);
            trace = completion.trace();
            complete = completion.isComplete();
            return image(completion.result());
        }

        Image replay() {
            Completion<int[]> completion = start();
            return completion.replay(Objects.requireNonNull(trace))
                    ? image(completion.result())
                    : new Image(0, new int[0][], new int[0][]);
        }

        private Completion<int[]> start() {
            while (true) {
                budget.check();
                prime = random.nextInt(1 << 30, Integer.MAX_VALUE) | 1;
                if (isPrime(prime) && used.add(prime)) {
                    PrimeArithmetic arithmetic = new PrimeArithmetic(Fields.gf(prime));
                    if (problem.generators().stream().allMatch(f -> keepsTerms(arithmetic, f))
                            && problem.structure().rules().stream()
                                    .allMatch(rule -> keepsTerms(arithmetic, rule.product()))) {
                        return new Completion<>(problem, monomials, arithmetic, budget);
                    }
                }
            }
        }

        private Image image(Completion.Result<int[]> result) {
            List<Poly<int[]>> basis = result.elements();
            int[][] exponents = new int[basis.size()][];
            int[][] values = new int[basis.size()][];
            for (int g = 0; g < values.length; g++) {
                Poly<int[]> element = basis.get(g);
                values[g] = element.values;
                exponents[g] = new int[element.size() * width];
                for (int i = 0; i < element.size(); i++) {
                    System.arraycopy(
                            result.products().monomials.exponents(element.ids[i]), 0, exponents[g], i * width, width);
                }
            }
            return new Image(prime, exponents, values);
        }
    }

    private static boolean isPrime(int odd) {
        for (int factor = 3; factor <= odd / factor; factor += 2) {
            if (odd % factor == 0) {
                return false;
            }
        }
        return true;
    }

    private static boolean keepsTerms(PrimeArithmetic arithmetic, Terms f) {
        return Arrays.stream(arithmetic.read(f)).allMatch(value -> value != 0);
    }
}
