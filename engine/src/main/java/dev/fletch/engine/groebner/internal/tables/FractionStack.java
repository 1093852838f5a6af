package dev.fletch.engine.groebner.internal.tables;

import dev.fletch.engine.field.Rational;
import dev.fletch.engine.groebner.internal.rules.Rule;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.internal.Capacity;
import dev.fletch.engine.internal.Lehmer;
import dev.fletch.engine.internal.Modular;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Terms over Q. A sum is formed in integers over one denominator, and cancelled once. That is done in machine words
 * whenever a bound shows that nothing can overflow.
 *
 * <p>A stored form is its number of terms, the bits of its longest numerator, its denominator, and then a path and a
 * numerator for each term. Each number takes two places. If they are too long for that, the bits are {@link #LONG},
 * and in the denominator's stead is the number of the layer's long form that has them. Most forms have only small
 * integers, and take half the room: the complement of their number of terms, and then one place for each number.
 */
final class FractionStack extends TermStack {
    private static final int WORD_BITS = 62;
    private static final int SMALL_BITS = 12; // so that 2^31 products of two fit in a word
    private static final int LONG = Long.SIZE;
    private static final int HEADER = 4;
    private static final int TERM = 3;
    private static final int STEPS_PER_LONG_OPERATION = 24;

    private final Budget longWork;

    // Each coefficient's numerator and denominator, at the places of its term. A denominator of 0 marks a long one.
    private long[] words = new long[1024];
    private BigInteger[] longs = {};

    // Between collapses every sum is 0 or null, and no path is marked.
    private long[] sums = {};
    private @Nullable BigInteger[] longSums = {};
    private byte[] marks = {};
    private int[] touched = {};
    private int mostBits;
    // The bits of every numerator so far, and all bits once there was a denominator.
    private long seen;

    /** Charges the arithmetic beyond machine words to {@code longWork}. */
    FractionStack(Budget longWork) {
        this.longWork = longWork;
    }

    /** Returns the most bits that the bound for a sum has had. */
    int mostBits() {
        return mostBits;
    }

    /** Pushes a path or a code times a fraction that longs hold, with a positive denominator. */
    void push(int path, long numerator, long denominator) {
        push(path, 0);
        if (top > words.length) {
            words = Arrays.copyOf(words, stack.length);
        }
        words[top - 2] = numerator;
        words[top - 1] = denominator;
        seen |= denominator == 1 ? Math.abs(numerator) : -1;
    }

    /** Pushes a path or a code times a fraction whose denominator is positive. */
    void push(int path, BigInteger numerator, BigInteger denominator) {
        if (Math.max(numerator.bitLength(), denominator.bitLength()) < WORD_BITS) {
            push(path, numerator.longValue(), denominator.longValue());
            return;
        }
        push(path, 0, 0);
        if (top > longs.length) {
            longs = Arrays.copyOf(longs, stack.length);
        }
        longs[top - 2] = numerator;
        longs[top - 1] = denominator;
    }

    @Override
    void pushNegated(int path, Rule rule, int term) {
        long[] integers = rule.integers();
        if (integers.length > 0) {
            push(path, -integers[term], integers[0]);
        } else {
            Rational fraction = (Rational) rule.element().coefficient(term);
            push(path, fraction.numerator().negate(), fraction.denominator());
        }
    }

    @Override
    boolean isOne(int at) {
        return words[at] == 1 && words[at + 1] == 1;
    }

    private BigInteger numerator(int at) {
        return words[at + 1] == 0 ? longs[at] : BigInteger.valueOf(words[at]);
    }

    private BigInteger denominator(int at) {
        return words[at + 1] == 0 ? longs[at + 1] : BigInteger.valueOf(words[at + 1]);
    }

    @Override
    int store(TableLayer layer, int from) {
        int count = (top - from) / 2;
        long all = 0;
        boolean isLong = false;
        for (int i = from; i < top; i += 2) {
            all |= Math.abs(words[i]);
            isLong |= words[i + 1] == 0;
        }
        if (!isLong && words[from + 1] == 1 && bits(all) <= SMALL_BITS) {
            return storeSmall(layer, from, count);
        }
        int code = layer.reserve(HEADER + (long) TERM * count);
        int[] pool = layer.pool;
        for (int i = from, at = code + HEADER; i < top; i += 2, at += TERM) {
            pool[at] = stack[i];
            write(pool, at + 1, words[i]);
        }
        pool[code] = count;
        pool[code + 1] = isLong ? LONG : bits(all);
        write(pool, code + 2, isLong ? layer.longForms.size() : words[from + 1]);
        if (isLong) {
            BigInteger[] form = new BigInteger[count + 1];
            for (int k = 0; k < count; k++) {
                form[k] = numerator(from + 2 * k);
            }
            form[count] = denominator(from);
            layer.longForms.add(form);
        }
        return code;
    }

    private int storeSmall(TableLayer layer, int from, int count) {
        int code = layer.reserve(1 + 2L * count);
        int[] pool = layer.pool;
        pool[code] = ~count;
        for (int i = from, at = code + 1; i < top; i += 2, at += 2) {
            pool[at] = stack[i];
            pool[at + 1] = (int) words[i];
        }
        return code;
    }

    private static boolean isSmall(int[] pool, int code) {
        return pool[code] < 0;
    }

    private static int size(int[] pool, int code) {
        return isSmall(pool, code) ? ~pool[code] : pool[code];
    }

    @Override
    BigInteger @Nullable [] longRow() {
        boolean fits = true;
        for (int i = 0; i < top; i += 2) {
            stack[i + 1] = (int) words[i];
            fits &= words[i + 1] != 0 && stack[i + 1] == words[i];
        }
        if (fits) {
            return null;
        }
        BigInteger[] values = new BigInteger[top / 2];
        for (int k = 0; k < values.length; k++) {
            values[k] = numerator(2 * k);
        }
        return values;
    }

    @Override
    void sum(TableLayer layer, int from) {
        if (sums.length < layer.size) {
            sums = new long[Capacity.grown(layer.size)];
            marks = new byte[sums.length];
            touched = new int[sums.length + 1];
        }
        // Many algebras never leave the small integers, and need no look at the summands.
        long common = bits(seen) <= SMALL_BITS ? 1 : commonDenominator(layer.pool, from);
        if (common == 0) {
            mostBits = LONG;
            sumLong(layer, from);
            return;
        }
        int[] pool = layer.pool;
        int count = 0;
        for (int i = from; i < top; i += 2) {
            int code = stack[i];
            if (code != TableLayer.ZERO) {
                long factor = common == 1 ? words[i] : words[i] * (common / bottom(pool, i));
                count = code < 0 ? add(~code, factor, count) : add(pool, code, factor, count);
            }
        }
        drain(from, count, common);
    }

    private long bottom(int[] pool, int at) {
        return stack[at] < 0 || isSmall(pool, stack[at]) ? words[at + 1] : words[at + 1] * read(pool, stack[at] + 2);
    }

    /** Returns the denominator of a sum, or 0 if machine words might not hold it or the numerators. */
    private long commonDenominator(int[] pool, int from) {
        long common = 1;
        int most = 0; // each summand's entries are below 2 to this power
        for (int i = from; i < top; i += 2) {
            int code = stack[i];
            if (code == TableLayer.ZERO) {
                continue;
            }
            int bits = code < 0 ? 0 : isSmall(pool, code) ? SMALL_BITS : pool[code + 1];
            long stored = code < 0 || isSmall(pool, code) ? 1 : read(pool, code + 2);
            if (bits == LONG || words[i + 1] == 0 || bits(stored) + bits(words[i + 1]) > WORD_BITS) {
                return 0;
            }
            long own = stored * words[i + 1];
            if (own != 1 && own != common && common % own != 0) {
                long more = own / Modular.gcd(common, own);
                if (bits(common) + bits(more) > WORD_BITS) {
                    return 0;
                }
                common *= more;
            }
            most = Math.max(most, bits + bits(Math.abs(words[i])) - bits(own) + 1);
        }
        int bound = most + bits(common - 1) + bits((top - from) / 2);
        mostBits = Math.max(mostBits, bound);
        return bound > WORD_BITS ? 0 : common;
    }

    private int add(int[] pool, int code, long factor, int known) {
        int count = known;
        int size = size(pool, code);
        if (isSmall(pool, code)) {
            for (int k = code + 1, end = k + 2 * size; k < end; k += 2) {
                count = add(pool[k], factor * pool[k + 1], count);
            }
        } else {
            for (int k = code + HEADER, end = k + TERM * size; k < end; k += TERM) {
                count = add(pool[k], factor * read(pool, k + 1), count);
            }
        }
        steps += size;
        return count;
    }

    // Without branches, since whether a path is new cannot be predicted.
    private int add(int path, long product, int count) {
        sums[path] += product;
        touched[count] = path;
        int next = count + 1 - marks[path];
        marks[path] = 1;
        return next;
    }

    private void drain(int from, int count, long common) {
        long shared = common;
        for (int i = 0; i < count && shared != 1; i++) {
            long rest = Math.abs(sums[touched[i]]) % shared;
            shared = rest == 0 ? shared : Modular.gcd(shared, rest);
        }
        long denominator = shared == 1 ? common : common / shared;
        top = from;
        for (int i = 0; i < count; i++) {
            int path = touched[i];
            long value = sums[path];
            sums[path] = 0;
            marks[path] = 0;
            if (value != 0) {
                push(path, shared == 1 ? value : value / shared, denominator);
            }
        }
        steps += count;
    }

    private void sumLong(TableLayer layer, int from) {
        if (longSums.length < layer.size) {
            longSums = new BigInteger[sums.length];
        }
        BigInteger[] bottoms = new BigInteger[(top - from) / 2];
        BigInteger common = BigInteger.ONE;
        for (int i = from; i < top; i += 2) {
            BigInteger own = stack[i] == TableLayer.ZERO ? BigInteger.ONE : denominator(i);
            own = stack[i] > TableLayer.ZERO ? own.multiply(number(layer, stack[i], size(layer.pool, stack[i]))) : own;
            bottoms[(i - from) / 2] = own;
            BigInteger rest = own.equals(common) ? BigInteger.ZERO : common.mod(own);
            common = rest.signum() == 0 ? common : common.multiply(own.divide(Lehmer.gcd(own, rest)));
            spend(2, common, own);
        }
        int count = 0;
        for (int i = from; i < top; i += 2) {
            int code = stack[i];
            BigInteger factor = numerator(i).multiply(common.divide(bottoms[(i - from) / 2]));
            if (code < 0) {
                count = addLong(~code, factor, count);
            } else if (code != TableLayer.ZERO) {
                for (int k = 0; k < size(layer.pool, code); k++) {
                    int path = layer.pool[isSmall(layer.pool, code) ? code + 1 + 2 * k : code + HEADER + TERM * k];
                    count = addLong(path, factor.multiply(number(layer, code, k)), count);
                }
                spend(size(layer.pool, code), factor, number(layer, code, 0));
            }
        }
        drainLong(from, count, common);
    }

    /** Returns a numerator of a stored form, or after the last of them its denominator. */
    private static BigInteger number(TableLayer layer, int code, int term) {
        int[] pool = layer.pool;
        if (isSmall(pool, code)) {
            return term == size(pool, code) ? BigInteger.ONE : BigInteger.valueOf(pool[code + 2 + 2 * term]);
        }
        if (pool[code + 1] == LONG) {
            return layer.longForms.get((int) read(pool, code + 2))[term];
        }
        return BigInteger.valueOf(read(pool, term == pool[code] ? code + 2 : code + HEADER + TERM * term + 1));
    }

    private int addLong(int path, BigInteger product, int count) {
        BigInteger earlier = longSums[path];
        longSums[path] = earlier == null ? product : earlier.add(product);
        touched[count] = path;
        return earlier == null ? count + 1 : count;
    }

    private void drainLong(int from, int count, BigInteger common) {
        BigInteger[] values = new BigInteger[count];
        BigInteger shared = common;
        for (int i = 0; i < count; i++) {
            values[i] = Objects.requireNonNull(longSums[touched[i]]);
            longSums[touched[i]] = null;
            BigInteger rest = shared.equals(BigInteger.ONE) ? BigInteger.ZERO : values[i].mod(shared);
            shared = rest.signum() == 0 ? shared : Lehmer.gcd(shared, rest);
            spend(2, values[i], shared);
        }
        boolean whole = shared.equals(BigInteger.ONE);
        BigInteger denominator = common.divide(shared);
        top = from;
        for (int i = 0; i < count; i++) {
            if (values[i].signum() != 0) {
                push(touched[i], whole ? values[i] : values[i].divide(shared), denominator);
            }
        }
    }

    private void spend(int products, BigInteger first, BigInteger second) {
        long size = (1L + first.bitLength() / Long.SIZE) * (1 + second.bitLength() / Long.SIZE);
        longWork.spend(products * (STEPS_PER_LONG_OPERATION + size));
    }

    private static int bits(long positive) {
        return Long.SIZE - Long.numberOfLeadingZeros(positive);
    }

    private static long read(int[] pool, int at) {
        return (long) pool[at + 1] << Integer.SIZE | (pool[at] & 0xFFFFFFFFL);
    }

    private static void write(int[] pool, int at, long value) {
        pool[at] = (int) value;
        pool[at + 1] = (int) (value >> Integer.SIZE);
    }
}
