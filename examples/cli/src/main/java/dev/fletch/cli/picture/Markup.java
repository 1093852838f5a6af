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

    /** Returns the start of an SVG document with a white ground and centred text. */
    static String svg(double width, double height, int fontSize, String title) {
        return format(
                "<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" width=\"%1$.0f\" height=\"%2$.0f\""
                        + " viewBox=\"0 0 %1$.0f %2$.0f\" font-family=\"monospace\" font-size=\"%3$d\""
                        + " text-anchor=\"middle\">\n<title>%4$s</title>\n"
                        + "<rect width=\"100%%\" height=\"100%%\" rx=\"6\" fill=\"white\"/>\n",
                width, height, fontSize, escape(title));
    }

    static String format(String template, Object... values) {
        return String.format(Locale.ROOT, template, values);
    }
}
