package dev.fletch.engine.format.internal.read.script;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.RandomAccess;

/** Tokens, each held as two numbers: a large script has millions of them, but few spellings. */
final class TokenList extends AbstractList<Token> implements RandomAccess {
    private static final int PAGE_BITS = 12;
    private static final int PAGE = 1 << PAGE_BITS;

    // A spelling is a token without a position.
    private final List<Token> spellings = new ArrayList<>();
    private final Map<Token.Kind, Map<String, Integer>> numbers = new EnumMap<>(Token.Kind.class);
    // The spelling and the position of each token in turn. Pages spare the copying of one large array.
    private int[][] pages = {new int[32]};
    private int size;

    /** Returns the same tokens in this form. */
    static TokenList of(List<Token> tokens) {
        if (tokens instanceof TokenList compact) {
            return compact;
        }
        TokenList compact = new TokenList();
        for (Token token : tokens) {
            compact.append(compact.spelling(token.kind(), token.text()), token.position());
        }
        return compact;
    }

    /** Returns the number of a spelling, which may be new. */
    int spelling(Token.Kind kind, String text) {
        Map<String, Integer> known = numbers.get(kind);
        if (known == null) {
            known = new HashMap<>();
            numbers.put(kind, known);
        }
        Integer number = known.get(text);
        if (number == null) {
            number = spellings.size();
            known.put(text, number);
            // Signs are compared with literals at every turn, which is quickest if they are the same objects.
            spellings.add(new Token(kind, kind == Token.Kind.SIGN ? text.intern() : text, 0));
        }
        return number;
    }

    int spellingCount() {
        return spellings.size();
    }

    /** Returns a token with a spelling, at no position. */
    Token spelled(int spelling) {
        return spellings.get(spelling);
    }

    /** Returns the number of the spelling of a token. */
    int spellingAt(int index) {
        return pages[index >> PAGE_BITS][2 * (index & (PAGE - 1))];
    }

    void append(int spelling, int position) {
        int page = size >> PAGE_BITS;
        int at = 2 * (size & (PAGE - 1));
        if (at == 0 && page > 0) {
            pages = page < pages.length ? pages : Arrays.copyOf(pages, 2 * page);
            pages[page] = new int[2 * PAGE];
        } else if (at == pages[page].length) {
            pages[page] = Arrays.copyOf(pages[page], 2 * at);
        }
        pages[page][at] = spelling;
        pages[page][at + 1] = position;
        size++;
    }

    @Override
    public Token get(int index) {
        int[] page = pages[Objects.checkIndex(index, size) >> PAGE_BITS];
        int at = 2 * (index & (PAGE - 1));
        Token spelling = spellings.get(page[at]);
        return new Token(spelling.kind(), spelling.text(), page[at + 1]);
    }

    @Override
    public int size() {
        return size;
    }
}
