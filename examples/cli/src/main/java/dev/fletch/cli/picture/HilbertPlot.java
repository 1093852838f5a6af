package dev.fletch.cli.picture;

import static dev.fletch.cli.picture.Markup.format;

import dev.fletch.cli.internal.Vocabulary;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;

/** A bar chart, in SVG, of the number of normal words of each length. */
final class HilbertPlot {
    private static final int HEIGHT = 170;
    private static final int TOP = 20;
    private static final int MAX_WIDTH = 820;
    private static final BigInteger LINEAR_UP_TO = BigInteger.valueOf(1000);

    private HilbertPlot() {}

    static String of(List<BigInteger> counts, Vocabulary words) {
        BigInteger most = counts.stream().reduce(BigInteger.ONE, BigInteger::max);
        boolean logarithmic = most.compareTo(LINEAR_UP_TO) > 0;
        double step = Math.min(48, (double) MAX_WIDTH / counts.size());
        double width = Math.max(300, step * counts.size());
        int every = (int) Math.ceil(34 / step);
        StringBuilder out = new StringBuilder(format(
                "<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" width=\"%1$.0f\" height=\"%2$d\""
                        + " viewBox=\"0 0 %1$.0f %2$d\" font-size=\"12\" text-anchor=\"middle\" fill=\"#334155\">\n"
                        + "<title>%3$s of each %4$s</title>\n",
                width, TOP + HEIGHT + 44, words.normalWords(), words.length()));
        for (int length = 0; length < counts.size(); length++) {
            BigInteger count = counts.get(length);
            double bar = HEIGHT * (logarithmic ? log(count) / log(most) : count.doubleValue() / most.doubleValue());
            double middle = step * (length + 0.5);
            out.append(format(
                    "<rect x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"%.1f\" fill=\"#60a5fa\">"
                            + "<title>%s %d: %d</title></rect>\n",
                    middle - 0.4 * step, TOP + HEIGHT - bar, 0.8 * step, bar, words.length(), length, count));
            if (length % every == 0) {
                String figure = count.bitLength() < 20 ? count.toString() : format("%.1e", new BigDecimal(count));
                out.append(text(
                        middle,
                        TOP + HEIGHT - bar - 5,
                        figure.replace("e+0", "e").replace("e+", "e")));
                out.append(text(middle, TOP + HEIGHT + 16, Integer.toString(length)));
            }
        }
        out.append(format("<path d=\"M0,%d H%.1f\" stroke=\"#334155\"/>\n", TOP + HEIGHT, step * counts.size()));
        out.append(
                text(width / 2, TOP + HEIGHT + 38, words.length() + (logarithmic ? " (heights are logarithmic)" : "")));
        return out.append("</svg>\n").toString();
    }

    private static String text(double x, double y, String text) {
        return format("<text x=\"%.1f\" y=\"%.1f\">%s</text>\n", x, y, text);
    }

    /** Returns log(1 + count), also past the range of a double. */
    private static double log(BigInteger count) {
        int shift = Math.max(0, count.bitLength() - 60);
        return Math.log1p(count.shiftRight(shift).doubleValue()) + shift * Math.log(2);
    }
}
