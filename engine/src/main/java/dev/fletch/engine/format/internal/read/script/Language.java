package dev.fletch.engine.format.internal.read.script;

import dev.fletch.engine.internal.Names;
import java.util.List;

/** A language of scripts, and how its text is cut into tokens. */
public enum Language {
    /** GAP, and with it QPA and KBMAG. */
    GAP("#", "", "", ":= .. -> <= >= <>"),
    /** Singular. */
    SINGULAR("//", "/*", "*/", ".. -> ** == <= >= <> != ++ -- && || ::"),
    /** Macaulay2, where the end of a line is a token. */
    MACAULAY2("--", "-*", "*-", "=== =!= := .. -> => ** == <= >= != <| |> ++ // << ||");

    final String comment;
    final String blockStart;
    final String blockEnd;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable
    final List<String> longSigns;

    Language(String comment, String blockStart, String blockEnd, String longSigns) {
        this.comment = comment;
        this.blockStart = blockStart;
        this.blockEnd = blockEnd;
        this.longSigns = List.of(longSigns.split(" ", -1));
    }

    boolean isWordPart(int c) {
        return switch (this) {
            case GAP -> c == '@' || (c != '$' && c != '\'' && Names.isPart(c));
            case SINGULAR -> c == '@' || c == '#' || (c != '$' && Names.isPart(c));
            case MACAULAY2 -> c != '_' && Names.isPart(c);
        };
    }
}
