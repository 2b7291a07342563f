package org.pivotlab.iterative;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pivotlab.exact.Rational;
import org.pivotlab.util.Lists;

/**
 * A simplex with corners v₀, ..., vₙ that takes the place of the ellipsoid, in exact numbers.
 *
 * <p>For a cut with normal a through the centroid g, let dᵢ = a·(g − vᵢ), and let vₖ have the largest. Then
 * <pre>
 * vᵢ ← vₖ + (vᵢ − vₖ) / (1 − dᵢ/(n²dₖ))
 * </pre>
 * multiplies the volume by less than exp(−1/(3(n + 1)²)), in O(n²) operations. Each factor is rounded up to a few bits,
 * so coordinates stay whole numbers over a power of 2 and no fraction needs reducing. From Haddad, <i>Algorithmique
 * avancée : Programmation linéaire</i> (undated).
 *
 * @param corners the coordinates, times 2 to the power {@code shift}
 */
record ShrinkingSimplex(List<List<BigInteger>> corners, int shift, BigDecimal volume) implements Enclosure {
    private static final int SPARE_BITS = 512;
    private static final int SHOWN_BITS = 120;

    /** A simplex around the box of this half-width. Each dimension doubles the last simplex and adds an apex. */
    static ShrinkingSimplex around(int size, BigInteger halfWidth) {
        List<List<BigInteger>> corners = List.of(List.of(halfWidth.negate()), List.of(halfWidth));
        BigDecimal volume = new BigDecimal(halfWidth.shiftLeft(1));
        for (int dimension = 2; dimension <= size; dimension++) {
            List<BigInteger> zeros = Collections.nCopies(dimension - 1, BigInteger.ZERO);
            List<BigInteger> apex = Lists.append(zeros, halfWidth.multiply(BigInteger.valueOf(3)));
            List<List<BigInteger>> base = corners.stream()
                    .map(corner -> corner.stream().map(x -> x.shiftLeft(1)).toList())
                    .map(doubled -> Lists.append(doubled, halfWidth.negate()))
                    .toList();
            corners = Lists.append(base, apex);
            volume = volume.multiply(new BigDecimal(halfWidth.shiftLeft(dimension + 1)))
                    .divide(BigDecimal.valueOf(dimension), UP);
        }
        return new ShrinkingSimplex(corners, 0, volume);
    }

    /** The bits kept of each edge's factor: 4 + ⌈3 log₂(n + 1)⌉. */
    private int truncation() {
        BigInteger cube = BigInteger.valueOf(corners.size()).pow(3);
        return 4 + cube.subtract(BigInteger.ONE).bitLength();
    }

    private static BigInteger sum(Stream<BigInteger> numbers) {
        return numbers.reduce(BigInteger.ZERO, BigInteger::add);
    }

    private BigInteger total(int axis) {
        return sum(corners.stream().map(corner -> corner.get(axis)));
    }

    private List<BigDecimal> rounded(IntFunction<BigInteger> coordinate, int count) {
        int dropped = Math.max(0, shift - SHOWN_BITS);
        BigDecimal denominator = new BigDecimal(BigInteger.valueOf(count).shiftLeft(shift - dropped));
        return Lists.tabulate(
                corners.size() - 1, j -> new BigDecimal(coordinate.apply(j).shiftRight(dropped))
                        .divide(denominator, MathContext.DECIMAL128));
    }

    @Override
    public List<BigDecimal> middle() {
        return rounded(this::total, corners.size());
    }

    @Override
    public Body body() {
        List<List<Rational>> shown =
                Lists.tabulate(corners.size(), i -> Decimals.shown(rounded(corners.get(i)::get, 1)));
        BigInteger denominator = BigInteger.valueOf(corners.size()).shiftLeft(shift);
        List<Rational> centre = shift > SHOWN_BITS
                ? Decimals.shown(middle())
                : Lists.tabulate(corners.size() - 1, j -> Rational.of(total(j), denominator));
        return new Body(centre, List.of(), shown);
    }

    @Override
    public double promised() {
        return Math.exp(-1.0 / (3 * corners.size() * corners.size()));
    }

    private static BigInteger height(Inequality row, IntFunction<BigInteger> coordinate) {
        return sum(IntStream.range(0, row.normal().size())
                .filter(j -> row.normal().get(j).signum() != 0)
                .mapToObj(j -> coordinate.apply(j).multiply(row.normal().get(j))));
    }

    /** Whether the average of {@code count} corners violates the row, given the sum of their left sides. */
    private boolean breaks(Inequality row, BigInteger height, int count) {
        BigInteger bound = row.bound().numerator().multiply(BigInteger.valueOf(count));
        return height.multiply(row.bound().denominator()).compareTo(bound.shiftLeft(shift)) > 0;
    }

    @Override
    public List<Rational> centre(Rational grain) {
        return Lists.tabulate(corners.size() - 1, j -> Rational.of(
                        total(j).multiply(grain.denominator()).shiftRight(shift), BigInteger.valueOf(corners.size()))
                .floor()
                .times(grain));
    }

    @Override
    public boolean centreBreaks(Inequality row) {
        return breaks(row, height(row, this::total), corners.size());
    }

    @Override
    public boolean liesOutside(Inequality row) {
        return corners.stream().allMatch(corner -> breaks(row, height(row, corner::get), 1));
    }

    @Override
    public ShrinkingSimplex cut(Inequality row) {
        List<BigInteger> heights =
                corners.stream().map(corner -> height(row, corner::get)).toList();
        BigInteger total = sum(heights.stream());
        List<BigInteger> depths = heights.stream()
                .map(height -> total.subtract(height.multiply(BigInteger.valueOf(corners.size()))))
                .toList();
        int kept = depths.indexOf(Collections.max(depths));
        List<BigInteger> fixed = corners.get(kept);
        BigInteger deepest =
                depths.get(kept).multiply(BigInteger.valueOf(fixed.size()).pow(2));
        int bits = truncation();
        BigInteger one = BigInteger.ONE.shiftLeft(bits);
        List<List<BigInteger>> next = new ArrayList<>();
        BigDecimal smaller = volume;
        for (int i = 0; i < corners.size(); i++) {
            List<BigInteger> corner = corners.get(i);
            BigInteger stretch = i == kept
                    ? one
                    : deepest.shiftLeft(bits)
                            .subtract(BigInteger.ONE)
                            .divide(deepest.subtract(depths.get(i)))
                            .add(BigInteger.ONE);
            next.add(Lists.tabulate(fixed.size(), j -> corner.get(j)
                    .subtract(fixed.get(j))
                    .multiply(stretch)
                    .add(fixed.get(j).shiftLeft(bits))));
            smaller = smaller.multiply(new BigDecimal(stretch)).divide(new BigDecimal(one), UP);
        }
        return new ShrinkingSimplex(List.copyOf(next), shift + bits, smaller).shortened();
    }

    /**
     * Drops bits that no longer matter. Haddad keeps them all, which is polynomial but takes minutes on six variables.
     * The simplex is enlarged slightly about its centroid, and its corners are rounded by less than that margin.
     */
    private ShrinkingSimplex shortened() {
        int size = corners.size() - 1;
        int marginBits = truncation() + 16;
        int sizeBits = BigInteger.valueOf(corners.size()).bitLength();
        int longestEdgeBits = corners.stream()
                .flatMap(corner -> Lists.tabulate(
                        size, j -> corner.get(j).subtract(corners.get(0).get(j)))
                        .stream())
                .mapToInt(BigInteger::bitLength)
                .max()
                .orElseThrow();
        int widthBits = longestEdgeBits - shift + 1 + sizeBits;
        int inverseVolumeBits = Math.max(0, volume.scale() - volume.precision() + 2) * 10 / 3;
        // No height is below the volume over the diameter to the power n - 1.
        int needed = Math.max(0, marginBits + 2 * sizeBits + 4 + (size - 1) * widthBits + inverseVolumeBits);
        if (shift < needed + SPARE_BITS) {
            return this;
        }
        List<BigInteger> totals = Lists.tabulate(size, this::total);
        BigInteger factor = BigInteger.ONE.shiftLeft(marginBits).add(BigInteger.valueOf(corners.size()));
        BigDecimal growth = BigDecimal.ONE.add(BigDecimal.valueOf(2L * corners.size())
                .divide(new BigDecimal(BigInteger.ONE.shiftLeft(marginBits)), UP));
        int dropped = marginBits + shift - needed;
        Function<List<BigInteger>, List<BigInteger>> enlarged = corner -> Lists.tabulate(
                size,
                j -> corner.get(j).multiply(factor).subtract(totals.get(j)).shiftRight(dropped));
        return new ShrinkingSimplex(
                corners.stream().map(enlarged).toList(), needed, volume.multiply(growth.pow(size), UP));
    }
}
