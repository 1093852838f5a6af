package dev.fletch.cli;

import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.Presentation;
import dev.fletch.engine.module.Certificate;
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
        if (job.declaration().isPbw()) {
            new PbwCommands(job).prove();
            return;
        }
        Presentation presentation = job.declaration().presentation();
        List<Element> elements = job.elements(presentation.algebra());
        List<Proof> proofs = Proof.ofAll(presentation, elements, job.limits());
        List<@Nullable Object> certificates = new ArrayList<>();
        List<Object> lines = new ArrayList<>();
        for (int i = 0; i < proofs.size(); i++) {
            Proof proof = proofs.get(i);
            proof.stop().ifPresent(job.report()::stopped);
            job.report().certified(proof.isCertified());
            Certificate certificate = proof.certificate().orElse(null);
            boolean unknown = proof.stop().isPresent();
            certificates.add(certificate != null ? triples(certificate) : unknown ? "unknown" : null);
            lines.add(
                    certificate != null
                            ? certificate
                            : elements.get(i) + (unknown ? ": unknown" : " is not in the ideal"));
        }
        job.report().data("certificates", certificates);
        job.report().show("Relations (r0, r1, ...)", presentation.relations());
        job.report().show("Certificates", lines);
    }

    static List<List<Object>> triples(Certificate certificate) {
        return certificate.summands().stream()
                .map(summand -> List.<Object>of(summand.left(), summand.relation(), summand.right()))
                .toList();
    }
}
