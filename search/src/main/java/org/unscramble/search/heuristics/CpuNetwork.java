package org.unscramble.search.heuristics;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unscramble.env.Encoding;
import org.unscramble.network.Heads;
import org.unscramble.network.Network;
import org.unscramble.network.cpu.Processor;
import org.unscramble.network.floats.PackedNetwork;
import org.unscramble.network.floats.TrackedNetwork;
import org.unscramble.network.integers.IntegerNetwork;
import org.unscramble.network.integers.RowChanges;
import org.unscramble.network.integers.SampledNetwork;
import org.unscramble.search.Heuristic;

/**
 * A network that is prepared for this processor once, and then gives each thread a heuristic of its own.
 *
 * @param description such as "512-bit vector kernels"
 * @param weights with which a device computes the same outputs
 */
public record CpuNetwork(
        Features features, Heads heads, Supplier<Outputs> outputs, String description, Weights weights) {
    public sealed interface Weights {}

    public record Floats(Network network) implements Weights {}

    /** If {@code valuesOfAByte} is 0, the first layer's rows are the encoding's inputs. Otherwise each byte of a state has so many. */
    public record Integers(IntegerNetwork network, int valuesOfAByte) implements Weights {}
    /** Rounding the weights takes about as long as integers save in this many evaluations. */
    private static final long LEAST_EVALUATIONS = 30_000;

    public static CpuNetwork inFloats(Features features, Network network) {
        Heads heads = network.architecture().heads();
        int active = features.encoding().active();
        if (features.isTracked()) {
            TrackedNetwork tracked = new TrackedNetwork(network, active);
            return new CpuNetwork(
                    features,
                    heads,
                    () -> new TrackedOutputs(features, tracked),
                    Processor.description(),
                    new Floats(tracked.network));
        }
        PackedNetwork packed = new PackedNetwork(network);
        return new CpuNetwork(
                features,
                heads,
                () -> Outputs.of(features, packed.evaluator(active)),
                Processor.description(),
                new Floats(network));
    }

    /** In fp32 all the same on a JVM without the vector kernels, and where following the inputs is both faster and more exact. */
    public static CpuNetwork inIntegers(Features features, Network network) {
        features.requireDense("integer inference");
        return IntegerNetwork.runsHere() && !features.isTracked()
                ? rounded(features, network, Calibration.sampled(features, network))
                : inFloats(features, network);
    }

    /**
     * In integers if that is faster for up to so many evaluations, and ranks states and moves nearly as fp32 does. Nothing is timed,
     * so that the choice, and with it every result, repeats.
     */
    public static CpuNetwork fastest(Features features, Network network, long evaluations) {

        if (IntegerNetwork.runsHere()
                && network.architecture().isDense()
                && !features.isTracked()
                && evaluations >= LEAST_EVALUATIONS) {
            SampledNetwork sampled = Calibration.sampled(features, network);
            CpuNetwork integers = rounded(features, network, sampled);
            Supplier<Outputs> exact = () ->
                    Outputs.of(features, sampled.evaluator(features.encoding().active()));
            if (Calibration.agree(features.puzzle(), integers.heads, exact, integers.outputs)) {
                return integers;
            }
        }
        return inFloats(features, network);
    }

    /** Of a dense network: the weights after its first layer that join units which are ever active. */
    public static long livingWeights(Features features, Network network) {
        return Calibration.sampled(features, network).livingWeights();
    }

    /** Of a dense network: for each hidden layer, by its name, the share of its units that are ever active. */
    public static Map<String, Double> livingShares(Features features, Network network) {
        SampledNetwork sampled = Calibration.sampled(features, network);
        Map<String, Double> shares = new LinkedHashMap<>();
        network.architecture().layers().stream()
                .filter(layer -> !layer.isHead())
                .forEach(layer ->
                        shares.put(layer.name(), (double) sampled.living(shares.size()).length / layer.outputs()));
        return shares;
    }

    public Heuristic heuristic() {
        return new LearnedHeuristic(features.puzzle(), heads, outputs.get());
    }

    private static CpuNetwork rounded(Features features, Network network, SampledNetwork sampled) {
        int[][][] ofBytes = features.encoding().inputsOfBytes();
        boolean readsBytes = ofBytes.length == features.puzzle().stateBytes();
        IntegerNetwork.Slots slots = readsBytes
                ? new IntegerNetwork.Slots(
                        ofBytes.length, Stream.of(ofBytes).flatMap(Stream::of).toArray(int[][]::new), ofBytes[0].length)
                : slotsOf(features.encoding());
        IntegerNetwork integers = new IntegerNetwork(sampled, slots);
        Reader reader = readsBytes ? RowChanges::findInBytes : encoding(features);
        return new CpuNetwork(
                features,
                network.architecture().heads(),
                () -> new IntegerOutputs(integers.new Evaluator(), reader),
                "16-bit inference on " + Processor.description(),
                new Integers(integers, readsBytes ? slots.values() : 0));
    }

    private static IntegerNetwork.Slots slotsOf(Encoding encoding) {
        int[][] rows = IntStream.range(0, encoding.inputs())
                .mapToObj(input -> new int[] {input})
                .toArray(int[][]::new);
        return new IntegerNetwork.Slots(encoding.active(), rows, rows.length);
    }

    private static Reader encoding(Features features) {
        Encoding encoding = features.encoding();
        int stateBytes = features.puzzle().stateBytes();
        return (changes, states, first, count) -> changes.findInRows(
                count,
                (from, some, inputs) ->
                        encoding.encodeAll(states, (first + from) * stateBytes, stateBytes, some, inputs));
    }

    private interface Reader {
        void describe(RowChanges changes, byte[] states, int first, int count);
    }

    private record IntegerOutputs(IntegerNetwork.Evaluator evaluator, Reader reader) implements Outputs {
        @Override
        public void compute(byte[] states, int first, int count, float[] values, float[] logits) {
            reader.describe(evaluator.changes, states, first, count);
            evaluator.evaluate(count, values, logits, first);
        }

        @Override
        public boolean isNormalised() {
            return true;
        }
    }
}
