package dev.fletch.cli;

import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.module.Certificate;
import dev.fletch.engine.module.Ideal;
import dev.fletch.engine.module.Proof;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Prints each element as a combination of the relations. */
final class ProveCommand implements Command {
    @Override
    public String summary() {
        return "Write each element as a combination of the relations, if it is in their ideal.";
    }

    @Override
    public List<Option> options() {
        return List.of(Option.ELEMENT);
    }

    @Override
    public void run(Job job) throws IOException {
        SavedBasisOptions.refuseUnused(job.arguments());
        Ideal relations = job.declaration().ideal();
        List<Element> elements = job.elements(relations.algebra());
        List<Proof> proofs = relations.prove(elements, job.limits());
        List<@Nullable Object> certificates = new ArrayList<>();
        List<Object> lines = new ArrayList<>();
        for (int i = 0; i < proofs.size(); i++) {
            Proof proof = proofs.get(i);
            proof.stop().ifPresent(job.report()::stopped);
            job.report().certified(proof.isCertified());
            List<Certificate.Summand> summands = proof.summands().orElse(null);
            boolean unknown = proof.stop().isPresent();
            certificates.add(summands != null ? triples(summands) : unknown ? "unknown" : null);
            lines.add(summands != null ? proof : elements.get(i) + (unknown ? ": unknown" : " is not in the ideal"));
        }
        job.report().data("certificates", certificates);
        job.report().show("Relations (r0, r1, ...)", relations.generators());
        job.report().show("Certificates", lines);
    }

    static List<List<Object>> triples(List<Certificate.Summand> summands) {
        return summands.stream()
                .map(summand -> List.<Object>of(summand.left(), summand.relation(), summand.right()))
                .toList();
    }
}
