package dev.fletch.engine.pbw;

import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.quiver.Arrow;

/**
 * A commutation rule of a G-algebra, such as {@code f*e = e*f - h}.
 *
 * @param later the left factor, which is listed later
 * @param earlier the right factor
 * @param product their product, whose tip is {@code earlier*later}
 */
public record Commutation(Arrow later, Arrow earlier, Element product) {
    @Override
    public String toString() {
        return later.name() + "*" + earlier.name() + " = " + product;
    }
}
