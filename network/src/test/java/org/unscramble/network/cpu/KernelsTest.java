package org.unscramble.network.cpu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import ai.onnxruntime.OnnxTensor;
import ai.onnxruntime.OrtEnvironment;
import ai.onnxruntime.OrtException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.unscramble.network.Architecture;
import org.unscramble.network.Architecture.Layer;
import org.unscramble.network.Heads;
import org.unscramble.network.Inference;
import org.unscramble.network.Loss;
import org.unscramble.network.Network;
import org.unscramble.network.Shape;
import org.unscramble.network.Targets;
import org.unscramble.network.Ties;
import org.unscramble.network.TrainingState;
import org.unscramble.network.floats.PackedNetwork;
import org.unscramble.network.floats.TrackedNetwork;
import org.unscramble.network.integers.IntegerNetwork;
import org.unscramble.network.integers.SampledNetwork;
import org.unscramble.network.onnx.OnnxExport;
import org.unscramble.network.training.StepRules;
import org.unscramble.network.training.Trainer;

/** Every set of kernels against textbook code in doubles, at sizes that fit no vector, tile or chunk. */
@ParameterizedClass(name = "{0} {1} {2}")
@MethodSource("kernelsAndShapes")
class KernelsTest {
    private static final int ACTIVE = 3;
    private static final int COUNT = 131;

    private final Kernels kernels;
    private final Architecture architecture;
    private final float[] parameters;
    private final int[] features = new int[COUNT * ACTIVE];
    private final Targets targets;

    static Stream<Arguments> kernelsAndShapes() {
        return Stream.of("sparse", "tiled", "scalar")
                .flatMap(kernels -> Stream.of(
                        Arguments.of(kernels, "1/1/0", Heads.COST_ALONE),
                        Arguments.of(kernels, "7/5/1", Heads.COST_ALONE),
                        Arguments.of(kernels, "16/70/0", Heads.COST_ALONE),
                        Arguments.of(kernels, "17/5/0", Heads.COST_ALONE),
                        Arguments.of(kernels, "40/90/1", new Heads(false, 24)),
                        Arguments.of(kernels, "67/33/2", Heads.COST_ALONE),
                        Arguments.of(kernels, "600/70/1", Heads.COST_ALONE),
                        Arguments.of(kernels, "7/5/0", new Heads(true, 3)),
                        Arguments.of(kernels, "67/70/1", new Heads(false, 67))));
    }

    KernelsTest(String kind, String shape, Heads heads) {
        kernels = switch (kind) {
            case "sparse" -> new VectorKernels(new VectorSparseProducts());
            case "tiled" -> new VectorKernels(new VectorTiledProducts());
            default -> new ScalarKernels();
        };
        architecture = new Architecture(7 * ACTIVE, Shape.parse(shape), heads, null);
        parameters = Network.random(architecture, 1).parameters();
        Random random = new Random(2);
        for (int i = 0; i < parameters.length; i++) {
            parameters[i] += 0.02f + 0.05f * (float) random.nextGaussian();
        }
        Arrays.setAll(features, i -> i % ACTIVE * 7 + random.nextInt(7));
        targets = Targets.allocate(COUNT, heads);
        for (int i = 0; i < COUNT; i++) {
            targets.values()[i] = random.nextFloat();
            targets.weights()[i] = 0.5f + random.nextFloat();
            for (int quarter = 0; quarter < 4 && heads.hasPolicy(); quarter++) {
                targets.policies()[i * heads.moves() + random.nextInt(heads.moves())] += 0.25f;
            }
        }
    }

    /** The value, and then the logits. */
    private double[] reference(double[] weights, int example) {
        double[] values = new double[architecture.inputs()];
        for (int i = 0; i < ACTIVE; i++) {
            values[features[example * ACTIVE + i]] = 1;
        }
        double[] earlier = values;
        DoubleStream.Builder outputs = DoubleStream.builder();
        for (Layer layer : architecture.layers()) {
            double[] next = new double[layer.outputs()];
            for (int unit = 0; unit < next.length; unit++) {
                next[unit] = weights[layer.biasesAt() + unit] + (layer.name().endsWith(".b") ? earlier[unit] : 0);
                for (int input = 0; input < values.length; input++) {
                    next[unit] += values[input] * weights[layer.weightsAt() + input * next.length + unit];
                }
            }
            if (layer.name().matches("value|policy")) {
                Arrays.stream(next).forEach(outputs);
            } else {
                earlier = values;
                values = Arrays.stream(next).map(sum -> Math.max(0, sum)).toArray();
            }
        }
        return outputs.build().toArray();
    }

    @Test
    void aTrackedNetworkGivesTheSameOutputsWhateverCameBefore() {
        var network = new TrackedNetwork(new Network(architecture, parameters), ACTIVE, kernels);
        int moves = architecture.heads().moves();
        float[][] values = new float[2][COUNT];
        float[] logits = new float[COUNT * moves];
        for (int run = 0; run < 2; run++) {
            var evaluator = network.new Evaluator(Arrays.copyOf(features, ACTIVE));
            for (int i = 0, last = 0; i < COUNT; i++) {
                int example = run == 0 ? i : COUNT - 1 - i;
                int[] changes = new int[2 * ACTIVE];
                for (int slot = 0; slot < ACTIVE; slot++) {
                    changes[2 * slot] = features[example * ACTIVE + slot];
                    changes[2 * slot + 1] = features[last * ACTIVE + slot];
                }
                evaluator.add(changes, changes.length);
                evaluator.evaluate(values[run], logits, example);
                last = example;
            }
        }
        assertThat(values[1]).isEqualTo(values[0]);
        double[] weights = inDoubles();
        for (int example = 0; example < COUNT; example++) {
            double[] expected = reference(weights, example);
            for (int output = 0; output <= moves; output++) {
                assertThat((double) (output == 0 ? values[0][example] : logits[example * moves + output - 1]))
                        .isCloseTo(expected[output], within(1e-4 * (1 + Math.abs(expected[output]))));
            }
        }
        assertThatThrownBy(() -> network.new Evaluator(new int[0]).add(new int[] {0, architecture.inputs()}, 2))
                .isInstanceOf(IndexOutOfBoundsException.class);
    }

    private double referenceLoss(double[] weights) {
        int moves = architecture.heads().moves();
        double total = 0;
        for (int i = 0; i < COUNT; i++) {
            double[] outputs = reference(weights, i);
            double value = architecture.heads().discounted() ? 1 / (1 + Math.exp(-outputs[0])) : outputs[0];
            double loss = Math.pow(value - targets.values()[i], 2);
            double logOfSum =
                    Math.log(Arrays.stream(outputs).skip(1).map(Math::exp).sum());
            for (int move = 0; move < moves; move++) {
                loss += targets.policies()[i * moves + move] * (logOfSum - outputs[1 + move]);
            }
            total += targets.weights()[i] * loss;
        }
        return total / COUNT;
    }

    private double[] inDoubles() {
        return IntStream.range(0, parameters.length)
                .mapToDouble(i -> parameters[i])
                .toArray();
    }

    private Inference evaluator() {
        return new PackedNetwork(new Network(architecture, parameters), kernels).evaluator(ACTIVE);
    }

    private Trainer trainer() {
        return trainer(StepRules.PLAIN, 1);
    }

    private Trainer trainer(StepRules rules, int threads) {
        return new Trainer(architecture, ACTIVE, rules, new ThreadTeam(threads), kernels)
                .load(TrainingState.start(new Network(architecture, parameters)));
    }

    /** The examples, again and again. */
    private record Repeated(Targets targets) implements Loss {
        @Override
        public float error(int example, float value) {
            return targets.error(example % COUNT, value);
        }

        @Override
        public float weight(int example) {
            return targets.weight(example % COUNT);
        }

        @Override
        public float probability(int index) {
            return targets.probability(index % targets.policies().length);
        }
    }

    private int[] repeatedFeatures(int times) {
        return IntStream.range(0, times * features.length)
                .map(i -> features[i % features.length])
                .toArray();
    }

    @Test
    void aBatchOfSeveralWavesHasTheMeanGradient() {
        assertThat(trainer(StepRules.PLAIN, 3).gradient(repeatedFeatures(9), new Repeated(targets), 9 * COUNT))
                .containsExactly(trainer().gradient(features, targets, COUNT), within(1e-4f * largestGradient()));
    }

    private float largestGradient() {
        float[] gradient = trainer().gradient(features, targets, COUNT);
        return (float) IntStream.range(0, gradient.length)
                .mapToDouble(i -> Math.abs(gradient[i]))
                .max()
                .orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anyNumberOfThreadsGivesTheSameBits(boolean tied) {
        int groups = (parameters.length + 2) / 3;
        var ties = new Ties(
                IntStream.range(0, parameters.length).map(at -> at % groups).toArray(), groups);
        var rules = new StepRules(0, Optional.of(ties).filter(unused -> tied), Optional.empty());
        int[] many = repeatedFeatures(8);

        List<TrainingState> states = Stream.of(1, 2, 17, 64)
                .map(threads -> {
                    Trainer trainer = trainer(rules, threads);
                    trainer.step(many, new Repeated(targets), 1, 1030, 0.01, 0);
                    trainer.step(many, new Repeated(targets), 7, 45, 0.01, 1);
                    return trainer.state();
                })
                .toList();

        assertThat(states.get(0).parameters()).isNotEqualTo(parameters);
        for (TrainingState state : states) {
            assertThat(state.parameters()).isEqualTo(states.get(0).parameters());
            assertThat(state.variance()).isEqualTo(states.get(0).variance());
        }
    }

    @Test
    void outputsMatchTheReference() {
        int moves = architecture.heads().moves();
        float[] values = new float[COUNT];
        float[] logits = new float[COUNT * moves];
        evaluator().evaluate(features, COUNT, values, logits, 0);
        double[] weights = inDoubles();
        for (int i = 0; i < COUNT; i++) {
            double[] expected = reference(weights, i);
            for (int unit = 0; unit <= moves; unit++) {
                assertThat((double) (unit == 0 ? values[i] : logits[i * moves + unit - 1]))
                        .isCloseTo(expected[unit], within(1e-5 * (1 + Math.abs(expected[unit]))));
            }
        }
    }

    @Test
    void anOutputDoesNotDependOnItsBatch() {
        var evaluator = evaluator();
        float[] together = new float[COUNT];
        float[] alone = new float[COUNT];
        evaluator.evaluate(features, COUNT, together, Inference.NO_POLICY, 0);
        for (int i = 0; i < COUNT; i++) {
            evaluator.evaluate(
                    Arrays.copyOfRange(features, i * ACTIVE, (i + 1) * ACTIVE), 1, alone, Inference.NO_POLICY, i);
        }
        assertThat(alone).isEqualTo(together);
    }

    /** Half of the states differ from the one before in one input, and so start from its sums. */
    @Test
    void integersStayCloseToTheReferenceInAnyBatch() {
        for (int i = 1; i < COUNT; i += 2) {
            System.arraycopy(features, (i - 1) * ACTIVE, features, i * ACTIVE, ACTIVE - 1);
        }
        var samples = IntStream.range(0, COUNT)
                .mapToObj(i -> Arrays.copyOfRange(features, i * ACTIVE, (i + 1) * ACTIVE))
                .toList();
        int[][] rows =
                IntStream.range(0, 7 * ACTIVE).mapToObj(row -> new int[] {row}).toArray(int[][]::new);
        var evaluator = new IntegerNetwork(
                new SampledNetwork(new Network(architecture, parameters), samples),
                new IntegerNetwork.Slots(ACTIVE, rows, rows.length))
        .new Evaluator();
        int moves = architecture.heads().moves();
        float[] values = new float[COUNT];
        float[] logits = new float[COUNT * moves];
        float[] alone = new float[COUNT];
        evaluator.changes.findInRows(
                COUNT, (first, count, out) -> System.arraycopy(features, first * ACTIVE, out, 0, count * ACTIVE));
        evaluator.evaluate(COUNT, values, logits, 0);
        double[] weights = inDoubles();
        for (int i = 0; i < COUNT; i++) {
            double[] expected = reference(weights, i);
            assertThat((double) values[i]).isCloseTo(expected[0], within(0.01 * (1 + Math.abs(expected[0]))));
            if (moves > 0) {
                double logOfSum =
                        Math.log(Arrays.stream(expected).skip(1).map(Math::exp).sum());
                assertThat((double) logits[(i + 1) * moves - 1])
                        .isCloseTo(
                                expected[moves] - logOfSum,
                                within(0.01 * (1 + Math.abs(expected[moves]) + Math.abs(logOfSum))));
            }
            int[] sample = samples.get(i);
            evaluator.changes.findInRows(1, (first, count, out) -> System.arraycopy(sample, 0, out, 0, ACTIVE));
            evaluator.evaluate(1, alone, Inference.NO_POLICY, i);
        }
        assertThat(alone).isEqualTo(values);
    }

    @Test
    void onnxRuntimeComputesTheReferenceFromAnExport() throws OrtException {
        float[][] input = new float[1][architecture.inputs()];
        IntStream.range(0, ACTIVE).forEach(i -> input[0][features[i]] = 1);
        double[] expected = reference(inDoubles(), 0);
        var environment = OrtEnvironment.getEnvironment();
        try (var session = environment.createSession(
                        OnnxExport.of(new Network(architecture, parameters), Map.of("a", "b")));
                var tensor = OnnxTensor.createTensor(environment, input);
                var outputs = session.run(Map.of("input", tensor))) {
            assertThat(session.getMetadata().getCustomMetadata()).isEqualTo(Map.of("a", "b"));
            float[] last = ((float[][]) outputs.get(architecture.heads().hasPolicy() ? "policy" : "value")
                            .orElseThrow()
                            .getValue())
                    [0];
            assertThat((double) last[last.length - 1]).isCloseTo(expected[expected.length - 1], withinPercentage(0.01));
        }
    }

    @Test
    void gradientsMatchFiniteDifferencesInEveryLayer() {
        Trainer trainer = trainer();
        double[] weights = inDoubles();
        double loss = referenceLoss(weights);
        assertThat(trainer.step(features, targets, 0, COUNT, 0, 0)).isCloseTo(loss, within(1e-4 * loss));
        float[] gradient = trainer.gradient(features, targets, COUNT);
        for (Layer layer : architecture.layers()) {
            for (int i : new int[] {
                layer.weightsAt(), (layer.weightsAt() + layer.biasesAt()) / 2, layer.biasesAt() - 1, layer.end() - 1
            }) {
                weights[i] += 1e-7;
                double slope = (referenceLoss(weights) - loss) / 1e-7;
                weights[i] = parameters[i];
                assertThat((double) gradient[i])
                        .as(layer.name())
                        .isCloseTo(slope, within(1e-3 * (0.1 + Math.abs(slope))));
            }
        }
    }

    @Test
    void adamsFirstStepMovesEachWeightByTheRateAgainstItsGradient() {
        Trainer trainer = trainer();
        float[] gradient = trainer.gradient(features, targets, COUNT);
        trainer.step(features, targets, 0, COUNT, 0.01, 0);
        float[] after = trainer.state().parameters();
        int[] moving = IntStream.range(0, gradient.length)
                .filter(i -> Math.abs(gradient[i]) > 1e-3)
                .toArray();
        assertThat(moving).isNotEmpty();
        for (int i : moving) {
            assertThat(after[i] - parameters[i]).isCloseTo(-0.01f * Math.signum(gradient[i]), within(1e-4f));
        }
    }

    @Test
    void withCentredInputsAFirstLayerUnitsMeanSumMovesOnlyByItsBiasesStep() {
        Trainer trainer = trainer(new StepRules(0, Optional.empty(), Optional.empty()), 1);
        trainer.step(features, targets, 0, COUNT, 0.01, 0);
        float[] after = trainer.state().parameters();
        Layer first = architecture.layers().get(0);
        assertThat(Arrays.copyOf(after, first.biasesAt())).isNotEqualTo(Arrays.copyOf(parameters, first.biasesAt()));
        for (int unit = 0; unit < first.outputs(); unit++) {
            double shift = after[first.biasesAt() + unit] - parameters[first.biasesAt() + unit];
            for (int i = 0; i < COUNT * ACTIVE; i++) {
                int at = features[i] * first.outputs() + unit;
                shift += (after[at] - parameters[at]) / COUNT;
            }
            assertThat(Math.abs(shift)).isLessThan(0.0101);
        }
    }

    @Test
    void aFeatureOutOfRangeIsRefused() {
        features[1] = architecture.inputs();
        assertThatThrownBy(() -> evaluator().evaluate(features, 1, new float[1], Inference.NO_POLICY, 0))
                .isInstanceOf(IndexOutOfBoundsException.class);
    }
}
