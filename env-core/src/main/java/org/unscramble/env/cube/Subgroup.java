package org.unscramble.env.cube;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.random.RandomGenerator;

/**
 * The states that some moves can reach, as a Schreier–Sims table. Each of them is in just one way a product of one
 * entry for each piece, where a piece's entries leave all earlier pieces at home.
 */
final class Subgroup {
    private final byte[] identity;
    /** For each piece, a state that takes it to each place that it can reach. */
    private final List<Map<Byte, byte[]>> entries = new ArrayList<>();

    private final List<List<byte[]>> generators = new ArrayList<>();

    Subgroup(byte[] identity, List<byte[]> moves) {
        this.identity = identity;
        for (byte home : identity) {
            entries.add(new TreeMap<>(Map.of(home, identity)));
            generators.add(new ArrayList<>());
        }
        moves.forEach(move -> addGenerator(0, move));
    }

    boolean contains(byte[] state) {
        byte[] rest = state;
        for (int piece = 0; piece < identity.length; piece++) {
            byte[] entry = entries.get(piece).get(rest[piece]);
            if (entry == null) {
                return false;
            }
            rest = CubeGroup.compose(rest, CubeGroup.inverse(entry));
        }
        return true;
    }

    /** Drawn uniformly. */
    byte[] random(RandomGenerator random) {
        byte[] state = identity;
        for (Map<Byte, byte[]> choices : entries) {
            state = CubeGroup.compose(List.copyOf(choices.values()).get(random.nextInt(choices.size())), state);
        }
        return state;
    }

    BigInteger size() {
        return entries.stream()
                .map(choices -> BigInteger.valueOf(choices.size()))
                .reduce(BigInteger.ONE, BigInteger::multiply);
    }

    private void addGenerator(int piece, byte[] generator) {
        if (!contains(generator)) {
            generators.get(piece).add(generator);
            List.copyOf(entries.get(piece).values())
                    .forEach(entry -> reach(piece, CubeGroup.compose(entry, generator)));
        }
    }

    private void reach(int piece, byte[] state) {
        byte[] known = entries.get(piece).putIfAbsent(state[piece], state);
        if (known == null) {
            generators.get(piece).forEach(generator -> reach(piece, CubeGroup.compose(state, generator)));
        } else {
            addGenerator(piece + 1, CubeGroup.compose(state, CubeGroup.inverse(known)));
        }
    }
}
