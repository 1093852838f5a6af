package dev.fletch.processor.ksp;

import com.google.devtools.ksp.processing.KSPLogger;
import com.google.devtools.ksp.symbol.FileLocation;
import com.google.devtools.ksp.symbol.KSNode;
import com.google.devtools.ksp.symbol.KSVisitor;
import com.google.devtools.ksp.symbol.Location;
import com.google.devtools.ksp.symbol.Origin;
import dev.fletch.processor.source.Place;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A line of a source file. KSP has no node for a string within an array, so its line is looked up in the file, when
 * there is something to report.
 */
final class KspPlace implements Place, KSNode {
    private final KSPLogger logger;
    private final Location location;
    private final String literal;
    private final int lineInLiteral;

    KspPlace(KSPLogger logger, KSNode node) {
        this(logger, node.getLocation(), "", 1);
    }

    private KspPlace(KSPLogger logger, Location location, String literal, int lineInLiteral) {
        this.logger = logger;
        this.location = location;
        this.literal = literal;
        this.lineInLiteral = lineInLiteral;
    }

    /** Returns the place of a string in the attribute that starts here. */
    KspPlace ofString(String text) {
        return new KspPlace(logger, location, text, 1);
    }

    @Override
    public Place line(int line) {
        return new KspPlace(logger, location, literal, Math.max(1, line));
    }

    @Override
    public void report(Severity severity, String message) {
        switch (severity) {
            case ERROR -> logger.error(message, this);
            case WARNING -> logger.warn(message, this);
            case NOTE -> logger.info(message, this);
        }
    }

    @Override
    public Location getLocation() {
        if (literal.isEmpty() || !(location instanceof FileLocation start)) {
            return location;
        }
        try {
            String rest = String.join(
                    "\n",
                    Files.readString(Path.of(start.getFilePath()))
                            .lines()
                            .skip(start.getLineNumber() - 1)
                            .toList());
            // A constant or an escape is not found, or only in a later annotation.
            int found = rest.indexOf('"' + literal + '"');
            String before = rest.substring(0, found + 1);
            if (found < 0 || before.lines().skip(1).anyMatch(line -> line.contains("@"))) {
                return location;
            }
            int line = start.getLineNumber() + (int) before.lines().count() - 1;
            return new FileLocation(start.getFilePath(), line + lineInLiteral - 1);
        } catch (IOException unreadable) {
            return location;
        }
    }

    @Override
    public Origin getOrigin() {
        return Origin.SYNTHETIC;
    }

    @Override
    public @Nullable KSNode getParent() {
        return null;
    }

    @Override
    @SuppressWarnings("deprecation") // a node must still have it
    public <D, R> R accept(KSVisitor<D, R> visitor, D data) {
        return visitor.visitNode(this, data);
    }
}
