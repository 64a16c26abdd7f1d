package org.unscramble.network;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.unscramble.network.Architecture.Layer;

/**
 * Which weights of a dense network are one and the same, so that it treats symmetric states alike. Every example then
 * teaches all of its symmetric copies, at no further cost. The network itself stays an ordinary one.
 *
 * <p>A symmetry permutes the units of each layer, and a weight is tied to the one between the images of its two ends. The
 * first layer starts with runs of one unit for each symmetry. The rest of it, and each later layer, has runs of one unit
 * for each move, and then units that every symmetry keeps. Biases are not tied.
 *
 * @param groupOf for each parameter, its group, from 0
 */
public record Ties(int[] groupOf, int groups) {
    /** What one symmetry makes of each input and of each move. */
    public record Symmetry(int[] inputs, int[] moves) {}

    /**
     * The symmetries are a whole group.
     *
     * @param moveUnits the share of the first layer that is left for runs of one unit for each move
     */
    public static Ties of(Architecture architecture, List<Symmetry> symmetries, double moveUnits) {
        Map<IntBuffer, Integer> numbers = new HashMap<>();
        symmetries.forEach(symmetry -> numbers.putIfAbsent(IntBuffer.wrap(symmetry.inputs()), numbers.size()));
        List<Layer> layers = architecture.layers();
        List<int[][]> unitImages = new ArrayList<>();
        for (Symmetry symmetry : symmetries) {
            int[] products = new int[numbers.size()];
            numbers.forEach((other, number) ->
                    products[number] = Objects.requireNonNull(numbers.get(IntBuffer.wrap(IntStream.of(other.array())
                            .map(input -> symmetry.inputs()[input])
                            .toArray()))));
            unitImages.add(layers.stream()
                    .map(layer -> images(layer, products, symmetry.moves(), moveUnits))
                    .toArray(int[][]::new));
        }
        int[] groupOf = new int[architecture.parameterCount()];
        Arrays.fill(groupOf, -1);
        int groups = 0;
        for (int index = 0; index < layers.size(); index++) {
            Layer layer = layers.get(index);
            for (int at = layer.weightsAt(); at < layer.end(); at++) {
                if (groupOf[at] >= 0) {
                    continue;
                }
                groupOf[at] = groups++;
                int input = (at - layer.weightsAt()) / layer.outputs();
                int output = (at - layer.weightsAt()) % layer.outputs();
                for (int symmetry = 0; symmetry < symmetries.size() && at < layer.biasesAt(); symmetry++) {
                    int[][] images = unitImages.get(symmetry);
                    int[] inputs = index == 0 ? symmetries.get(symmetry).inputs() : images[layer.source()];
                    groupOf[layer.weightsAt() + inputs[input] * layer.outputs() + images[index][output]] = groupOf[at];
                }
            }
        }
        return new Ties(groupOf, groups);
    }

    /** Whether the first layer has room for a run, and the later ones too if a policy needs them. */
    public static boolean fit(Architecture architecture, List<Symmetry> symmetries, double moveUnits) {
        int first = architecture.shape().first();
        int moves = symmetries.get(0).moves().length;
        long distinct = symmetries.stream()
                .map(symmetry -> IntBuffer.wrap(symmetry.inputs()))
                .distinct()
                .count();
        return (first * (1 - moveUnits) >= distinct || first * moveUnits >= moves)
                && (!architecture.heads().hasPolicy() || architecture.shape().width() * 3 / 4 >= moves);
    }

    /** But for rounding. */
    public boolean holdIn(Network network) {
        float[] tied = appliedTo(network).parameters();
        return IntStream.range(0, tied.length)
                .allMatch(at -> Math.abs(tied[at] - network.parameters()[at]) <= 1e-3 * (1 + Math.abs(tied[at])));
    }

    /** With one value for all weights of a group. */
    public Network appliedTo(Network network) {
        float[] ofGroups = new float[groups];
        float[] parameters = network.parameters().clone();
        IntStream.range(0, groupOf.length).forEach(at -> ofGroups[groupOf[at]] = parameters[at]);
        IntStream.range(0, groupOf.length).forEach(at -> parameters[at] = ofGroups[groupOf[at]]);
        return new Network(network.architecture(), parameters);
    }

    /** After the first layer, a quarter of the units or more are kept by every symmetry, as the value is. */
    private static int[] images(Layer layer, int[] ofSymmetries, int[] ofMoves, double moveUnits) {
        int[] images = IntStream.range(0, layer.outputs()).toArray();
        if (layer.isHead()) {
            return images.length == ofMoves.length ? ofMoves : images;
        }
        if (layer.source() == Architecture.INPUT) {
            int taken = fill(images, 0, (int) (images.length * (1 - moveUnits)), ofSymmetries);
            fill(images, taken, images.length, ofMoves);
        } else {
            fill(images, 0, images.length * 3 / 4, ofMoves);
        }
        return images;
    }

    /** With as many whole runs as fit. Returns where they end. */
    private static int fill(int[] images, int from, int to, int[] run) {
        int first = from;
        for (; first + run.length <= to; first += run.length) {
            for (int unit = 0; unit < run.length; unit++) {
                images[first + unit] = first + run[unit];
            }
        }
        return first;
    }
}
