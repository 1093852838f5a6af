package dev.fletch.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A {@code .quiver} text with holes such as {@code {a}}, filled in every way. Members are made from their index. */
public final class Family implements Serializable {
    private static final long serialVersionUID = 1;
    private static final Pattern HOLE = Pattern.compile("\\{([A-Za-z]\\w*)}");
    private static final Pattern RANGE = Pattern.compile("(-?\\d{1,18})\\.\\.(-?\\d{1,18})");

    /** Either listed values, or {@code size} integers from {@code first}. */
    private record Axis(String name, List<String> listed, long first, long size) implements Serializable {
        String value(long index) {
            return listed.isEmpty() ? Long.toString(first + index) : listed.get((int) index);
        }
    }

    private final String template;
    private final ArrayList<Axis> axes = new ArrayList<>();
    private final long size;

    /**
     * Makes a family. Each choice is {@code NAME=FROM..TO} or {@code NAME=VALUE,VALUE,...}, and values are put in as
     * text. The last choice varies fastest.
     *
     * @throws IllegalArgumentException unless there is exactly one choice for each hole
     */
    public Family(String template, List<String> choices) {
        this.template = template;
        long count = 1;
        for (String choice : choices) {
            Axis axis = axis(choice);
            if (count > Long.MAX_VALUE / axis.size()) {
                throw new IllegalArgumentException("The family is past the limit of 2^63 members");
            }
            count *= axis.size();
            axes.add(axis);
        }
        size = count;
        Set<String> holes = new TreeSet<>();
        HOLE.matcher(template).results().forEach(hole -> holes.add(hole.group(1)));
        List<String> names = axes.stream().map(Axis::name).sorted().toList();
        if (!names.equals(List.copyOf(holes))) {
            throw new IllegalArgumentException("The template has the holes " + holes + ", but values are for " + names);
        }
    }

    private static Axis axis(String choice) {
        String[] sides = choice.split("=", 2);
        if (sides.length < 2 || sides[1].isBlank()) {
            throw new IllegalArgumentException("Expected NAME=FROM..TO or NAME=VALUE,VALUE, but found " + choice);
        }
        Matcher range = RANGE.matcher(sides[1].strip());
        if (!range.matches()) {
            List<String> values =
                    Arrays.stream(sides[1].split(",", -1)).map(String::strip).toList();
            return new Axis(sides[0].strip(), values, 0, values.size());
        }
        long first = Long.parseLong(range.group(1));
        long last = Long.parseLong(range.group(2));
        if (last < first) {
            throw new IllegalArgumentException("The range " + choice + " is empty");
        }
        return new Axis(sides[0].strip(), List.of(), first, last - first + 1);
    }

    /** Returns the number of members. */
    public long size() {
        return size;
    }

    /** Returns a member's name, such as {@code a=1 b=2}. */
    public String name(long index) {
        return values(index).entrySet().stream().map(Object::toString).collect(Collectors.joining(" "));
    }

    /** Returns a member's {@code .quiver} text. */
    public String text(long index) {
        Map<String, String> values = values(index);
        return HOLE.matcher(template).replaceAll(hole -> Matcher.quoteReplacement(values.get(hole.group(1))));
    }

    private Map<String, String> values(long index) {
        Map<String, String> values = new LinkedHashMap<>();
        long stride = size;
        for (Axis axis : axes) {
            stride /= axis.size();
            values.put(axis.name(), axis.value(index / stride % axis.size()));
        }
        return values;
    }
}
