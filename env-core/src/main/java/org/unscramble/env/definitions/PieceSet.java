package org.unscramble.env.definitions;

import static org.unscramble.env.InvalidInputException.quote;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.goals.PartialGoal;
import org.unscramble.env.permutation.Definition;

/**
 * Pieces with orientations, as KPuzzle and twsearch have them. Each slot is one position for each orientation, from
 * {@code first} on, and a label is a piece's number and one of its sides.
 */
record PieceSet(String name, int size, int orientations, int first) {
    /** {@code number} is -1 for a piece that does not matter. Orientations count modulo {@code modulus}. */
    record Piece(int number, int orientation, int modulus) {}

    /** Adds a set to the earlier ones. */
    static void append(List<PieceSet> sets, String name, List<String> sizeAndOrientations) {
        String what = "the set " + InvalidInputException.quote(Entries.name(name, "set"));
        int[] counts = Entries.numbers(
                sizeAndOrientations, 2, 1, Definition.MAX_POSITIONS, what + ", as its pieces and orientations,");
        if (sets.stream().anyMatch(set -> set.name.equals(name))) {
            throw new InvalidInputException(what + " is defined twice");
        }
        sets.add(new PieceSet(name, counts[0] + 1, counts[1] + 1, positions(sets)));
        Definition.checkPositions(positions(sets));
    }

    static int positions(List<PieceSet> sets) {
        return sets.stream().mapToInt(set -> set.size * set.orientations).sum();
    }

    /** Slot i gets the piece of slot {@code sources[i]}, turned by {@code twists[i]}. */
    void writeMotion(int[] sources, int[] twists, int[] motion) {
        for (int slot = 0; slot < size; slot++) {
            for (int side = 0; side < orientations; side++) {
                motion[position(sources[slot], side)] = position(slot, side + twists[slot]);
            }
        }
    }

    /** Any of the entries may be a ?. {@code moduli} gives each slot's modulus, or 0 for all orientations. */
    List<Piece> pieces(List<String> numbers, int firstNumber, List<String> twists, int[] moduli, String what) {
        int[] read = Entries.numbers(
                withoutAny(numbers, firstNumber), size, firstNumber, firstNumber + Definition.MAX_POSITIONS, what);
        int[] turned = Entries.numbers(withoutAny(twists, 0), size, 0, orientations - 1, "the orientation of " + what);
        return IntStream.range(0, size)
                .mapToObj(slot -> {
                    int modulus = twists.get(slot).equals(PartialGoal.ANY) ? 1 : moduli[slot];
                    if (modulus > 0 && orientations % modulus != 0) {
                        throw new InvalidInputException(what + " has the orientationMod " + modulus + " at position "
                                + slot + ", which does not divide " + orientations);
                    }
                    return new Piece(
                            numbers.get(slot).equals(PartialGoal.ANY) ? -1 : read[slot], turned[slot], modulus);
                })
                .toList();
    }

    List<Piece> inOrder() {
        return IntStream.range(0, size).mapToObj(slot -> new Piece(slot, 0, 0)).toList();
    }

    /** A piece without a modulus of its own takes the one that it has in {@code goal}. */
    Stream<String> labels(List<Piece> pieces, List<Piece> goal) {
        Map<Integer, Integer> moduli = new HashMap<>();
        goal.forEach(piece -> moduli.merge(piece.number, piece.modulus == 0 ? orientations : piece.modulus, Math::max));
        return pieces.stream().flatMap(piece -> {
            int modulus = piece.modulus > 0 ? piece.modulus : moduli.getOrDefault(piece.number, orientations);
            return IntStream.range(0, orientations)
                    .mapToObj(side -> piece.number < 0
                            ? PartialGoal.ANY
                            : piece.number + ":" + Math.floorMod(side - piece.orientation, modulus));
        });
    }

    /** The solved pieces, ignoring the orientations that a goal does. A state does not tell like pieces apart for that. */
    List<Piece> ignoringAs(List<Piece> goal, List<Piece> solved) {
        Map<Integer, Set<Integer>> asked = moduliOf(goal);
        Map<Integer, Set<Integer>> usual = moduliOf(solved);
        Map<Integer, Long> named = goal.stream().collect(Collectors.groupingBy(Piece::number, Collectors.counting()));
        return solved.stream()
                .map(piece -> {
                    Set<Integer> moduli = asked.getOrDefault(piece.number, Set.of());
                    if (moduli.isEmpty()
                            || usual.getOrDefault(piece.number, Set.of()).containsAll(moduli)) {
                        return piece;
                    } else if (moduli.size() > 1) {
                        throw new InvalidInputException("in " + quote(name)
                                + ", the goal ignores the orientation of only some of " + named.get(piece.number)
                                + " pieces that are alike; ignore all of theirs, or none");
                    }
                    return new Piece(
                            piece.number, piece.orientation, moduli.iterator().next());
                })
                .toList();
    }

    private Map<Integer, Set<Integer>> moduliOf(List<Piece> pieces) {
        return pieces.stream()
                .collect(Collectors.groupingBy(
                        Piece::number, Collectors.mapping(piece -> piece.modulus % orientations, Collectors.toSet())));
    }

    List<Piece> piecesOf(List<String> labels) {
        return IntStream.range(0, size)
                .mapToObj(slot -> pieceOf(labels.subList(position(slot, 0), position(slot, 0) + orientations)))
                .toList();
    }

    private Piece pieceOf(List<String> sides) {
        if (sides.get(0).equals(PartialGoal.ANY)) {
            return new Piece(-1, 0, 0);
        }
        String number = sides.get(0).substring(0, sides.get(0).indexOf(':'));
        int modulus = Set.copyOf(sides).size();
        return new Piece(Integer.parseInt(number), sides.indexOf(number + ":0"), modulus == orientations ? 0 : modulus);
    }

    private int position(int slot, int side) {
        return first + slot * orientations + Math.floorMod(side, orientations);
    }

    private static List<String> withoutAny(List<String> entries, int standIn) {
        return entries.stream()
                .map(entry -> entry.equals(PartialGoal.ANY) ? Integer.toString(standIn) : entry)
                .toList();
    }
}
