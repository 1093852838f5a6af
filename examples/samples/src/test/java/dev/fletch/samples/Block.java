package dev.fletch.samples;

import java.util.ArrayList;
import java.util.List;

/** A fenced block of a Markdown page. {@code line} is the number of its opening fence. */
record Block(int line, String language, String option, List<String> lines) {
    static List<Block> parse(String page) {
        List<Block> blocks = new ArrayList<>();
        List<String> lines = page.lines().toList();
        int next = 0;
        while (next < lines.size()) {
            String fence = lines.get(next++);
            int indent = fence.indexOf("```");
            if (!fence.strip().startsWith("```")) {
                continue;
            }
            int start = next;
            List<String> body = new ArrayList<>();
            while (next < lines.size() && !lines.get(next).strip().equals("```")) {
                String line = lines.get(next++);
                body.add(line.substring(Math.min(indent, line.length())));
            }
            next++;
            String[] words = fence.strip().substring(3).split(" +", 2);
            blocks.add(new Block(start, words[0], words.length > 1 ? words[1] : "", body));
        }
        return blocks;
    }

    String text() {
        return String.join("\n", lines) + "\n";
    }
}
