package dev.fletch.cli.picture;

import java.util.Locale;

/** Text for SVG and HTML. */
final class Markup {
    private Markup() {}

    static String escape(Object value) {
        return value.toString()
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;");
    }

    static String format(String template, Object... values) {
        return String.format(Locale.ROOT, template, values);
    }
}
