package dev.fletch.engine.quotient.internal.packed;

import dev.fletch.engine.algebra.Algebra;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.quiver.Path;
import dev.fletch.engine.quiver.Quiver;
import dev.fletch.engine.quotient.internal.rules.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The normal paths of an algebra with sites, each as {@link #width} machine words. Immutable.
 *
 * <p>A packed monomial is the product of one normal word from each site, in the order of the sites. Sorting its letters
 * gives a normal path and a sign. These paths span the algebra, so there are no others.
 */
public final class PackedMonomials {
    private static final int MOST_LETTERS = 4096;
    private static final int MOST_SITE_PRODUCTS = 1 << 15;

    /** How many machine words a monomial takes. */
    public final int width;

    /** The coefficients in the sites' products. The first is 1. */
    public final List<Scalar> constants;

    // The machine words of a set of letters, or 0 if all sites commute.
    final int signWidth;
    private final Algebra algebra;
    private final Site[] sites;
    private final Site[] siteOfBit;
    private final int[] siteOfLetter; // or -1
    private final int[] sortKey; // of each letter
    // For each letter, those of earlier sites that it anticommutes with.
    private final long[] passes;

    /** Gives the normal form of a path. */
    public interface NormalForms {
        Element of(Path path);
    }

    private PackedMonomials(Algebra algebra, Site[] sites, SitePartition partition, List<Scalar> constants) {
        this.algebra = algebra;
        this.sites = sites;
        this.constants = constants;
        int letters = algebra.quiver().arrows().size();
        width = sites[sites.length - 1].word + 1;
        siteOfBit = new Site[width * Long.SIZE];
        siteOfLetter = new int[letters];
        sortKey = new int[letters];
        Arrays.fill(siteOfLetter, -1);
        int stride = (letters + Long.SIZE - 1) / Long.SIZE;
        passes = new long[letters * stride];
        BitSet earlier = new BitSet();
        boolean signed = false;
        for (int s = 0; s < sites.length; s++) {
            Site site = sites[s];
            int bit = site.word * Long.SIZE + site.shift;
            Arrays.fill(siteOfBit, bit, bit + site.bits, site);
            boolean sorted = site.isSorted(partition.ascending());
            for (int letter : site.letters) {
                siteOfLetter[letter] = s;
                int key = sorted ? letter : site.letters[0];
                sortKey[letter] = partition.ascending() ? key : letters - key;
                partition.anticommuting().get(letter).and(earlier);
                long[] set = partition.anticommuting().get(letter).toLongArray();
                System.arraycopy(set, 0, passes, letter * stride, set.length);
                signed |= set.length > 0;
            }
            for (int letter : site.letters) {
                earlier.set(letter);
            }
        }
        signWidth = signed ? stride : 0;
    }

    /**
     * Returns the packing of an algebra, or null if it has none.
     *
     * @param algebra gives the field, the quiver and the order, and holds the elements that are unpacked
     * @param rules a reduced basis; for a G-algebra, with its commutation rules
     * @param pbw whether it is a G-algebra, in which generators without a rule commute
     */
    public static @Nullable PackedMonomials of(
            Algebra algebra, List<Element> rules, boolean pbw, NormalForms normalForms) {
        Quiver quiver = algebra.quiver();
        SitePartition partition =
                quiver.vertices().size() == 1 && quiver.arrows().size() <= MOST_LETTERS
                        ? SitePartition.of(quiver.arrows().size(), rules, pbw)
                        : null;
        if (partition == null || partition.sites().size() < 2) {
            return null;
        }
        Map<Scalar, Integer> constants = new LinkedHashMap<>();
        constants.put(algebra.field().one(), 0);
        Site[] sites = new Site[partition.sites().size()];
        int used = 0;
        int products = 0;
        for (int s = 0; s < sites.length; s++) {
            int[] letters = partition.sites().get(s);
            List<int[]> words = Site.normalWords(letters, quiver, normalForms);
            products += words == null ? 0 : words.size() * words.size();
            if (words == null || products > MOST_SITE_PRODUCTS) {
                return null;
            }
            sites[s] = new Site(letters, words, used, quiver, normalForms, constants);
            used = sites[s].word * Long.SIZE + sites[s].shift + sites[s].bits;
            // A word that is out of order stays in one piece only if no other site's letter comes between.
            boolean together = letters[letters.length - 1] - letters[0] < letters.length;
            if (!together && !sites[s].isSorted(partition.ascending())) {
                return null;
            }
        }
        return new PackedMonomials(algebra, sites, partition, List.copyOf(constants.keySet()));
    }

    Algebra algebra() {
        return algebra;
    }

    /** Returns the site that owns the lowest bit of {@code bits} in a machine word of a monomial. */
    Site site(int word, long bits) {
        return siteOfBit[word * Long.SIZE + Long.numberOfTrailingZeros(bits)];
    }

    /** Packs a normal path as monomial {@code index} of {@code keys}, which is zero there. */
    public void pack(Path normal, long[] keys, int index) {
        for (int i = 0; i < normal.length(); i++) {
            Site site = sites[siteOfLetter[normal.arrowIndex(i)]];
            int at = index * width + site.word;
            long code = site.child(site.read(keys[at]), normal.arrowIndex(i));
            keys[at] = (keys[at] & ~site.mask()) | code << site.shift;
        }
    }

    /** Returns whether a normal path is minus its packed monomial. */
    public boolean isNegated(Path normal) {
        long parity = 0;
        for (int w = 0; w < signWidth; w++) {
            long passed = 0;
            for (int i = 0; i < normal.length(); i++) {
                int letter = normal.arrowIndex(i);
                parity ^= letter / Long.SIZE == w ? passed >>> letter : 0;
                passed ^= passes[letter * signWidth + w];
            }
        }
        return (parity & 1) != 0;
    }

    /** Returns the normal path of a monomial. */
    public Path unpack(long[] keys, int index) {
        int[] letters = letters(keys, index);
        long[] sorted = new long[letters.length];
        for (int i = 0; i < sorted.length; i++) {
            sorted[i] = (long) sortKey[letters[i]] << 48 | (long) i << 24 | letters[i];
        }
        Arrays.sort(sorted);
        for (int i = 0; i < sorted.length; i++) {
            letters[i] = (int) sorted[i] & 0xffffff;
        }
        Quiver quiver = algebra.quiver();
        return letters.length > 0
                ? quiver.path(letters)
                : quiver.path(quiver.vertices().get(0));
    }

    private int[] letters(long[] keys, int index) {
        IntList letters = new IntList();
        for (int w = 0; w < width; w++) {
            for (long rest = keys[index * width + w];
                    rest != 0;
                    rest &= ~site(w, rest).mask()) {
                Site site = site(w, rest);
                for (int letter : site.words.get(site.read(rest))) {
                    letters.add(letter);
                }
            }
        }
        return letters.toArray();
    }

    /** Returns for each monomial all the bits of the sites at which it is not 1. */
    long[] supports(long[] keys) {
        long[] supports = new long[keys.length];
        for (int at = 0; at < keys.length; at++) {
            for (long rest = keys[at]; rest != 0; rest &= ~supports[at]) {
                supports[at] |= site(at % width, rest).mask();
            }
        }
        return supports;
    }

    /**
     * Returns a set of letters for each monomial. Sorting a product by sites changes its sign if the sets of the left
     * and the right factor share an odd number.
     */
    long[] signSets(long[] keys, boolean left) {
        long[] sets = new long[keys.length / width * signWidth];
        for (int index = 0; index * signWidth < sets.length; index++) {
            for (int letter : letters(keys, index)) {
                for (int w = 0; w < signWidth; w++) {
                    long own = letter / Long.SIZE == w ? 1L << letter : 0;
                    sets[index * signWidth + w] ^= left ? passes[letter * signWidth + w] : own;
                }
            }
        }
        return sets;
    }
}
