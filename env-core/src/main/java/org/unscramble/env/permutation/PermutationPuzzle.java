package org.unscramble.env.permutation;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unscramble.env.Encoding;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.Notation;
import org.unscramble.env.Permutations;
import org.unscramble.env.Puzzle;
import org.unscramble.env.PuzzleSpec;
import org.unscramble.env.RandomWalk;
import org.unscramble.env.ReversiblePuzzle;
import org.unscramble.env.Scrambler;
import org.unscramble.env.Symmetries;
import org.unscramble.env.views.Ends;

/** The rules of a {@link Definition}, with its solved labels as the goal. Some of its moves may have no inverse. */
public class PermutationPuzzle implements Puzzle {
    /** Parts the name of an encoding from the puzzle whose it is, and that from its parameters: relations@cube3@metric%3Dhalf. */
    private static final String OF = "@";

    /** A walk that stands in for a uniformly random state has so many moves for each slot. */
    private static final int MIXING = 50;

    public final Definition definition;
    public final Packing packing;
    public final Moves moves;
    public final Group group;
    public final byte[] goal;

    private final PuzzleSpec rules;
    private final Function<PermutationPuzzle, Notation> notation;
    private final StateMap[] forwards;
    private final StateMap[] backwards;

    // Built on first use. Threads may race: they are immutable.
    private volatile @Nullable Symmetries symmetries;
    private final Map<String, Optional<Encoding>> encodings = new ConcurrentHashMap<>();

    /** One whose moves can all be undone. */
    public static class Reversible extends PermutationPuzzle implements ReversiblePuzzle {
        protected Reversible(PuzzleSpec rules, Definition definition, Function<PermutationPuzzle, Notation> notation) {
            super(rules, definition, notation);
        }

        @Override
        public byte[] goal() {
            return goal.clone();
        }
    }

    private PermutationPuzzle(PuzzleSpec rules, Definition definition, Function<PermutationPuzzle, Notation> notation) {
        this.rules = rules;
        this.definition = definition;
        this.notation = notation;
        this.moves = new Moves(definition);
        this.packing = new Packing(definition.solved(), moves.motions);
        this.group = new Group(packing, moves.motions);
        this.goal = packing.pack(definition.solved());
        this.forwards = moves.motions.stream().map(packing::mapOf).toArray(StateMap[]::new);
        this.backwards = new StateMap[forwards.length];
        for (int move = 0; move < forwards.length; move++) {
            int inverse = moves.inverses[move];
            backwards[move] = inverse == NO_MOVE
                    ? packing.mapOf(Permutations.invert(moves.motions.get(move)))
                    : forwards[inverse];
        }
    }

    public static PermutationPuzzle of(
            PuzzleSpec rules, Definition definition, Function<PermutationPuzzle, Notation> notation) {
        return new Moves(definition).areReversible()
                ? new Reversible(rules, definition, notation)
                : new PermutationPuzzle(rules, definition, notation);
    }

    @Override
    public String name() {
        return rules.name();
    }

    @Override
    public Map<String, String> variant() {
        return rules.options();
    }

    @Override
    public Puzzle with(String option, String value) {
        return rules.and(Map.of(option, value)).puzzle();
    }

    @Override
    public int stateBytes() {
        return goal.length;
    }

    @Override
    public int moveCount() {
        return forwards.length;
    }

    @Override
    public boolean apply(byte[] from, int fromAt, int move, byte[] to, int toAt) {
        forwards[move].apply(from, fromAt, to, toAt);
        return true;
    }

    /** What {@link #apply} does, for each move. */
    public List<StateMap> maps() {
        return List.of(forwards);
    }

    @Override
    public int inverse(int move) {
        return moves.inverses[move];
    }

    @Override
    public boolean isGoal(byte[] states, int at) {
        return Arrays.equals(states, at, at + goal.length, goal, 0, goal.length);
    }

    /** In any orientation, where that counts. */
    @Override
    public boolean isSolvedBy(byte[] start, int[] solution) {
        return recolourings(after(start, solution).orElseThrow()).stream().anyMatch(state -> isGoal(state, 0));
    }

    @Override
    public boolean solutionsShareParity() {
        return definition.recolourings().isEmpty() && group.flipsAParity();
    }

    /** Like pieces can make two runs end alike from one start, and not from another. */
    @Override
    public boolean runsActAlikeEverywhere() {
        return group.hasDistinctPieces()
                || !definition.recolourings().isEmpty()
                || definition.geometry().isPresent();
    }

    @Override
    public int[] simplify(int[] run) {
        return moves.simplify(run);
    }

    @Override
    public Scrambler scrambler(boolean mayUndo, RandomGenerator random) {
        return new RandomWalk(this, moves.areReversible() ? this::apply : this::undo, goal::clone, mayUndo, random);
    }

    @Override
    public byte[] randomState(RandomGenerator random) {
        return group.random(random)
                .map(motion -> packing.pack(Definition.moved(definition.solved(), motion)))
                .orElseGet(() -> scrambler(true, random).scramble(MIXING * goal.length + random.nextInt(2)));
    }

    @Override
    public Ends ends(byte[] start) {
        return new Ends(recolourings(start), this::undo, List.of(goal.clone()));
    }

    @Override
    public OptionalDouble logOfStates() {
        return OptionalDouble.of(group.logOfStates());
    }

    @Override
    public Notation notation() {
        return notation.apply(this);
    }

    @Override
    public List<Encoding> encodings() {
        return Stream.concat(encodingMakers().keySet().stream(), Stream.of(Partners.NAME))
                .flatMap(name -> built(name).stream())
                .toList();
    }

    /** Builds only this one's tables. */
    @Override
    public Encoding encoding(String name) {
        return built(name)
                .orElseThrow(() -> InvalidInputException.unknown(
                        name() + " encoding",
                        name,
                        encodings().stream().map(Encoding::name).toList()));
    }

    private Optional<Encoding> built(String name) {
        return encodings.computeIfAbsent(name, missing -> {
            if (name.equals(Partners.NAME)) {
                // It has no maker, since only building it shows whether it is small enough.
                return Pairs.of(packing, differentMaps())
                        .flatMap(pairs -> Partners.of(packing, differentMaps(), pairs.bytes()));
            }
            return name.contains(OF)
                    ? borrowed(name)
                    : Optional.ofNullable(encodingMakers().get(name)).map(Supplier::get);
        });
    }

    /** The name under which another puzzle that is like this one has this one's encoding. A file's definition is one of its parameters. */
    public String lentName(String encoding) {
        return Stream.concat(
                        Stream.of(encoding, name()),
                        variant().entrySet().stream().map(Object::toString))
                .map(part -> URLEncoder.encode(part, StandardCharsets.UTF_8))
                .collect(Collectors.joining(OF));
    }

    private Optional<Encoding> borrowed(String name) {
        List<String> parts = Stream.of(name.split(OF, -1))
                .map(part -> URLDecoder.decode(part, StandardCharsets.UTF_8))
                .toList();
        Map<String, String> options = parts.stream()
                .skip(2)
                .map(option -> option.split("=", 2))
                .collect(Collectors.toMap(
                        option -> option[0], option -> option[option.length - 1], (one, other) -> other));
        return new PuzzleSpec(parts.get(1), options).puzzle() instanceof PermutationPuzzle known
                        && known.encoding(parts.get(0)) instanceof FeatureTables tables
                ? likenessTo(known).map(map -> tables.after(map.states(), packing, name))
                : Optional.empty();
    }

    /** The map to the other's states and moves, if that is this puzzle with other positions, labels and names of moves. */
    public Optional<Isomorphisms.Found> likenessTo(PermutationPuzzle other) {
        if (moveCount() != other.moveCount()
                || stateBytes() != other.stateBytes()
                || packing.inputs() != other.packing.inputs()) {
            return Optional.empty();
        }
        return new Isomorphisms(
                        Isomorphisms.Side.of(packing, maps()), Isomorphisms.Side.of(other.packing, other.maps()))
                .find(1).stream().findFirst();
    }

    /** By name, in the order of {@link #encodings()}. */
    protected Map<String, Supplier<Encoding>> encodingMakers() {
        Map<String, Supplier<Encoding>> makers = new LinkedHashMap<>();
        makers.put("slots", () -> FeatureTables.ofSlots(packing));
        Joins.of(packing, List.of(forwards)).ifPresent(joins -> makers.put(Joins.NAME, joins::encoding));
        Pairs.of(packing, differentMaps())
                .ifPresent(pairs -> makers.put(
                        Pairs.NAME,
                        () -> pairs.encoding(Stream.concat(
                                        differentMaps().stream(),
                                        symmetries().stream().flatMap(found -> ((FoundSymmetries) found).maps.stream()))
                                .toList())));
        definition.geometry().ifPresent(geometry -> makers.putAll(geometry.encodings(packing)));
        return makers;
    }

    /** Only where moves can be undone, since a search also takes a state's inverse for a symmetric copy. */
    @Override
    public Optional<Symmetries> symmetries() {
        Symmetries found = symmetries;
        if (found == null && this instanceof ReversiblePuzzle && Isomorphisms.areAffordable(packing, forwards.length)) {
            found = new FoundSymmetries(symmetryMaps(), List.of(forwards), packing, group);
            symmetries = found;
        }
        return Optional.ofNullable(found);
    }

    /** Motions of the whole puzzle that may be symmetries, the identity first. Without any, they are found from the moves. */
    protected List<int[]> mirrorsAndRotations() {
        return List.of();
    }

    /** Whether moves make these labels of the solved puzzle's. Where some pieces are alike, true may be wrong. */
    public boolean reaches(List<String> labels) {
        return packing.misfit(labels).isEmpty() && group.mayReach(labels);
    }

    private List<StateMap> symmetryMaps() {
        List<int[]> known = mirrorsAndRotations();
        return known.isEmpty()
                ? isomorphisms().symmetries()
                : known.stream()
                        .filter(moves::areKeptBy)
                        .map(motion -> packing.mapOf(motion, keepingTheGoal(motion)))
                        .toList();
    }

    /** Renames the labels so that this motion leaves the solved puzzle as it is. */
    private UnaryOperator<String> keepingTheGoal(int[] motion) {
        List<String> solved = definition.solved();
        Map<String, String> names = new HashMap<>();
        IntStream.range(0, motion.length)
                .forEach(position -> names.put(solved.get(position), solved.get(motion[position])));
        return label -> names.getOrDefault(label, label);
    }

    public Isomorphisms isomorphisms() {
        Isomorphisms.Side side = Isomorphisms.Side.of(packing, differentMaps());
        return new Isomorphisms(side, side);
    }

    private List<StateMap> differentMaps() {
        return IntStream.range(0, forwards.length)
                .filter(move -> !repeatsAMove(move))
                .mapToObj(move -> forwards[move])
                .toList();
    }

    @Override
    public boolean repeatsAMove(int move) {
        return moves.firsts[move] < move;
    }

    /** The labels as they are, and as each other orientation of the goal would name them. */
    public Stream<List<String>> recoloured(List<String> labels) {
        return Stream.concat(
                        Stream.of(labels),
                        definition.recolourings().stream()
                                .map(names -> labels.stream()
                                        .map(label -> names.getOrDefault(label, label))
                                        .toList()))
                .distinct();
    }

    private List<byte[]> recolourings(byte[] state) {
        return definition.recolourings().isEmpty()
                ? List.of(state)
                : recoloured(packing.unpack(state))
                        .filter(this::reaches)
                        .map(packing::pack)
                        .toList();
    }

    private boolean undo(byte[] from, int fromAt, int move, byte[] to, int toAt) {
        backwards[move].apply(from, fromAt, to, toAt);
        return true;
    }
}
