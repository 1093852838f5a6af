package dev.fletch.engine.homology;

import dev.fletch.engine.Limits;
import dev.fletch.engine.homology.internal.HomologyAccess;
import dev.fletch.engine.homology.internal.ModuleCategory;
import dev.fletch.engine.homology.internal.representation.Representation;
import dev.fletch.engine.internal.linear.SparseVector;
import java.util.List;

/** Opens this package to those above it. */
final class HomologyInternals extends HomologyAccess {
    @Override
    public ModuleCategory category(Homology homology) {
        return homology.category();
    }

    @Override
    public Limits limits(Homology homology) {
        return homology.limits();
    }

    @Override
    public Homology homology(RightModule module) {
        return module.homology();
    }

    @Override
    public Representation matrices(RightModule module) {
        return module.matrices();
    }

    @Override
    public RightModule module(Homology homology, Representation matrices) {
        return new RightModule(homology, matrices);
    }

    @Override
    public List<SparseVector> rows(ModuleMap map) {
        return map.rows();
    }

    @Override
    public ModuleMap map(RightModule source, RightModule target, List<SparseVector> rows) {
        return new ModuleMap(source, target, rows);
    }
}
