/**
 * The completion methods. Not public API.
 *
 * <p>Unless every relation equates two words, completion runs in rounds. A round takes all relations and overlaps of
 * the least length that has any left, so a finite basis is reached under every order. Overlaps come from a walk over
 * the trie of tips, which skips those that hold a third tip. An element whose tip a new tip divides goes back in the
 * queue.
 *
 * <p>A round's rows are split into blocks that share no path: by their end vertices, and by the finest weights that the
 * relations respect. Large homogeneous problems with short relations are split further, by the monoid in which the
 * terms of each relation are equal. Blocks, rows or primes then run in parallel. Rewriting, action tables or F4 reduces
 * them, and all give the same basis:
 *
 * <ul>
 *   <li>Rewriting serves relations of at most two terms. A path rewrites to a multiple of one path, so there is no
 *       matrix.
 *   <li>Action tables serve homogeneous relations over Q or GF(p), unless Q is certified under a limit on steps. The
 *       normal form of a normal path times an arrow is computed when first needed, and remembered.
 *   <li>F4 serves everything. Paths are packed into machine words and sorted by a radix heap, or simply numbered if
 *       they are few and of one length. A random combination of the rows is reduced alongside, and a path where it
 *       cancels gets no reducer. If that was chance, the block is reduced again.
 * </ul>
 *
 * <p>Homogeneous problems start on tables, or on F4 if the relations are long. As rounds grow, the other method now and
 * then repeats one, and takes over if it needs fewer steps.
 *
 * <p>The inequality of Golod and Shafarevich bounds how many elements a homogeneous round can add between two vertices.
 * So a round first takes only a few rows more than that; if they reach the bound, the others provably reduce to zero.
 * Generic relations reach it in every degree, if none of them is redundant. If the first rows miss it but all the rows
 * do not, later rounds choose their rows by their first terms. Once all the rows miss it, it is not tried again.
 *
 * <p>Over Q, a few random combinations stand for a block of small rank, and pass over the reducers that lead only to
 * paths that cancel. Otherwise only the rows that were of use are replayed, four primes at a time. An unlucky prime
 * shows in a smaller rank or later pivots, and is dropped. Residues are combined along a product tree, and a row's
 * entries are multiplied by the denominators already found in it. The rows stay integral, and so do the elements that
 * are made of them: a fraction is cancelled, and a path made an object, only when it is read.
 *
 * <p>With inhomogeneous relations, coefficients on the way can dwarf those of the basis. So once a round needs a dozen
 * primes, the whole completion is run modulo primes and only its result is lifted. From then on there are no
 * checkpoints, and a stop returns the rounds before. A certified completion uses that result as a guess: it proves one
 * of its elements to be a sum of products, adds it to the relations, and starts again, until the rounds no longer
 * swell. This takes turns with the swollen rounds, and has a count of its own against a limit on steps.
 *
 * <p>Over Q, a result is proved unasked where that costs little, which is decided from counted steps. The last two ways
 * are left out under a limit on steps:
 *
 * <ul>
 *   <li>Groups and monoids, and homogeneous rounds on action tables whose numbers fit in machine words, are exact at no
 *       extra cost.
 *   <li>Other rounds reduce their rows exactly, in words or limbs, for as long as {@code rules.ProofAllowance} lets
 *       them.
 *   <li>A quotient of dimension at most 64 is completed again with certification, for up to two billion steps and half
 *       of the time left.
 * </ul>
 *
 * <p>A few hot methods are long on purpose. HotSpot inlines no method of more than 325 bytes of code, and without such
 * breaks it compiles a whole recursion as one piece, which takes longer than most completions.
 */
@NullMarked
package dev.fletch.engine.groebner.internal;

import org.jspecify.annotations.NullMarked;
