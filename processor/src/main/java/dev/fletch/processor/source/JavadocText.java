package dev.fletch.processor.source;

/** Puts a user's text into generated Javadoc. */
public final class JavadocText {
    private JavadocText() {}

    /** Returns text in code font, escaped so that nothing in it can end the comment or start a tag. */
    public static String code(String text) {
        return "<code>"
                + Reporter.brief(text.strip().replaceAll("\\s+", " "))
                        .replace("&", "&amp;")
                        .replace("<", "&lt;")
                        .replace(">", "&gt;")
                        .replace("@", "&#64;")
                        .replace("\\", "&#92;")
                        .replace("*/", "*&#47;")
                + "</code>";
    }
}
