package dev.fletch.engine.format.internal.read.script;

import dev.fletch.engine.InputException;
import dev.fletch.engine.format.internal.DeclarationEntries;
import dev.fletch.engine.format.internal.read.IndexedText;
import dev.fletch.engine.internal.Excerpts;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;

/** The algebras and ideals that a script has names for, to tell the user which was taken and what else could be. */
public final class NamedAlgebras {
    private static final int SHOWN = 8;

    private final IndexedText source;
    private final Map<String, Integer> positions = new LinkedHashMap<>();

    /** Starts with none. */
    public NamedAlgebras(IndexedText source) {
        this.source = source;
    }

    /** Records a variable that holds something other than what was taken. */
    public void add(String name, int position) {
        positions.put(name, position);
    }

    /** Drops a variable that turns out to hold what was taken. */
    public void remove(String name) {
        positions.remove(name);
    }

    /** Adds the note on what was taken, if there was a choice or {@code always}. */
    public void explain(DeclarationEntries entries, String taken, int position, boolean always) {
        if (always || !positions.isEmpty()) {
            entries.notes()
                    .add("Took " + taken + ", from line " + source.line(position)
                            + (positions.isEmpty() ? "" : "; the script also has " + listed()));
        }
    }

    /** Returns the error for a name that holds nothing to take. */
    public InputException missing(String name) {
        return source.error(
                0,
                "The script has no algebra or ideal named " + Excerpts.brief(name)
                        + (positions.isEmpty() ? "" : "; it has " + listed()));
    }

    /** Returns what to add to a refusal. */
    String advice() {
        return positions.isEmpty() ? "" : " (or take " + listed() + " by name)";
    }

    private String listed() {
        StringJoiner list = new StringJoiner(", ", "", positions.size() > SHOWN ? " and more" : "");
        positions.entrySet().stream()
                .sorted(Map.Entry.comparingByValue())
                .limit(SHOWN)
                .forEach(entry -> list.add(Excerpts.brief(entry.getKey())));
        return list.toString();
    }
}
