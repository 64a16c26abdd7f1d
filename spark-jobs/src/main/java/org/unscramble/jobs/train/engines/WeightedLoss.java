package org.unscramble.jobs.train.engines;

import static org.nd4j.linalg.indexing.NDArrayIndex.all;
import static org.nd4j.linalg.indexing.NDArrayIndex.interval;

import org.nd4j.common.primitives.Pair;
import org.nd4j.linalg.activations.IActivation;
import org.nd4j.linalg.api.ndarray.INDArray;
import org.nd4j.linalg.lossfunctions.ILossFunction;
import org.nd4j.shade.jackson.annotation.JsonCreator;
import org.nd4j.shade.jackson.annotation.JsonProperty;

/**
 * A loss whose labels have one more column: each example's weight. DL4J's label masks cannot be weights, since its
 * output layers multiply their outputs by them too.
 */
public final class WeightedLoss implements ILossFunction {
    @JsonProperty
    private final ILossFunction plain;

    @JsonCreator
    WeightedLoss(@JsonProperty("plain") ILossFunction plain) {
        this.plain = plain;
    }

    @Override
    public double computeScore(INDArray labels, INDArray output, IActivation last, INDArray mask, boolean average) {
        return plain.computeScore(targets(labels), output, last, weights(labels), average);
    }

    @Override
    public INDArray computeScoreArray(INDArray labels, INDArray output, IActivation last, INDArray mask) {
        return plain.computeScoreArray(targets(labels), output, last, weights(labels));
    }

    @Override
    public INDArray computeGradient(INDArray labels, INDArray output, IActivation last, INDArray mask) {
        return plain.computeGradient(targets(labels), output, last, null).muliColumnVector(weights(labels));
    }

    @Override
    public Pair<Double, INDArray> computeGradientAndScore(
            INDArray labels, INDArray output, IActivation last, INDArray mask, boolean average) {
        return new Pair<>(
                computeScore(labels, output, last, mask, average), computeGradient(labels, output, last, mask));
    }

    @Override
    public String name() {
        return "weighted " + plain.name();
    }

    private static INDArray targets(INDArray labels) {
        return labels.get(all(), interval(0, labels.columns() - 1)).dup('c');
    }

    private static INDArray weights(INDArray labels) {
        return labels.get(all(), interval(labels.columns() - 1, labels.columns()))
                .dup('c');
    }
}
